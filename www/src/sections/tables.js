/** @import { Section } from '../types.js' */
/** @import { App } from '../element/app.js' */
import { section } from './frames.js';
import { liveReport } from './report.js';

/**
 * @param {App} app
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(app, signal) {
  return {
    element: section(
      app,
      'tables',
      'The pictures as tables',
      liveReport(app, (frame) => frame.tables, signal),
    ),
  };
}

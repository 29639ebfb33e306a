/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { section } from '../ui/boxes.js';
import { liveReport } from '../ui/report.js';

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  return {
    element: section(
      demo,
      'tables',
      'The pictures as tables',
      liveReport(demo, (frame) => frame.tables, signal),
    ),
  };
}

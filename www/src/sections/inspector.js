/** @import { Section } from '../types.js' */
/** @import { App } from '../element/app.js' */
import { h } from '../element/dom.js';
import { panel } from './frames.js';
import { liveReport } from './report.js';

/**
 * @param {App} app
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(app, signal) {
  const report = liveReport(app, (frame) => frame.inspector, signal);
  const follow = () => (report.ariaLive = app.transport.playing ? 'off' : 'polite');
  app.transport.on('playing', follow, signal);
  follow();
  const body = h(
    'div',
    { class: 'body scroll', tabindex: 0, role: 'group', 'aria-label': 'The inspected state' },
    report,
  );
  const close = () => app.player.look({ node: null });
  return { slot: 'inspector', element: panel(app, { name: 'inspector', title: 'Why this action?', close }, body) };
}

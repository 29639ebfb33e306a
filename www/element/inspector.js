/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { h } from '../ui/dom.js';
import { panel } from '../ui/boxes.js';
import { liveReport } from '../ui/report.js';

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  const report = liveReport(demo, (frame) => frame.inspector, signal);
  const follow = () => (report.ariaLive = demo.playback.playing ? 'off' : 'polite');
  demo.playback.on('playing', follow, signal);
  follow();
  const body = h(
    'div',
    { class: 'body scroll', tabindex: 0, role: 'group', 'aria-label': 'The inspected state' },
    report,
  );
  const close = () => demo.run.look({ node: null });
  return { slot: 'inspector', element: panel(demo, { name: 'inspector', title: 'Why this action?', close }, body) };
}

/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { setAttributes } from '../ui/dom.js';
import { panel, scroller } from '../ui/boxes.js';
import { liveReport } from '../ui/report.js';

/**
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  const report = liveReport(demo, 'inspector');
  setAttributes(report, { 'aria-live': () => (demo.store.playing ? 'off' : 'polite') });
  const body = scroller(demo.shell.label('label-inspected'), report);
  const close = () => demo.store.setView({ node: null });
  return {
    slot: 'inspector',
    element: panel(demo, { name: 'inspector', title: demo.shell.label('section-inspector'), close }, body),
  };
}

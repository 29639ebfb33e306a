/** @import { Demo } from './demo.js' */
import { section } from '../ui/boxes.js';
import { liveReport } from '../ui/report.js';

/** @param {Demo} demo */
export function create(demo) {
  return { element: section(demo, 'tables', demo.shell.label('section-tables'), liveReport(demo, 'tables')) };
}

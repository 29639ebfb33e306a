/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { button, h } from '../../ui/dom.js';
import css from './guarantees.css';
import { isTolerance } from '../../element/view.js';
import { Form, row } from '../../ui/form.js';
import { section } from '../../ui/boxes.js';
import { liveReport } from '../../ui/report.js';

/**
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  demo.shell.addStyles(css);
  const { store, playback } = demo;
  const set = (/** @type {number} */ epsilon) => {
    if (!isTolerance(epsilon)) throw new Error('ε: must be a number above 0');
    store.setView({ epsilon });
  };
  const element = section(
    demo,
    'guarantees',
    'What is guaranteed here?',
    h('p', {}, 'What is promised for the run on screen (gold), beside what it has really done so far (blue).'),
    row(
      new Form().number('Tolerance, ε', { get: () => store.view.epsilon, set }),
      button('Go to the end of the run', () => playback.seek(Infinity)),
    ),
    liveReport(demo, 'guarantees'),
  );
  return { element };
}

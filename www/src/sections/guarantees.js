/** @import { Section } from '../types.js' */
/** @import { App } from '../element/app.js' */
import { button, h } from '../element/dom.js';
import { isTolerance } from '../element/view.js';
import { Form, row } from './fields.js';
import { section } from './frames.js';
import { liveReport } from './report.js';

/**
 * @param {App} app
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(app, signal) {
  const { player, transport } = app;
  const set = (/** @type {number} */ epsilon) => {
    if (!isTolerance(epsilon)) throw new Error('ε: must be a number above 0');
    player.look({ epsilon });
  };
  const element = section(
    app,
    'guarantees',
    'What is guaranteed here?',
    h('p', {}, 'The paper’s three theorems for the run on screen, beside what it has really done so far.'),
    row(
      new Form().number('Tolerance, ε', { get: () => player.view.epsilon, set }),
      button('Go to the end of the run', () => transport.seek(Infinity)),
    ),
    liveReport(app, (frame) => frame.guarantees, signal),
  );
  return { element };
}

/** @import { Section } from '../types.js' */
/** @import { App } from '../element/app.js' */
import { button, fill, h } from '../element/dom.js';
import { panel } from './frames.js';
import { renderFormula } from './mathml.js';

/**
 * The watched agent's pseudocode, with the line being run lit.
 * @param {App} app
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(app, signal) {
  const { player, transport } = app;
  const list = h('ol');
  let shown = '';
  const update = () => {
    const code = player.frame?.code;
    if (!code) return;
    if (String(code.lines) !== shown) {
      shown = String(code.lines);
      fill(
        list,
        code.lines.map(([words, formula]) =>
          h('li', {}, words, formula && h('p', { class: 'formula' }, renderFormula(formula))),
        ),
      );
    }
    [...list.children].forEach((line, index) => (line.ariaCurrent = index === code.current ? 'step' : null));
  };
  player.on('frame', update, signal);

  const body = h('div', { class: 'body scroll', tabindex: 0, role: 'group', 'aria-label': 'Pseudocode' }, list);
  const footer = h(
    'div',
    { class: 'footer' },
    button('Line back', () => transport.stepPhases(-1), { class: 'small' }),
    button('Next line', () => transport.stepPhases(1), { class: 'small primary' }),
    button('Next event', () => app.attempt(transport.nextEvent()), {
      class: 'small',
      title: 'The next drop or change of policy',
    }),
  );
  const close = () => player.look({ section: '' });
  const opened = () => {
    // Playback may have stopped in the middle of a move.
    const { episode, phase } = player.destination;
    transport.seek(episode, phase);
    update();
  };
  return {
    slot: 'code',
    element: panel(app, { name: 'code', title: 'One episode, line by line', close }, body, footer),
    opened,
  };
}

/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { adoptStyles, button, fill, h } from '../../ui/dom.js';
import css from './inside.css';
import { panel } from '../../ui/boxes.js';
import { renderFormula } from '../../ui/mathml.js';

/**
 * The watched agent's pseudocode, with the line being run lit.
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  adoptStyles(demo.shadow, css);
  const { run, playback } = demo;
  const list = h('ol');
  let shown = '';
  const update = () => {
    const code = run.frame?.code;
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
  run.on('frame', update, signal);

  const body = h('div', { class: 'body scroll', tabindex: 0, role: 'group', 'aria-label': 'Pseudocode' }, list);
  const footer = h(
    'div',
    { class: 'footer' },
    button('Line back', () => playback.stepPhases(-1), { class: 'small' }),
    button('Next line', () => playback.stepPhases(1), { class: 'small primary' }),
    button('Next event', () => demo.attempt(playback.nextEvent()), {
      class: 'small',
      title: 'The next time that something is ruled out, or the plan changes',
    }),
  );
  const close = () => run.look({ section: '' });
  return {
    slot: 'code',
    element: panel(demo, { name: 'code', title: 'One walk, line by line', close }, body, footer),
    opened: update,
  };
}

/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { button, fill, h } from '../../ui/dom.js';
import css from './inside.css';
import { panel, scroller } from '../../ui/boxes.js';
import { renderFormula } from '../../ui/mathml.js';
import { watch } from '../../ui/reactive.js';

/**
 * The watched agent's pseudocode, with the line being run lit.
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  demo.shell.addStyles(css);
  const { shell, store, playback } = demo;
  const list = h('ol');
  /** @param {[words: string, formula: string]} line */
  const item = ([words, formula]) =>
    h('li', {}, words, formula && h('p', { class: 'formula' }, renderFormula(formula)));
  watch(
    () => store.frame?.code,
    (code) => {
      if (code) fill(list, code.lines.map(item));
      list.children[code?.current ?? -1]?.setAttribute('aria-current', 'step');
    },
  );

  const body = scroller('Pseudocode', list);
  const footer = h(
    'div',
    { class: 'footer' },
    button('Line back', () => playback.stepPhases(-1), { class: 'small' }),
    button('Next line', () => playback.stepPhases(1), { class: 'small primary' }),
    button('Next event', () => shell.attempt(() => playback.nextEvent()), {
      class: 'small',
      title: 'The next time that something is ruled out, or the plan changes',
    }),
  );
  const close = () => store.setView({ section: '' });
  return { slot: 'code', element: panel(demo, { name: 'code', title: 'One walk, line by line', close }, body, footer) };
}

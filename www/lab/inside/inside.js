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
  /** @type {(line: [words: string, formula: string], place: number) => HTMLElement} */
  const item = ([words, formula], place) => {
    const attributes = { 'aria-current': () => (store.frame?.code?.current === place ? 'step' : undefined) };
    return h('li', attributes, words, formula && h('p', { class: 'formula' }, renderFormula(formula)));
  };
  watch(
    () => store.frame?.code?.lines,
    (lines) => lines && fill(list, lines.map(item)),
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

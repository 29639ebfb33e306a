/** @import { Pseudocode } from '../../build/shapes.js' */
import { fill, h } from './dom.js';
import { renderFormula } from './mathml.js';
import { watch } from './reactive.js';

/**
 * An algorithm's lines and their formulas, with the one being run lit. pseudocode.css has its styles.
 * @param {() => Pseudocode | null | undefined} code It is tracked.
 */
export function codeLines(code) {
  const list = h('ol', { class: 'pseudocode' });
  /** @type {(line: [words: string, formula: string], place: number) => HTMLElement} */
  const item = ([words, formula], place) => {
    const attributes = { 'aria-current': () => (code()?.current === place ? 'step' : undefined) };
    return h('li', attributes, words, h('p', {}, renderFormula(formula)));
  };
  watch(
    () => code()?.lines,
    (lines) => lines && fill(list, lines.map(item)),
  );
  return list;
}

import { h } from '../ui/dom.js';

/**
 * The paper's sentences that have one verdict, as `overview.json` has them.
 * @typedef {object} Group
 * @property {string} verdict
 * @property {string} words
 * @property {string} tally
 * @property {{ number: number, text: string, why: string }[]} sentences
 */

/**
 * A small mark for each sentence, which opens without a script. The build writes these into the article.
 * @param {Group[]} groups
 */
export function verdictMarks(groups) {
  const all = groups.map(({ verdict, words, tally, sentences }, group) => {
    // The words follow their mark, since styles cannot open a closed one for printing.
    const marks = sentences.flatMap(({ number, text, why }, place) => [
      h(
        'details',
        { name: 'verdict', open: group + place === 0 },
        h('summary', { 'aria-label': `Sentence ${number}: ${words}` }, String(number)),
      ),
      h('p', {}, `${text}. `, h('b', {}, `This ${words}.`), why && ` ${why}`),
    ]);
    return marks.length > 0 && h('div', { class: verdict }, h('b', {}, tally), marks);
  });
  return h('div', { class: 'verdict-marks', slot: 'verdicts' }, all);
}

/** @import { Say, SimpleId } from '../types/internal.js' */
import { h } from '../ui/dom.js';

/**
 * A small mark for each of the paper's sentences, which opens without a script. The build writes these into the article.
 * @param {{ verdict: string, sentences: { number: number }[] }[]} groups As `overview.json` has them.
 * @param {Say} say
 */
export function verdictMarks(groups, say) {
  const all = groups.map(({ verdict, sentences }, group) => {
    // The words follow their mark, since styles cannot open a closed one for printing.
    const marks = sentences.flatMap(({ number }, place) => {
      const [claim, why] = [`claim-${number}`, `claim-${number}-why`].map((id) => say(/** @type {SimpleId} */ (id)));
      return [
        h(
          'details',
          { name: 'verdict', open: group + place === 0 },
          h('summary', { 'aria-label': say('verdict-mark', { number, verdict }) }, String(number)),
        ),
        h('p', {}, say('verdict-claim', { claim }), ' ', h('b', {}, say('verdict-of-this', { verdict })), ' ', why),
      ];
    });
    const tally = say('verdict-tally', { count: sentences.length, verdict });
    return marks.length > 0 && h('div', { class: verdict }, h('b', {}, tally), marks);
  });
  return h('div', { class: 'verdict-marks', slot: 'verdicts' }, all);
}

/** @import { StudyReport } from '../../types/internal.js' */
import { verdicts } from '../../../src/article/study/overview.json';
import { counted } from '../../ui/dom.js';

/** @param {StudyReport} report Says how a study's verdicts differ from the settled ones, which the marks show. */
export function againstSettled({ findings }) {
  const all = verdicts.flatMap(({ verdict, sentences }) =>
    sentences.map(({ number }) => ({ number, was: verdict, now: findings[number - 1].verdict })),
  );
  const differing = all.filter(({ was, now }) => now.verdict !== was);
  const changed = differing.filter(({ now }) => now.isSettled).sort((a, b) => a.number - b.number);
  const close = differing.length - changed.length;
  return [
    `It agrees with ${all.length - differing.length} of the ${all.length} marks.`,
    ...changed.map(({ number, now }) => `Here sentence ${number} ${now.words}.`),
    close ? `These runs are too few to judge ${counted(close, 'other')}.` : '',
  ].join(' ');
}

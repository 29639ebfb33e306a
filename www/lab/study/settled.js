/** @import { Say, StudyReport } from '../../types/internal.js' */
import { verdicts } from '../../../src/article/study/overview.json';

/**
 * Says how a study's verdicts differ from the settled ones, which the marks show.
 * @param {StudyReport} report
 * @param {Say} say
 */
export function againstSettled({ findings }, say) {
  const all = verdicts.flatMap(({ verdict, sentences }) =>
    sentences.map(({ number }) => ({ number, was: verdict, now: findings[number - 1].verdict })),
  );
  const differing = all.filter(({ was, now }) => now.verdict !== was);
  const changed = differing.filter(({ now }) => now.isSettled).sort((a, b) => a.number - b.number);
  const close = differing.length - changed.length;
  return [
    say('verdict-agrees', { agreed: all.length - differing.length, count: all.length }),
    ...changed.flatMap(({ number, now: { verdict } }) => (verdict ? say('verdict-changed', { number, verdict }) : [])),
    close ? say('verdict-too-few', { count: close }) : '',
  ].join(' ');
}

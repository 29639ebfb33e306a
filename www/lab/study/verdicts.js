/** @import { Finding } from '../../types/internal.js' */
import { h, setText } from '../../ui/dom.js';
import { track } from '../../ui/reactive.js';
import { Report } from '../../ui/report.js';

/** @type {['verdict' | 'onMean' | 'onInstances', string][]} */
const COLUMNS = [
  ['verdict', 'Verdict'],
  ['onMean', 'On the mean curves'],
  ['onInstances', 'On single instances'],
];

/**
 * @typedef {object} Verdicts Reactive.
 * @property {{ findings: Finding[], hasMeans?: boolean, isWhole?: boolean, before?: Finding[] }} standing
 *   What a study has found and how far it has got, and what the last whole one found.
 * @property {[sentence: number, part: number] | undefined} claim The open claim.
 */

/**
 * The cells of a sentence or of a part.
 * @param {Verdicts} state
 * @param {string} number
 * @param {(findings: Finding[]) => Finding} pick
 */
function line(state, number, pick) {
  const cells = COLUMNS.map(([key, title]) => {
    const [value, note] = [h('span'), h('small')];
    const cell = h('span', { class: key }, h('span', { class: 'label' }, `${title}: `), value, ' ', note);
    track(() => {
      const { findings, hasMeans, isWhole, before } = state.standing;
      const [{ words, isSettled }, { shares }] = [pick(findings)[key], pick(findings)];
      const isFinal = key === 'onMean' ? hasMeans : isWhole;
      const was = isFinal && before && pick(before)[key].words !== words ? pick(before)[key].words : '';
      const isKnown = hasMeans !== undefined && (key === 'onMean' || isWhole || shares !== '');
      setText(value, isKnown ? words + (isSettled ? '' : '\u00a0†') : '…');
      setText(note, [key === 'onInstances' && shares, was && `was: ${was}`].filter(Boolean).join('; '));
      cell.dataset.verdict = isFinal ? words : '';
      cell.classList.toggle('flipped', was !== '');
    });
    return cell;
  });
  return [
    h('span', { class: 'claim' }, h('b', {}, number), h('span', {}, pick(state.standing.findings).text)),
    ...cells,
  ];
}

/**
 * The paper's sentences with their verdicts. One at a time opens, to show its parts and their evidence.
 * @param {Verdicts} state
 * @param {HTMLElement} charts The open claim's charts.
 */
export function verdictList(state, charts) {
  const numbers = new Report();
  const evidence = h('div', { class: 'evidence' }, charts, numbers.element);
  track(() => {
    const part = state.claim && state.standing.findings[state.claim[0]].parts[state.claim[1]];
    numbers.show(part?.numbers ? [{ table: part.numbers }, { text: part.remark }] : []);
  });

  const entries = state.standing.findings.map(({ parts }, sentence) => {
    const isOpen = () => state.claim?.[0] === sentence;
    const buttons = (parts.length > 1 ? parts : []).map((_, part) => {
      const [onclick, isPicked] = [() => (state.claim = [sentence, part]), () => isOpen() && state.claim?.[1] === part];
      const cells = line(state, 'abcdefgh'[part], (findings) => findings[sentence].parts[part]);
      return h('button', { type: 'button', class: 'line', 'aria-pressed': isPicked, onclick }, cells);
    });
    /** @param {MouseEvent} event */
    const onclick = (event) => {
      event.preventDefault();
      details.append(evidence);
      state.claim = isOpen() ? undefined : [sentence, 0];
      // Closing a sentence above this one may have scrolled it out of view.
      summary.scrollIntoView({ block: 'nearest' });
    };
    const cells = line(state, String(sentence + 1), (findings) => findings[sentence]);
    const summary = h('summary', { class: 'line', onclick }, cells);
    const details = h('details', { open: isOpen }, summary, buttons);
    return details;
  });

  const titles = ['The paper says (open one for its evidence)', ...COLUMNS.map(([, title]) => title)];
  const head = h('div', { class: 'line head', 'aria-hidden': true }, ...titles.map((title) => h('span', {}, title)));
  return h('div', { class: 'verdicts' }, head, entries);
}

/** @import { Finding } from '../../types/internal.js' */
import { fill, h, setAttributes, setText } from '../../ui/dom.js';
import { Report } from '../../ui/report.js';
import { outline } from './jobs.js';

/** @type {['verdict' | 'onMean' | 'onInstances', string][]} */
const COLUMNS = [
  ['verdict', 'Verdict'],
  ['onMean', 'On the mean curves'],
  ['onInstances', 'On single instances'],
];

/**
 * How far a study has got, and what the last whole one found.
 * @typedef {{ hasMeans: boolean, isWhole: boolean, before?: Finding[] }} Standing
 */

/**
 * The cells of a sentence or of a part.
 * @param {string} number
 * @param {string} text
 */
function line(number, text) {
  const values = COLUMNS.map(() => h('span', {}, '…'));
  const notes = COLUMNS.map(() => h('small'));
  const cells = COLUMNS.map(([key, title], column) =>
    h('span', { class: key }, h('span', { class: 'label' }, `${title}: `), values[column], ' ', notes[column]),
  );
  /** @type {(found: Finding, before: Finding | undefined, standing: Standing) => void} */
  const show = (found, before, { hasMeans, isWhole }) =>
    COLUMNS.forEach(([key], column) => {
      const { words, isSettled } = found[key];
      const isFinal = key === 'onMean' ? hasMeans : isWhole;
      const was = isFinal && before && before[key].words !== words ? before[key].words : '';
      const isKnown = key === 'onMean' || isWhole || found.shares !== '';
      setText(values[column], isKnown ? words + (isSettled ? '' : '\u00a0†') : '…');
      setText(notes[column], [key === 'onInstances' && found.shares, was && `was: ${was}`].filter(Boolean).join('; '));
      cells[column].dataset.verdict = isFinal ? words : '';
      cells[column].classList.toggle('flipped', was !== '');
    });
  return { cells: [h('span', { class: 'claim' }, h('b', {}, number), h('span', {}, text)), ...cells], show };
}

/**
 * The paper's sentences with their verdicts. One at a time opens, to show its parts and their evidence.
 * @param {(claim: [number, number] | null, presets: string[]) => Node[]} onPick Gives the picked claim's charts.
 */
export function verdictList(onPick) {
  let { findings } = outline();
  /** @type {[sentence: number, part: number] | null} */
  let picked = null;
  const [charts, numbers] = [h('div'), new Report()];
  const evidence = h('div', { class: 'evidence' }, charts, numbers.element);

  function showNumbers() {
    const part = picked && findings[picked[0]].parts[picked[1]];
    numbers.show(part?.numbers ? [{ table: part.numbers }, { text: part.remark }] : []);
  }

  /** @param {typeof picked} claim */
  function pick(claim) {
    picked = claim;
    entries.forEach(({ details, buttons }, sentence) => {
      details.open = sentence === claim?.[0];
      buttons.forEach((button, part) => setAttributes(button, { 'aria-pressed': details.open && part === claim?.[1] }));
      if (details.open && evidence.parentNode !== details) details.append(evidence);
    });
    fill(charts, onPick(claim, claim ? findings[claim[0]].parts[claim[1]].presets : []));
    showNumbers();
  }

  const entries = findings.map(({ text, parts }, sentence) => {
    const whole = line(String(sentence + 1), text);
    const lines = parts.length > 1 ? parts.map((part, index) => line('abcdefgh'[index], part.text)) : [];
    const buttons = lines.map(({ cells }, part) =>
      h('button', { type: 'button', class: 'line', onclick: () => pick([sentence, part]) }, cells),
    );
    /** @param {MouseEvent} event */
    const onclick = (event) => {
      event.preventDefault();
      pick(picked?.[0] === sentence ? null : [sentence, 0]);
      // The one that closed may have been above.
      summary.scrollIntoView({ block: 'nearest' });
    };
    const summary = h('summary', { class: 'line', onclick }, whole.cells);
    return { whole, lines, buttons, details: h('details', {}, summary, buttons) };
  });

  const head = ['The paper says (open one for its evidence)', ...COLUMNS.map(([, title]) => title)];
  const element = h(
    'div',
    { class: 'verdicts' },
    h(
      'div',
      { class: 'line head', 'aria-hidden': 'true' },
      head.map((title) => h('span', {}, title)),
    ),
    entries.map(({ details }) => details),
  );

  /** @type {(found: Finding[], standing: Standing) => void} */
  const show = (found, standing) => {
    findings = found;
    entries.forEach(({ whole, lines }, sentence) => {
      const [now, before] = [found[sentence], standing.before?.[sentence]];
      whole.show(now, before, standing);
      lines.forEach((line, part) => line.show(now.parts[part], before?.parts[part], standing));
    });
    showNumbers();
  };
  return { element, show };
}

// Advice on the page: two pictures first, and then the words and files behind them.

/** @import { Shell } from '../../base/shell.js' */
/** @import { Block } from '../../types/internal.js' */
/** @import { Consultation } from './consultation.js' */
import { Drawing } from '../../ui/canvas.js';
import { button, h } from '../../ui/dom.js';
import { csvBlob, downloads } from '../../ui/files.js';
import { reactive, track } from '../../ui/reactive.js';
import { Report } from '../../ui/report.js';

const PLANS = ['Cautious', 'Best on average'];
const LABELS = [
  'The plan: an action for each step and state. It is spelled out under “The plans in words and numbers”.',
  'What each plan is worth under each model. The table is under “The plans in words and numbers”.',
];

/** @type {(lines: string[]) => Block[]} */
const paragraphs = (lines) => lines.map((text) => ({ text }));

/**
 * @param {Shell} shell
 * @param {Consultation} consultation
 */
export function adviceView(shell, consultation) {
  const report = () => consultation.answer?.report;
  const picked = reactive({ plan: 0 });
  const hasTwoPlans = () => Boolean(report()?.averagePlan.length);
  const plan = () => (hasTwoPlans() ? picked.plan : 0);
  const [schedule, dots] = [0, 1].map((part) => picture(shell, consultation, part, plan));

  /** @param {(shown: NonNullable<ReturnType<typeof report>>) => Block[]} blocks */
  function words(blocks) {
    const view = new Report();
    track(() => view.show(consultation.answer ? blocks(consultation.answer.report) : []));
    return view.element;
  }
  const choice = h(
    'div',
    { class: 'plots', role: 'group', 'aria-label': 'Plan', hidden: () => !hasTwoPlans() },
    PLANS.map((name, place) =>
      button(name, () => (picked.plan = place), { class: 'small', 'aria-pressed': () => plan() === place }),
    ),
  );
  const isSearching = () => consultation.search === 'searching';
  const { omissions } = consultation.log;
  const warnings = (shown = report()) => (shown ? [...omissions(), ...shown.warnings].join(' ') : '');
  const shown = { hidden: () => !report(), 'data-stale': () => consultation.isStale };

  const top = h(
    'div',
    { class: 'advice' },
    h('p', { class: 'muted' }, () => report()?.basis ?? (consultation.failure ? '' : 'Working out each model’s plan…')),
    h(
      'div',
      { class: 'muted reader-notes', ...shown },
      words(({ readings, notes }) => paragraphs([...readings, ...notes])),
    ),
    h(
      'p',
      { class: 'warning problem', role: 'alert', hidden: () => !consultation.failure },
      () => consultation.failure,
    ),
    h('p', { class: 'warning', role: 'status', hidden: () => !warnings() }, warnings),
    h(
      'div',
      { class: 'row search', hidden: () => !isSearching() && !consultation.answer?.canGoOn },
      button(
        () => (isSearching() ? 'Stop searching' : 'Search longer'),
        () => (isSearching() ? consultation.stop() : consultation.goOn()),
        { class: 'small', disabled: () => consultation.isStale },
      ),
      h('span', { class: 'muted' }, () =>
        isSearching() ? 'These are the best plans so far.' : 'The search stopped before a proof.',
      ),
    ),
    h(
      'div',
      { class: 'answer', ...shown },
      h(
        'div',
        { class: 'schedule' },
        h('div', { class: 'row' }, h('h4', {}, 'The plan'), choice),
        schedule,
        h('p', { hidden: () => Boolean(consultation.answer?.heights[0]) }, 'There is nothing to choose.'),
      ),
      h(
        'div',
        { class: 'values', hidden: () => !report()?.table },
        h('h4', {}, 'Expected total reward, if each model is true'),
        dots,
      ),
      h(
        'div',
        { class: 'worth', 'aria-live': 'polite', 'aria-busy': () => consultation.isStale || isSearching() },
        words(({ worth }) => paragraphs(worth)),
      ),
    ),
  );

  const file = async (/** @type {'csv' | 'json'} */ kind) =>
    (await consultation.adviser?.call(kind, omissions())) ?? '';
  const rest = h(
    'div',
    { class: 'advice', ...shown },
    words(({ evidence }) => evidence),
    h(
      'details',
      {},
      h('summary', {}, 'The plans in words and numbers'),
      words(({ plan, averagePlan, table }) => [
        { heading: 'The cautious plan' },
        ...paragraphs(plan),
        ...(averagePlan.length ? [{ heading: 'The best on average' }, ...paragraphs(averagePlan)] : []),
        ...(table ? [{ table }] : []),
      ]),
    ),
    downloads('Download the advice', [
      ['The plans, CSV', () => 'plans.csv', async () => csvBlob(await file('csv'))],
      ['All the figures, JSON', () => 'advice.json', async () => new Blob([await file('json')])],
    ]),
  );
  return { top, rest };
}

/**
 * One of the answer's pictures, with exact values under a pointer.
 * @param {Shell} shell
 * @param {Consultation} consultation
 * @param {number} part
 * @param {() => number} plan
 */
function picture(shell, consultation, part, plan) {
  const measured = reactive({ size: /** @type {Drawing['size']} */ (null) });
  /** @type {Drawing} */
  const drawing = new Drawing(
    () => LABELS[part],
    shell,
    () => (measured.size = drawing.size),
  );
  const { canvas, element } = drawing;
  canvas.removeAttribute('tabindex');
  track(() => {
    const height = consultation.answer?.heights[part] ?? 0;
    element.hidden = !height;
    element.style.height = `${height}px`;
  });
  track(() => {
    const [{ adviser, answer }, { size }, shown] = [consultation, measured, plan()];
    drawing.tip(null);
    if (answer && size) shell.attempt(async () => drawing.show(await adviser?.call('picture', part, shown, ...size)));
  });

  let isPointing = false;
  /** @param {MouseEvent} event */
  async function read(event) {
    const [{ size }, [x, y]] = [drawing, drawing.pointOf(event)];
    isPointing = true;
    const table = size && (await consultation.adviser?.call('values', part, plan(), ...size, x, y));
    if (isPointing) drawing.tip(table ?? null, y);
  }
  canvas.onpointermove = canvas.onclick = (event) => shell.attempt(() => read(event));
  canvas.onpointerleave = () => (isPointing = false);
  return element;
}

/** @import { Size, State, StudyChartChoice, TextTable } from '../../types/internal.js' */
/** @import { Shell } from '../../base/shell.js' */
/** @import { StudyWork } from '../../engine/study-work.js' */
import { arrowOf, button, h, setText } from '../../ui/dom.js';
import { Drawing } from '../../ui/canvas.js';
import { csvBlob, downloads, jsonBlob, pngBlob, svgBlob } from '../../ui/files.js';

/** Pixels that one press of an arrow key moves along a chart. */
const KEY_STRIDE = 8;
const RANKS = ['best', 'median', 'worst'];

/**
 * Where a study is shown: in the Lab, or in the article.
 * @typedef {object} Venue
 * @property {Shell} shell
 * @property {import('../../engine/words.js').Words} words
 * @property {(state: State) => unknown} [openRun] Plays a run.
 * @property {boolean} [hasFiles]
 */

/**
 * One study's chart, with its exact values, its runs and its files.
 * @param {Venue} venue
 * @param {StudyWork} work
 * @param {{ index: number, title: string, chartChoice(): StudyChartChoice, caption?: Node }} options
 */
export function studyChart({ shell, words, openRun, hasFiles }, work, { index, title, chartChoice, caption }) {
  const { say } = words;
  const label = () => say('study-label', { setting: title });
  const drawing = new Drawing(label, shell, () => {
    drawn = {};
    shell.attempt(draw);
  });
  readValues(drawing, shell, (size, x) =>
    work.averaged(index) ? work.collector.call('probe', index, chartChoice(), size, x) : null,
  );

  let fileName = '';
  const invitation = () => say('study-play', words.learner(chartChoice().spread));
  /** @type {State[]} */
  let runs = [];
  const plays = RANKS.map((rank, place) =>
    button(say('study-rank', { rank }), () => runs[place] && shell.attempt(() => openRun?.(runs[place])), {
      class: 'small',
    }),
  );
  /** @type {{ job?: unknown, key?: string }} */
  let drawn = {};

  /** @returns {Promise<boolean>} Whether there was anything new. */
  async function draw() {
    const [job, wanted, { size }] = [work.jobs[index], chartChoice(), drawing];
    const key = JSON.stringify([work.averaged(index), wanted]);
    // Until a new study has a run, the last one's picture stays, so that a drag does not flicker.
    if (!size || !work.averaged(index) || (drawn.job === job && drawn.key === key)) return false;
    drawn = { job, key };
    const chart = await work.collector.call('chart', index, wanted, size);
    drawing.show(chart.picture);
    fileName = chart.name;
    if (caption) setText(caption, chart.caption);
    runs = chart.runs.map(
      ([, run]) => /** @type {State} */ ({ scenario: job.scenario, view: { run: String(run), watch: wanted.spread } }),
    );
    chart.runs.forEach(([regret], place) =>
      setText(plays[place], say('study-rank-with-regret', { rank: RANKS[place], regret })),
    );
    return true;
  }

  const element = h(
    'div',
    { class: 'chart' },
    h('h3', {}, title),
    drawing.element,
    openRun &&
      h(
        'div',
        { class: 'row runs', role: 'group', 'aria-label': say('study-play-label', { setting: title }) },
        h('span', {}, invitation),
        plays,
      ),
    hasFiles && files(work, index, { title, chartChoice, name: () => fileName }),
  );
  return { element, draw };
}

/**
 * Shows exact values under a pointer or the arrow keys.
 * @param {Drawing} drawing
 * @param {Shell} shell
 * @param {(size: Size, x: number) => TextTable | null | Promise<TextTable | null>} probe
 */
function readValues(drawing, shell, probe) {
  let x = 0;
  let isPointing = false;
  /** @param {number[]} point */
  const read = async ([across, down]) => {
    if (!drawing.size) return;
    [x, isPointing] = [Math.max(0, Math.min(across, drawing.size[0])), true];
    const table = await probe(drawing.size, x);
    if (isPointing) drawing.tip(table, down);
  };
  for (const type of /** @type {const} */ (['pointermove', 'click'])) {
    drawing.canvas.addEventListener(type, (event) => shell.attempt(() => read(drawing.pointOf(event))));
  }
  drawing.canvas.addEventListener('pointerleave', () => (isPointing = false));
  drawing.canvas.addEventListener('keydown', (event) => {
    const direction = arrowOf(event)?.[0];
    if (!direction) return;
    event.preventDefault();
    shell.attempt(() => read([x + direction * KEY_STRIDE, 0]));
  });
}

/**
 * @param {StudyWork} work
 * @param {number} index
 * @param {{ title: string, chartChoice(): StudyChartChoice, name(): string }} options
 */
function files(work, index, { title, chartChoice, name }) {
  /** The scenario with only the runs finished. They are always the first n, so this reproduces a cancelled study. */
  const scenario = () => {
    const runs = work.averaged(index);
    if (!runs || (work.isRunning && runs < work.jobs[index].scenario.runs))
      throw new Error('Let the study finish, or cancel it once it has some runs.');
    return { ...work.jobs[index].scenario, runs };
  };
  const figure = async () => scenario() && (await work.collector.call('chart', index, chartChoice())).picture;
  return downloads(`Download ${title}`, [
    ['SVG', () => `${name()}-${chartChoice().plot}.svg`, async () => svgBlob(await figure(), scenario())],
    ['PNG', () => `${name()}-${chartChoice().plot}.png`, async () => pngBlob(await figure())],
    ['CSV', () => `${name()}.csv`, async () => scenario() && csvBlob(await work.collector.call('csv', index, true))],
    ['Scenario', () => `${name()}.json`, () => jsonBlob(scenario())],
  ]);
}

/** @import { Measure } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
/** @import { StudyWork } from './work.js' */
import { h } from '../../ui/dom.js';
import { Drawing } from '../../ui/canvas.js';
import { csvBlob, downloads, jsonBlob, pngBlob, svgBlob } from '../../ui/files.js';

/** Pixels that one press of an arrow key moves along a chart. */
const KEY_STRIDE = 8;

/**
 * One study's chart, with its exact values and its files.
 * @param {Demo} demo
 * @param {StudyWork} work
 * @param {{ index: number, look(): { measure: Measure, log: boolean }, signal: AbortSignal }} options
 */
export function studyChart(demo, work, { index, look, signal }) {
  const { name, title } = work.jobs[index];
  const label = `${title}: each agent’s mean. Left and right read values; the tables below sum it up.`;
  const drawing = new Drawing(label, demo.palette, () => demo.attempt(draw()));
  drawing.watch(signal);

  async function draw() {
    // Until a new study has a run, the last one's picture stays, so that a drag does not flicker.
    if (!drawing.size || !work.finished[index]) return;
    drawing.show(await work.collector.call('chart', index, { title, size: drawing.size, ...look() }));
  }

  let x = 0;
  let isPointing = false;
  /** @param {number[]} point */
  const read = async ([across, down]) => {
    x = Math.max(0, Math.min(across, drawing.size?.[0] ?? 0));
    const table = work.finished[index] ? await work.collector.call('probe', index, x) : null;
    if (isPointing) drawing.tip(table, down);
  };
  for (const type of /** @type {const} */ (['pointermove', 'click'])) {
    drawing.canvas.addEventListener(type, (event) => {
      isPointing = true;
      demo.attempt(read(drawing.pointOf(event)));
    });
  }
  drawing.canvas.addEventListener('pointerleave', () => (isPointing = false));
  drawing.canvas.addEventListener('keydown', (event) => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction || event.altKey) return;
    event.preventDefault();
    isPointing = true;
    demo.attempt(read([x + direction * KEY_STRIDE, 0]));
  });

  /** The runs that are in are the first so many, so this reproduces even a cancelled study. */
  const scenario = () => {
    if (work.isRunning || !work.finished[index])
      throw new Error('Let the study finish, or cancel it once it has some runs.');
    return { ...work.jobs[index].scenario, runs: work.finished[index] };
  };
  const figure = async () => scenario() && work.collector.call('chart', index, { title, ...look() });
  const files = downloads(title, [
    ['SVG', () => `${name}-${look().measure}.svg`, async () => svgBlob(await figure(), scenario())],
    ['PNG', () => `${name}-${look().measure}.png`, async () => pngBlob(await figure())],
    ['CSV', () => `${name}.csv`, async () => scenario() && csvBlob(await work.collector.call('csv', index))],
    ['Scenario', () => `${name}.json`, () => jsonBlob(scenario())],
  ]);
  return { element: h('div', { class: 'panel chart' }, drawing.element, files), draw };
}

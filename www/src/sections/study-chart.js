/** @import { App } from '../element/app.js' */
/** @import { StudyWork } from './study-work.js' */
import { h } from '../element/dom.js';
import { Surface } from '../element/surface.js';
import { csvBlob, downloads, jsonBlob, pngBlob, svgBlob } from './files.js';

/** Pixels that one press of an arrow key moves along a chart. */
const KEY_STRIDE = 8;

/**
 * One study's chart, with its exact values and its files.
 * @param {App} app
 * @param {StudyWork} work
 * @param {{ index: number, look(): { measure: string, log: boolean }, signal: AbortSignal }} options
 */
export function studyChart(app, work, { index, look, signal }) {
  const { name, title } = work.jobs[index];
  const label = `${title}: each agent’s mean. Left and right read values; the tables below sum it up.`;
  const surface = new Surface(label, app.palette, () => app.attempt(draw()));
  surface.watch(signal);

  async function draw() {
    // Until a new study has a run, the last one's picture stays, so that a drag does not flicker.
    if (!surface.size || !work.finished[index]) return;
    surface.show(await work.collector.call('chart', index, { title, size: surface.size, ...look() }));
  }

  let x = 0;
  let isPointing = false;
  /** @param {number[]} point */
  const read = async ([across, down]) => {
    x = Math.max(0, Math.min(across, surface.size?.[0] ?? 0));
    const table = work.finished[index] ? await work.collector.call('probe', index, x) : null;
    if (isPointing) surface.tip(table, down);
  };
  for (const type of /** @type {const} */ (['pointermove', 'click'])) {
    surface.canvas.addEventListener(type, (event) => {
      isPointing = true;
      app.attempt(read(surface.pointOf(event)));
    });
  }
  surface.canvas.addEventListener('pointerleave', () => (isPointing = false));
  surface.canvas.addEventListener('keydown', (event) => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction || event.altKey) return;
    event.preventDefault();
    isPointing = true;
    app.attempt(read([x + direction * KEY_STRIDE, 0]));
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
  return { element: h('div', { class: 'panel chart' }, surface.element, files), draw };
}

/** @import { Demo } from './demo.js' */
import { yieldToPage } from '../engine/calls.js';
import { h } from '../ui/dom.js';
import css from './downloads.css';
import { SHORTCUTS, isOffered } from './keys.js';
import { csvBlob, downloads, jsonBlob, pngBlob, svgBlob } from '../ui/files.js';
import { dialog } from '../ui/boxes.js';

const CSV_ROWS_PER_CALL = 2000;

/** @type {Record<string, string>} */
const KEY_NAMES = { ' ': 'Space', ArrowRight: '→', ArrowLeft: '←', Escape: 'Esc' };

/** @param {Demo} demo */
export function open(demo) {
  demo.shell.addStyles(css);
  const { store, run } = demo;
  const keycap = (/** @type {string} */ key) => h('kbd', {}, KEY_NAMES[key] ?? key.toUpperCase());
  const shortcuts = SHORTCUTS.filter((shortcut) => isOffered(demo, shortcut)).map(({ keys, does }) =>
    h('div', {}, h('dt', {}, keys.map(keycap)), h('dd', {}, does)),
  );
  dialog(
    demo.shell,
    'Downloads and keys',
    h('h3', {}, 'Download'),
    downloads('this run', [
      ['Curves, SVG', () => 'curves.svg', async () => svgBlob(await run.ask('figure'), store.scenario)],
      ['Curves, PNG', () => 'curves.png', async () => pngBlob(await run.ask('figure'))],
      ['Curves, CSV', () => 'curves.csv', () => curvesCsv(demo)],
      ['Policy, CSV', () => 'policy.csv', async () => csvBlob(await run.ask('policyCsv'))],
      ['Scenario', () => 'scenario.json', () => jsonBlob(store.scenario)],
    ]),
    h('h3', {}, 'Keyboard'),
    h('dl', { class: 'shortcuts' }, shortcuts),
  );
}

/** @param {Demo} demo */
async function curvesCsv({ store, run, playback }) {
  playback.pause();
  const [{ scenario }, { place }] = [store, run];
  /** @type {Blob[]} */
  const parts = [];
  for (const agent of scenario.agents) {
    for (let first = 1; first === 1 || first <= place.finished; await yieldToPage()) {
      if (store.scenario !== scenario || run.place !== place)
        throw new Error('The run moved on, so its file was not made.');
      const next = first + CSV_ROWS_PER_CALL;
      parts.push(new Blob([await run.ask('curvesCsv', agent, first, next - 1, parts.length === 0)]));
      first = next;
    }
  }
  return new Blob(parts, { type: 'text/csv' });
}

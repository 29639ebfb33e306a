/** @import { Demo } from './demo.js' */
import { yieldToPage } from '../engine/calls.js';
import { WordedError } from '../engine/words.js';
import { h } from '../ui/dom.js';
import css from './downloads.css';
import { SHORTCUTS, isOffered } from './keys.js';
import { csvBlob, downloads, jsonBlob, pngBlob, sandboxNote } from '../ui/files.js';
import { figureOf, forTalk } from './talk.js';
import { dialog } from '../ui/boxes.js';

const CSV_ROWS_PER_CALL = 2000;

/** @type {Record<string, string>} */
const KEY_NAMES = { ArrowRight: '→', ArrowLeft: '←', Escape: 'Esc' };

/** @param {Demo} demo */
export function open(demo) {
  demo.shell.addStyles(css);
  const { store, run } = demo;
  const { words, say } = demo.shell;
  const curves = (/** @type {string} */ format) => say('download-curves', { format });
  const png = async () =>
    pngBlob(await figureOf(demo, 'curves'), words.wording.source.tag, demo.shell.palette.inks.colours);
  const keycap = (/** @type {string} */ key) =>
    h('kbd', {}, key === ' ' ? say('keys-space') : (KEY_NAMES[key] ?? key.toUpperCase()));
  const shortcuts = SHORTCUTS.filter((shortcut) => isOffered(demo, shortcut)).map(({ keys, does }) =>
    h('div', {}, h('dt', {}, keys.map(keycap)), h('dd', {}, say(does))),
  );
  dialog(
    demo.shell,
    say('menu-downloads'),
    h('h3', {}, say('download-heading')),
    forTalk(demo),
    downloads(
      say('label-downloads'),
      [
        [curves('PNG'), () => 'curves.png', png],
        [curves('CSV'), () => 'curves.csv', () => curvesCsv(demo)],
        [say('download-policy'), () => 'policy.csv', async () => csvBlob(await run.ask('policyCsv'))],
        [say('download-scenario'), () => 'scenario.json', () => jsonBlob(store.scenario)],
      ],
      words,
    ),
    sandboxNote(words),
    h('h3', {}, say('keys-heading')),
    h('dl', { class: 'shortcuts' }, shortcuts),
  );
}

/** @param {Demo} demo */
async function curvesCsv(demo) {
  const { store, run, playback } = demo;
  if (await demo.finishedMeans()) return csvBlob(await run.ask('meansCsv'));
  playback.pause();
  const [{ scenario }, { place }] = [store, run];
  /** @type {Blob[]} */
  const parts = [];
  for (const agent of store.recording ? store.lineup : scenario.agents) {
    for (let first = 1; first === 1 || first <= place.finished; await yieldToPage()) {
      if (store.scenario !== scenario || run.place !== place) throw new WordedError('error-run-moved');
      const next = first + CSV_ROWS_PER_CALL;
      parts.push(new Blob([await run.ask('curvesCsv', agent, first, next - 1, parts.length === 0)]));
      first = next;
    }
  }
  return new Blob(parts, { type: 'text/csv' });
}

// Files in and out. Nothing here leaves the browser.

/** @import { FullScenario, Service } from '../types/internal.js' */
/** @import { FileWriter } from '../engine/file-writer.js' */
/** @import { Demo } from '../element/demo.js' */
import { toHex } from '../base/palette.js';
import { builtIns } from '../engine/load.js';
import { scenarioFile } from '../engine/scenario.js';
import { remote } from '../engine/remote.js';
import { checkSize, paint } from '../engine/wasm.js';
import { WordedError, english } from '../engine/words.js';
import { button, h, setAttributes } from './dom.js';
import { problemLine } from './form.js';

/** Device pixels per CSS pixel in a PNG: 300 dots an inch across a page. */
const PNG_DENSITY = 3;
/** Long enough for any browser to have begun the download. */
const DOWNLOAD_MILLISECONDS = 20_000;

/**
 * @param {string} name
 * @param {Blob} contents
 */
export function download(name, contents) {
  const url = URL.createObjectURL(contents);
  h('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_MILLISECONDS);
}

/** @param {string} csv */
export function csvBlob(csv) {
  const text = new Blob([csv]);
  // Spreadsheets need a byte order mark to read UTF-8, but some scripts trip on it, so ASCII goes without.
  return new Blob([text.size === csv.length ? '' : '\ufeff', text], { type: 'text/csv' });
}

/** @param {(writer: Service<FileWriter>) => Blob | Promise<Blob>} print */
async function inWorker(print) {
  const writer = remote('FileWriter');
  try {
    return await print(writer);
  } finally {
    writer.close();
  }
}

/** The inks of a file that takes no theme. @returns {Uint32Array} */
const printColours = () => Uint32Array.from(builtIns().printColours);

/**
 * @param {Uint8Array} picture
 * @param {object} source What reproduces it.
 */
export function svgBlob(picture, source, colours = printColours()) {
  return inWorker((writer) => writer.call('svg', picture, colours, source));
}

/** @param {FullScenario} scenario A table scenario may be too large to write out on this thread. */
export async function jsonBlob(scenario) {
  return scenario.world.kind === 'table' ? inWorker((writer) => writer.call('json', scenario)) : scenarioFile(scenario);
}

/**
 * Paints a picture on its panel's colour, since a file has no page behind it.
 * @param {HTMLCanvasElement} canvas
 * @param {Uint8Array} picture
 * @param {{ colours: Uint32Array, family: string }} inks
 */
export function paintOpaque(canvas, picture, { colours, family }) {
  paint(canvas, picture, colours, family);
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const fillStyle = toHex(colours[builtIns().inks.indexOf('panel')]);
  context.save();
  Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle }).resetTransform();
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.restore();
}

/**
 * @param {Uint8Array} picture
 * @param {string} [lang] Chooses the forms of Chinese characters.
 * @returns {Promise<Blob>}
 */
export function pngBlob(picture, lang, colours = printColours()) {
  const { figureSize, printFamily } = builtIns();
  const canvas = h('canvas', { lang, width: figureSize.width * PNG_DENSITY, height: figureSize.height * PNG_DENSITY });
  paintOpaque(canvas, picture, { colours, family: printFamily });
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new WordedError('error-png')))),
  );
}

/**
 * @param {File} file Refused by its size, before it is read.
 * @param {boolean} isScenario
 */
export async function readFile(file, isScenario) {
  checkSize(file.name, file.size, isScenario);
  return new Uint8Array(await file.arrayBuffer());
}

/** A file's first bytes, enough to tell its columns. If it is unreadable, that is reported later. @param {File} file */
export async function topOf(file) {
  const top = file.slice(0, builtIns().surveyBytes);
  return new Uint8Array(await top.arrayBuffer().catch(() => new ArrayBuffer(0)));
}

/**
 * Opens a scenario's JSON file, with any CSV files that it names.
 * @param {Demo} demo
 * @param {File[]} files
 */
export async function openScenario(demo, files) {
  const main = files.find(({ name }) => /\.json$/i.test(name)) ?? files[0];
  const fetchFile = (/** @type {string} */ path) => {
    const file = files.find(({ name }) => name === path.split(/[/\\]/).pop());
    if (!file) throw new WordedError('error-second-file', { scenario: main.name, file: path });
    return readFile(file, false);
  };
  await demo.edits.load({ file: main.name, bytes: await readFile(main, true) }, { fetchFile, view: { node: null } });
}

/** @param {Demo} demo */
export function scenarioFiles(demo, words = english) {
  const problem = problemLine(words);
  const picker = h('input', {
    type: 'file',
    multiple: true,
    hidden: true,
    'aria-label': words.say('label-scenario-file'),
  });
  picker.addEventListener('change', () => {
    const files = [...(picker.files ?? [])];
    picker.value = '';
    if (files.length) problem.attempt(() => openScenario(demo, files));
  });
  const save = async () => download('scenario.json', await jsonBlob(demo.store.scenario));
  return [
    button(words.say('share-save'), () => problem.attempt(save)),
    button(words.say('share-open'), () => picker.click()),
    picker,
    problem.element,
  ];
}

/**
 * Buttons that each make one file.
 * @param {string} group Its name, for a screen reader.
 * @param {[label: string | (() => string), name: () => string, make: () => Blob | Promise<Blob>][]} files
 */
export function downloads(group, files, words = english) {
  const problem = problemLine(words);
  const buttons = files.map(([label, name, make]) => {
    // Not `disabled`, which would lose the focus.
    const save = async () => {
      if (own.matches('[aria-disabled=true]')) return;
      setAttributes(own, { 'aria-disabled': true });
      await problem.attempt(async () => download(name(), await make()));
      setAttributes(own, { 'aria-disabled': false });
    };
    const own = button(label, save, { class: 'small' });
    return own;
  });
  return h('div', { class: 'row downloads', role: 'group', 'aria-label': group }, buttons, problem.element);
}

/** A sandbox refuses a download in silence, and does not say whether it will. @param {import('../engine/words.js').Words} words */
export function sandboxNote(words) {
  return window !== top && origin === 'null' && h('p', { class: 'muted' }, words.say('download-sandboxed'));
}

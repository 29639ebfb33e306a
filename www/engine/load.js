/** @import { BuiltIns } from '../types/internal.js' */
/** @import { Part } from './wasm.js' */
import { messageOf } from './errors.js';
import * as wasm from './wasm.js';

/** Where the scripts came from. */
export const FOLDER = import.meta.url.replace(/[^/]*$/, '');

/** @type {BuiltIns | undefined} */
let known;
/** A host's bundler finds the files only where each has a `new URL` of its own. */
const ADDRESSES = {
  first: () => new URL(FIRST_URL, import.meta.url),
  player: () => new URL(PLAYER_URL, import.meta.url),
  figures: () => new URL(FIGURES_URL, import.meta.url),
  rest: () => new URL(REST_URL, import.meta.url),
};

/** @type {Partial<Record<Part, Promise<WebAssembly.Module>>>} */
const loading = {};

/**
 * Starts the wasm on this thread, up to and including a part.
 * @param {Part} last
 * @returns {Promise<WebAssembly.Module[]>} For a worker to start too.
 */
export function loadWasm(last) {
  return Promise.all(wasm.PARTS.slice(0, wasm.PARTS.indexOf(last) + 1).map(loadPart));
}

/**
 * A part is fetched once, or again if that failed. It downloads alongside those before it, and starts after them.
 * @param {Part} part
 * @returns {Promise<WebAssembly.Module>}
 */
function loadPart(part) {
  const previous = wasm.PARTS[wasm.PARTS.indexOf(part) - 1];
  return (loading[part] ??= Promise.all([compile(ADDRESSES[part]()), previous && loadPart(previous)])
    .then(async ([module]) => {
      await wasm.startPart(module);
      return module;
    })
    .catch((error) => {
      delete loading[part];
      throw error;
    }));
}

/**
 * A host that has published a newer version may have deleted the part that this one wants. A reload alone
 * would find this version's scripts in the cache again, so they are fetched afresh first.
 * @template T
 * @param {Promise<T>} download
 */
export async function fetchPart(download) {
  try {
    return await download;
  } catch (error) {
    if (!FOLDER.startsWith('http')) throw error;
    await Promise.allSettled(
      STABLE_NAMES.map(async (name) => (await fetch(FOLDER + name, { cache: 'reload' })).blob()),
    );
    const advice = 'The demo may have been updated, or the connection lost: reload the page to go on.';
    throw new Error(`${messageOf(error).replace(/\.?$/, '.')} ${advice}`, { cause: error });
  }
}

export function builtIns() {
  return (known ??= wasm.builtIns());
}

/** @param {URL} address */
async function compile({ href }) {
  // Before version 8, Vite's dev server copies a package's scripts to `.vite/deps`, but not its other files.
  const url = new URL(href.replace('/node_modules/.vite/deps/', '/node_modules/protomdp/dist/'));
  if (typeof WebAssembly !== 'object') throw new Error('This browser has no WebAssembly, or has it switched off.');
  try {
    // Compiling from bytes works whatever MIME type the host gives.
    return await WebAssembly.compile(await fetchPart(read(url)));
  } catch (error) {
    const name = url.protocol === 'data:' ? 'the built-in WebAssembly' : url.href;
    throw new Error(`Could not load ${name}: ${messageOf(error)}`, { cause: error });
  }
}

/**
 * @param {URL} url
 * @returns {Promise<BufferSource>}
 */
async function read(url) {
  const node = /** @type {any} */ (globalThis).process;
  if (url.protocol === 'file:' && node?.getBuiltinModule) {
    return node.getBuiltinModule('node:fs').promises.readFile(url);
  }
  // WebKit reuses a preload only for a `no-cors` request with credentials, which cannot read another origin.
  const own =
    url.origin === globalThis.location?.origin && (await fetch(url, { mode: 'no-cors', credentials: 'include' }));
  const response = own && own.type !== 'opaque' ? own : await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

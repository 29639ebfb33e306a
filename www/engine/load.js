/** @import { Catalogue } from '../types/internal.js' */
import { messageOf } from './errors.js';
import * as wasm from './wasm.js';

/** Where the scripts came from. */
export const FOLDER = import.meta.url.replace(/[^/]*$/, '');

/** @type {Catalogue | undefined} */
let known;
/** A host's bundler finds the files only where each has a `new URL` of its own. */
const ADDRESSES = {
  first: () => new URL(FIRST_URL, import.meta.url),
  figures: () => new URL(FIGURES_URL, import.meta.url),
  rest: () => new URL(REST_URL, import.meta.url),
};
/** @typedef {keyof typeof ADDRESSES} Part */

/** @type {Partial<Record<Part, Promise<WebAssembly.Module>>>} */
const loading = {};
/** @type {Set<Part>} */
const loaded = new Set();
let announceStart = () => {};
/** Resolves once anything on the page has started the wasm. It starts nothing itself. @type {Promise<void>} */
export const wasmStarted = new Promise((resolve) => (announceStart = resolve));

/**
 * Starts the wasm's first part on this thread, and any others that are named.
 * @param {...Part} parts
 * @returns {Promise<WebAssembly.Module[]>} For a worker to start too.
 */
export function loadWasm(...parts) {
  return Promise.all([loadPart('first'), ...parts.map(loadPart)]);
}

/**
 * A part is fetched once, or again if that failed.
 * @param {Part} part
 * @returns {Promise<WebAssembly.Module>}
 */
function loadPart(part) {
  /** @param {WebAssembly.Module} module */
  const instantiate = async (module) => {
    if (part === 'first') await wasm.instantiate({ module_or_path: module });
    else await wasm.instantiatePart(await loadPart('first'), module);
    loaded.add(part);
    announceStart();
  };
  return (loading[part] ??= start(ADDRESSES[part](), instantiate).catch((error) => {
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

/** @param {Part[]} parts Whether they can be called now. */
export function isLoaded(parts) {
  return parts.every((part) => loaded.has(part));
}

export function catalogue() {
  return (known ??= wasm.catalogue());
}

/**
 * @param {URL} address
 * @param {(module: WebAssembly.Module) => Promise<void>} instantiate
 */
async function start({ href }, instantiate) {
  // Before version 8, Vite's dev server copies a package's scripts there, and leaves its other files behind.
  const url = new URL(href.replace('/node_modules/.vite/deps/', '/node_modules/protomdp/dist/'));
  if (typeof WebAssembly !== 'object') throw new Error('This browser has no WebAssembly, or has it switched off.');
  try {
    // Compiling from bytes works whatever MIME type the host gives.
    const module = await WebAssembly.compile(await fetchPart(read(url)));
    await instantiate(module);
    return module;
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
  // WebKit hands a page's preload only to a request of this kind, which cannot read another origin.
  const own =
    url.origin === globalThis.location?.origin && (await fetch(url, { mode: 'no-cors', credentials: 'include' }));
  const response = own && own.type !== 'opaque' ? own : await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

/** @import { Catalogue } from '../types.js' */
import { messageOf } from './errors.js';
import * as wasm from './wasm.js';

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const modules = new Map();
/** @type {Promise<unknown> | undefined} */
let started;
/** @type {Catalogue | undefined} */
let known;

/** Starts the wasm on this thread, once for everything on the page. */
export async function loadWasm() {
  const module = await compile(new URL(WASM_URL, import.meta.url));
  await (started ??= wasm.instantiate({ module_or_path: module }));
}

/** The wasm that has everything, and is built for speed. */
export function compileFull() {
  return compile(new URL(WORKER_WASM_URL, import.meta.url));
}

/** @returns {Catalogue} */
export function catalogue() {
  return (known ??= /** @type {Catalogue} */ (JSON.parse(wasm.catalogue())));
}

/**
 * Fetches and compiles a module once, or again if that failed.
 * @param {URL} url
 */
async function compile(url) {
  if (typeof WebAssembly !== 'object') throw new Error('This browser has no WebAssembly, or has it switched off.');
  // Compiling from bytes works whatever MIME type the host gives.
  const module = modules.get(url.href) ?? read(url).then((bytes) => WebAssembly.compile(bytes));
  modules.set(url.href, module);
  try {
    return await module;
  } catch (error) {
    modules.delete(url.href);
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
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

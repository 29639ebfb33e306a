/** @import { Catalogue } from '../types/internal.js' */
import { messageOf } from './errors.js';
import * as wasm from './wasm.js';

/** @type {Promise<WebAssembly.Module> | undefined} */
let loading;
/** @type {Catalogue | undefined} */
let known;
let hasLoaded = false;

/** Starts the wasm on this thread, once, or again if that failed. Workers are handed the module. */
export function loadWasm() {
  return (loading ??= start(wasmUrl()).catch((error) => {
    loading = undefined;
    throw error;
  }));
}

/** Whether the wasm can be called now. */
export function isLoaded() {
  return hasLoaded;
}

function wasmUrl() {
  const { href } = new URL(WASM_URL, import.meta.url);
  // Before version 8, Vite's dev server copies a package's scripts there, and leaves its other files behind.
  return new URL(href.replace('/node_modules/.vite/deps/', '/node_modules/protomdp/dist/'));
}

export function catalogue() {
  return (known ??= wasm.catalogue());
}

/** @param {URL} url */
async function start(url) {
  if (typeof WebAssembly !== 'object') throw new Error('This browser has no WebAssembly, or has it switched off.');
  try {
    // Compiling from bytes works whatever MIME type the host gives.
    const module = await WebAssembly.compile(await read(url));
    await wasm.instantiate({ module_or_path: module });
    hasLoaded = true;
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
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

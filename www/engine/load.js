/** @import { BuiltIns } from '../types/internal.js' */
/** @import { Part } from './wasm.js' */
import { compilePart } from './hosted-files.js';
import * as wasm from './wasm.js';

export { FOLDER, fetchPart, readPart, standaloneSource } from './hosted-files.js';

/** @type {BuiltIns | undefined} */
let known;
/** @type {Partial<Record<Part, Promise<WebAssembly.Module>>>} */
const loading = {};

/**
 * Starts the wasm on this thread, up to and including a part.
 * @param {Part} last
 * @returns {Promise<WebAssembly.Module[]>} For a worker to start too.
 */
export async function loadWasm(last) {
  if (typeof WebAssembly !== 'object') throw new Error('This browser has no WebAssembly, or has it switched off.');
  return Promise.all(wasm.PARTS.slice(0, wasm.PARTS.indexOf(last) + 1).map(loadPart));
}

/**
 * A part is fetched once, or again if that failed. It downloads alongside those before it, and starts after them.
 * @param {Part} part
 * @returns {Promise<WebAssembly.Module>}
 */
function loadPart(part) {
  const previous = wasm.PARTS[wasm.PARTS.indexOf(part) - 1];
  return (loading[part] ??= Promise.all([compilePart(part), previous && loadPart(previous)])
    .then(async ([module]) => {
      await wasm.startPart(module);
      return module;
    })
    .catch((error) => {
      delete loading[part];
      throw error;
    }));
}

export function builtIns() {
  return (known ??= wasm.builtIns());
}

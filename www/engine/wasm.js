import instantiate, { addLaterMessages } from '../../build/bindings.js';

// The bindings that Trunk generates.
export * from '../../build/bindings.js';

/** The parts that the build cuts the wasm into. Each needs all those before it. scripts/lib/wasm/parts.js fills them. */
export const PARTS = /** @type {const} */ (['first', 'player', 'studies', 'figures', 'rest']);
/** @typedef {(typeof PARTS)[number]} Part */

/** The object through which the bindings call the wasm. @type {WebAssembly.Exports | undefined} */
let exports;
let started = 0;
const starts = new EventTarget();

/** @param {WebAssembly.Module} module The next of the parts. */
export async function startPart(module) {
  if (exports) Object.assign(exports, (await WebAssembly.instantiate(module, { earlier: exports })).exports);
  else exports = /** @type {any} */ (await instantiate({ module_or_path: module }));
  if (PARTS[started] === 'player') addLaterMessages();
  starts.dispatchEvent(new Event(PARTS[started++]));
}

/** @param {Part} part Whether it can be called on this thread now. */
export function hasStarted(part) {
  return PARTS.indexOf(part) < started;
}

/**
 * Resolves once anything on the page has started a part. It starts nothing itself.
 * @param {Part} part
 * @returns {Promise<unknown>}
 */
export async function whenStarted(part) {
  return hasStarted(part) || new Promise((resolve) => starts.addEventListener(part, resolve, { once: true }));
}

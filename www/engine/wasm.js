import instantiate from '../../build/bindings.js';

// The bindings that Trunk generates.
export * from '../../build/bindings.js';
export { instantiate };

/**
 * Adds a part that the build has cut from the first module. scripts/lib/bundle.js says what is in each.
 * @param {WebAssembly.Module} first
 * @param {WebAssembly.Module} part
 */
export async function instantiatePart(first, part) {
  const exports = await instantiate({ module_or_path: first });
  Object.assign(exports, (await WebAssembly.instantiate(part, { first: { ...exports } })).exports);
}

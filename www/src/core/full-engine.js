// The engine with the full wasm's bindings. It is bundled by itself, and fetched on demand.
export { Engine } from './engine.js';
export { instantiate } from './wasm.js';

// The bindings that Trunk generates.
export * from '../../build/bindings.js';
export { default as instantiate } from '../../build/bindings.js';

// The generated bindings. The page's bundle gets those of build/page/, which are fewer.
export * from '../../../build/worker/protomdp.js';
export { default as instantiate } from '../../../build/worker/protomdp.js';

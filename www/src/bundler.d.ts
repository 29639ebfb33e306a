// What scripts/lib/bundle.js supplies.

/** The URLs, relative to the bundle, of the wasm for this thread and for workers. */
declare const WASM_URL: string;
declare const WORKER_WASM_URL: string;

/** The worker's whole program. */
declare const WORKER_SOURCE: string;

declare module '*.css' {
  const text: string;
  export default text;
}

declare module '*.csv' {
  const text: string;
  export default text;
}

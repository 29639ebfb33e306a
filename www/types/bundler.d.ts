// What scripts/lib/bundle.js supplies.

/** The URLs of the wasm's parts, relative to the bundle. */
declare const FIRST_URL: string;
declare const PLAYER_URL: string;
declare const STUDIES_URL: string;
declare const FIGURES_URL: string;
declare const REST_URL: string;
declare const STANDALONE_URL: string;

/** In standalone.js: each part of the wasm, as gzip in base64, and the function that holds the whole script. */
declare const PACKED_PARTS: Record<string, string>;
declare function protomdpStandalone(): void;

/** The files whose names stay the same from one version to the next. */
declare const STABLE_NAMES: string[];

/** The presets that are maps, which must be known before the wasm has loaded. */
declare const MAP_PRESETS: string[];

/** The worker's whole program. */
declare const WORKER_SOURCE: string;

/** The same for the worker that runs the reader's code. */
declare const SANDBOX_SOURCE: string;

declare module '*.css' {
  const text: string;
  export default text;
}

declare module '*.ftl' {
  const text: string;
  export default text;
}

declare module '*.csv' {
  const text: string;
  export default text;
}

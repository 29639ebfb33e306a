// What scripts/lib/bundle.js supplies.

/** The URLs of the wasm's parts, relative to the bundle. */
declare const FIRST_URL: string;
declare const PLAYER_URL: string;
declare const FIGURES_URL: string;
declare const REST_URL: string;

/** The files whose names stay the same from one version to the next. */
declare const STABLE_NAMES: string[];

/** The worker's whole program. */
declare const WORKER_SOURCE: string;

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

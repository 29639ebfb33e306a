/** The oldest browsers that the demo runs in. The bundler compiles for these. */
export const OLDEST = { safari: '16.4', chrome: '111', firefox: '115' };

/** Throws in an older browser. Each feature tested is the last that one of the `OLDEST` browsers gained. */
export function checkBrowser() {
  if ('CompressionStream' in globalThis && CSS.supports('color: color-mix(in srgb, red, red)') && 'with' in []) return;
  const needed = `Safari or iOS ${OLDEST.safari}, Chrome ${OLDEST.chrome}, Firefox ${OLDEST.firefox}`;
  throw new Error(`This browser is too old to run the demo. It needs ${needed}, or later.`);
}

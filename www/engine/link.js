// A link's fragment: `v=1`, the view's fields, and last `s`, the scenario's JSON as gzip in
// base64url. A link that is cut short anywhere fails gzip's checksum or lacks `s`. The view's `code`,
// the reader's own learner, is packed in the same way, as `c`.

/** @import { State } from '../types/internal.js' */
import { textLength } from './json-values.js';

export const LINK_VERSION = 1;
/** Longer links do not survive mail and chat. */
export const MAX_PACKED_LENGTH = 16_000;
export const MAX_JSON_BYTES = 1 << 20;

/**
 * @param {State} state
 * @returns {Promise<string | null>} The fragment without its `#`, or null if it would be too long.
 */
export async function encodeLink({ scenario, view: { code, ...view } }) {
  if (textLength(scenario) > MAX_JSON_BYTES) return null;
  const [s, c] = await Promise.all([pack(scenario), code === undefined ? undefined : pack(code)]);
  return s === null || c === null ? null : fragment({ ...view, ...(c && { c }), s });
}

/** @param {unknown} value Gives null if it is too long. */
async function pack(value) {
  const json = new Blob([JSON.stringify(value)]);
  if (json.size > MAX_JSON_BYTES) return null;
  const zipped = await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  if ((zipped.byteLength * 4) / 3 > MAX_PACKED_LENGTH) return null;
  const base64 = btoa(String.fromCharCode(...new Uint8Array(zipped)));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** @param {Record<string, string>} fields */
export function fragment(fields) {
  return new URLSearchParams({ v: String(LINK_VERSION), ...fields }).toString();
}

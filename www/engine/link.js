// A link's fragment: `v=1`, the view's fields, and last `s`, the scenario's JSON as gzip in
// base64url. A link that is cut short anywhere fails gzip's checksum or lacks `s`.

/** @import { Scenario, State } from '../types/internal.js' */
import { textLength } from './json-values.js';

const LINK_VERSION = 1;
/** Longer links do not survive mail and chat. */
const MAX_PACKED_LENGTH = 16_000;
const MAX_JSON_BYTES = 1 << 20;

/**
 * @param {State} state
 * @returns {Promise<string | null>} The fragment without its `#`, or null if it would be too long.
 */
export async function encodeLink({ scenario, view }) {
  if (textLength(scenario) > MAX_JSON_BYTES) return null;
  const json = new Blob([JSON.stringify(scenario)]);
  if (json.size > MAX_JSON_BYTES) return null;
  const zipped = await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  if ((zipped.byteLength * 4) / 3 > MAX_PACKED_LENGTH) return null;
  const base64 = btoa(String.fromCharCode(...new Uint8Array(zipped)));
  return fragment({ ...view, s: base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') });
}

/** @param {Record<string, string>} fields */
export function fragment(fields) {
  return new URLSearchParams({ v: String(LINK_VERSION), ...fields }).toString();
}

/**
 * @param {string} link A whole link, or its fragment.
 * @returns {Promise<State>}
 */
export async function decodeLink(link) {
  const { v, s, ...view } = Object.fromEntries(new URLSearchParams(link.slice(link.indexOf('#') + 1)));
  if (Number(v) > LINK_VERSION) {
    throw new Error(
      `This link was made by a newer protomdp (format ${Number(v)}); this one reads format ${LINK_VERSION}.`,
    );
  }
  if (view.kept)
    throw new Error(
      'This address names a scenario too large for a link, which this browser does not have. Open its file.',
    );
  if (Number(v) !== LINK_VERSION || !s) throw damaged('part of it is missing');
  if (s.length > MAX_PACKED_LENGTH) throw damaged('it is longer than any that protomdp makes');
  try {
    return { scenario: await unpack(s), view };
  } catch {
    throw damaged('it has been cut short or altered');
  }
}

/** @param {string} reason */
export function damaged(reason) {
  return new Error(`This link is damaged: ${reason}.`);
}

/**
 * @param {string} packed
 * @returns {Promise<Scenario>}
 */
function unpack(packed) {
  const zipped = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
  let size = 0;
  const bounded = new TransformStream({
    transform(chunk, output) {
      if ((size += chunk.length) > MAX_JSON_BYTES) throw new RangeError('too large');
      output.enqueue(chunk);
    },
  });
  const stream = new Blob([zipped]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream.pipeThrough(bounded)).json();
}

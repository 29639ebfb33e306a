// Reads what link.js writes.

/** @import { State } from '../types/internal.js' */
import { LINK_VERSION, MAX_JSON_BYTES, MAX_PACKED_LENGTH } from './link.js';
import { WordedError } from './words.js';

/**
 * @param {string} link A whole link, or its fragment.
 * @returns {Promise<State>}
 */
export async function decodeLink(link) {
  const { v, s, c, ...view } = Object.fromEntries(new URLSearchParams(link.slice(link.indexOf('#') + 1)));
  if (Number(v) > LINK_VERSION) throw new WordedError('error-link-newer', { theirs: Number(v), own: LINK_VERSION });
  if (view.kept) throw new WordedError('error-link-kept');
  if (Number(v) !== LINK_VERSION || !s) throw new WordedError('error-link-incomplete');
  if (Math.max(s.length, c?.length ?? 0) > MAX_PACKED_LENGTH) throw new WordedError('error-link-long');
  try {
    return { scenario: await unpack(s), view: c ? { ...view, code: String(await unpack(c)) } : view };
  } catch {
    throw new WordedError('error-link-altered');
  }
}

/**
 * @param {string} packed
 * @returns {Promise<any>}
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

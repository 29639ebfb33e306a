// What standalone.js has in place of hosted-files.js. Its files are inside it, so it fetches nothing.

/** @import * as hosted from './hosted-files.js' */

/** It may have been pasted or copied anywhere, so no pages are known to lie beside it. */
export const FOLDER = '';

/** @type {typeof hosted.fetchPart} */
export const fetchPart = (request) => request;

/** @type {typeof hosted.compilePart} */
export const compilePart = async (part) => WebAssembly.compile(await readPart(part));

/** @type {typeof hosted.readPart} */
export function readPart(part) {
  const digits = atob(PACKED_PARTS[part]);
  const packed = new Uint8Array(digits.length);
  for (let index = 0; index < digits.length; index++) packed[index] = digits.charCodeAt(index);
  const module = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(module).arrayBuffer();
}

/** @type {typeof hosted.standaloneSource} */
export const standaloneSource = async () => `(${protomdpStandalone})();\n`;

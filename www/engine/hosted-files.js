// Where the demo's files come from, when they lie beside its scripts. standalone.js has embedded-files.js instead.

/** @import { Part } from './wasm.js' */
import { download } from './download.js';
import { messageOf } from './errors.js';

/** Where the scripts came from. */
export const FOLDER = import.meta.url.replace(/[^/]*$/, '');

/** A host's bundler finds the files only where each has a `new URL` of its own. */
const ADDRESSES = {
  first: () => new URL(FIRST_URL, import.meta.url),
  player: () => new URL(PLAYER_URL, import.meta.url),
  studies: () => new URL(STUDIES_URL, import.meta.url),
  figures: () => new URL(FIGURES_URL, import.meta.url),
  rest: () => new URL(REST_URL, import.meta.url),
};

const OTHER_ORIGIN = ' Its host must also send Access-Control-Allow-Origin; if it cannot, use standalone.js.';

/**
 * A host that has published a newer version may have deleted the part that this one wants. A reload alone
 * would find this version's scripts in the cache again, so they are fetched afresh first.
 * @template T
 * @param {Promise<T>} request
 */
export async function fetchPart(request) {
  try {
    return await request;
  } catch (error) {
    if (!FOLDER.startsWith('http')) throw error;
    await Promise.allSettled(
      STABLE_NAMES.map(async (name) => (await fetch(FOLDER + name, { cache: 'reload' })).blob()),
    );
    const advice = 'The demo may have been updated, or the connection lost: reload the page to go on.';
    const isOwn = FOLDER.startsWith(`${globalThis.origin}/`);
    throw new Error(`${messageOf(error).replace(/\.?$/, '.')} ${advice}${isOwn ? '' : OTHER_ORIGIN}`, { cause: error });
  }
}

/** @param {Part} part */
export async function compilePart(part) {
  const url = installed(ADDRESSES[part]());
  try {
    // Compiling from bytes works whatever MIME type the host gives.
    return await WebAssembly.compile(await fetchPart(read(url)));
  } catch (error) {
    const name = url.protocol === 'data:' ? 'the built-in WebAssembly' : url.href;
    throw new Error(`Could not load ${name}: ${messageOf(error)}`, { cause: error });
  }
}

/** @param {Part} part Gives its bytes, for a sandbox, to which a compiled module cannot be sent. */
export function readPart(part) {
  return fetchPart(read(installed(ADDRESSES[part]())));
}

/** The text of standalone.js. */
export async function standaloneSource() {
  const { bytes } = await download(installed(new URL(STANDALONE_URL, import.meta.url)), () => {});
  return new TextDecoder().decode(bytes);
}

/** Before version 8, Vite's dev server copies a package's scripts to `.vite/deps`, but not its other files. */
function installed(/** @type {URL} */ { href }) {
  return new URL(href.replace('/node_modules/.vite/deps/', '/node_modules/protomdp/dist/'));
}

/**
 * @param {URL} url
 * @returns {Promise<BufferSource>}
 */
async function read(url) {
  const node = /** @type {any} */ (globalThis).process;
  if (url.protocol === 'file:' && node?.getBuiltinModule) {
    return node.getBuiltinModule('node:fs').promises.readFile(url);
  }
  // WebKit reuses a preload only for a `no-cors` request with credentials, which cannot read another origin.
  const own =
    url.origin === globalThis.location?.origin && (await fetch(url, { mode: 'no-cors', credentials: 'include' }));
  const response = own && own.type !== 'opaque' ? own : await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

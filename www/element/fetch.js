import { messageOf } from '../engine/errors.js';
import { checkSize } from '../engine/wasm.js';

/**
 * Downloads a scenario. The paths in it are relative to where it was found, after any redirect.
 * @param {URL} url
 */
export async function fetchScenario(url) {
  const { bytes, foundAt } = await download(url, true);
  return {
    file: { file: url.pathname.split('/').pop() || url.href, bytes },
    fetchFile: (/** @type {string} */ path) => fetchFile(path, foundAt),
  };
}

/**
 * A path may be an address, such as `m.csv?v=2`, or a file's name as the command line reads it, such
 * as `50% #2.csv`. Each reading is tried in turn, and a failure names the first.
 * @param {string} path
 * @param {string} base
 */
async function fetchFile(path, base) {
  const readings = /^(https?|data|blob):/i.test(path)
    ? [path]
    : [path.replaceAll('#', '%23'), path.replace(/[%#?:]/g, encodeURIComponent), path];
  let failure;
  for (const reading of new Set(readings)) {
    try {
      return (await download(new URL(reading, base), false)).bytes;
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}

/**
 * @param {URL} url
 * @param {boolean} isScenario
 */
async function download(url, isScenario) {
  const stop = new AbortController();
  try {
    const response = await fetch(url, { signal: stop.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    checkSize('it', Number(response.headers.get('content-length')), isScenario);
    // A server need not give the length, so the bytes are counted as they come.
    let size = 0;
    const bounded = new TransformStream({
      transform(chunk, output) {
        checkSize('it', (size += chunk.length), isScenario);
        output.enqueue(chunk);
      },
    });
    const reader = response.body?.pipeThrough(bounded).getReader();
    const chunks = [];
    for (let next; (next = await reader?.read()) && !next.done;) chunks.push(next.value);
    return { bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()), foundAt: response.url || url.href };
  } catch (error) {
    stop.abort();
    throw new Error(`Could not load ${url.href}: ${messageOf(error)}`, { cause: error });
  }
}

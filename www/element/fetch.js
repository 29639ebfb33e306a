import { messageOf } from '../engine/errors.js';
import { checkSize } from '../engine/wasm.js';

/**
 * Downloads a scenario. The paths in it are relative to its own address.
 * @param {URL} url
 */
export async function fetchScenario(url) {
  return {
    file: { file: url.pathname.split('/').pop() || url.href, bytes: await download(url, true) },
    fetchFile: (/** @type {string} */ path) => download(new URL(path, url), false),
  };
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
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    stop.abort();
    throw new Error(`Could not load ${url.href}: ${messageOf(error)}`, { cause: error });
  }
}

import { messageOf } from './errors.js';

/**
 * Downloads a file, and stops as soon as it is too large.
 * @param {URL} url
 * @param {(bytes: number) => unknown} checkSize Throws or rejects if that is too many.
 */
export async function download(url, checkSize) {
  const stop = new AbortController();
  try {
    const response = await fetch(url, { signal: stop.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    await checkSize(Number(response.headers.get('content-length')));
    // A server need not give the length, so the bytes are counted as they come.
    let size = 0;
    const bounded = new TransformStream({
      async transform(chunk, output) {
        await checkSize((size += chunk.length));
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

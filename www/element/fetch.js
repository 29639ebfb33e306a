import { download } from '../engine/download.js';
import { checkSize } from '../engine/wasm.js';

/**
 * Downloads a scenario. The paths in it are relative to where it was found, after any redirect.
 * @param {URL} url
 */
export async function fetchScenario(url) {
  const { bytes, foundAt } = await download(url, (size) => checkSize('it', size, true));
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
      return (await download(new URL(reading, base), (size) => checkSize('it', size, false))).bytes;
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}

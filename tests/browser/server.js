import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
};

/**
 * What a static host would answer for a path.
 * @param {string} folder
 * @param {string} path
 */
export async function staticFile(folder, path) {
  try {
    const file = join(resolve(folder), decodeURIComponent(path), path.endsWith('/') ? 'index.html' : '');
    if (file.startsWith(resolve(folder) + sep)) {
      return {
        status: 200,
        headers: { 'content-type': TYPES[extname(file)] ?? 'text/plain' },
        body: await readFile(file),
      };
    }
  } catch {
    // Whatever cannot be read is not found.
  }
  return { status: 404, headers: { 'content-type': 'text/plain' }, body: 'Not found' };
}

/**
 * Serves on loopback.
 * @param {(path: string) => ReturnType<typeof staticFile>} answer
 * @param {number} port 0 takes any free one.
 * @returns {Promise<{ url: string, close(): void }>}
 */
export function serve(answer, port = 0) {
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request.url.split('?')[0]);
    response.writeHead(status, { 'cache-control': 'no-cache', ...headers }).end(body);
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((resolve, reject) => {
    server
      .on('error', reject)
      .listen(port, '127.0.0.1', () => resolve({ url: `http://127.0.0.1:${server.address().port}/`, close }));
  });
}

// Writes dist/ from www/ and the two wasm builds. Run it through scripts/build.

import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build, transform } from 'esbuild';

/** @typedef {'page' | 'worker'} Profile */

/** @param {string} path */
const text = (path) => readFileSync(path, 'utf8');

/** @param {string} css */
const minifyCss = async (css) => (await transform(css, { loader: 'css', minify: true })).code.trim();

/**
 * @param {Profile} profile Whose bindings the bundle gets.
 * @param {Record<string, string>} constants The values of the names in www/src/bundler.d.ts.
 * @param {import('esbuild').BuildOptions} options
 */
function bundle(profile, constants, options) {
  /** @type {import('esbuild').Plugin} */
  const plugin = {
    name: 'protomdp',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /build\/worker\/protomdp\.js$/ }, () => ({ path: resolve(`build/${profile}/protomdp.js`) }));
      // By itself it has the worker's bindings, which one bundle could not hold beside the page's.
      onResolve({ filter: /core\/full-engine\.js$/ }, () =>
        profile === 'page' ? { path: resolve('build/full-engine.js') } : undefined,
      );
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await minifyCss(text(path)), loader: 'text' }));
    },
  };
  return build({
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    loader: { '.csv': 'text' },
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    plugins: [plugin],
    metafile: true,
    ...options,
  });
}

/** @param {Parameters<typeof bundle>} args */
async function bundleToText(...[profile, constants, options]) {
  return (await bundle(profile, constants, { ...options, write: false })).outputFiles?.[0].text ?? '';
}

/** @param {Profile} profile Copies its wasm under a name that changes with its contents. */
function publishWasm(profile) {
  const bytes = readFileSync(`build/${profile}/protomdp.wasm`);
  const name = `${profile}-${createHash('sha256').update(bytes).digest('hex').slice(0, 8)}.wasm`;
  writeFileSync(`dist/${name}`, bytes);
  return { url: `./${name}`, inline: `data:application/wasm;base64,${bytes.toString('base64')}` };
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const [page, worker] = [publishWasm('page'), publishWasm('worker')];
const WORKER_SOURCE = await bundleToText('worker', {}, { entryPoints: ['www/src/worker.js'], format: 'iife' });
await bundle('worker', {}, { entryPoints: ['www/src/core/full-engine.js'], outdir: 'build' });
const hosted = { WASM_URL: page.url, WORKER_WASM_URL: worker.url, WORKER_SOURCE };

const element = await bundle('page', hosted, { entryPoints: ['www/src/protomdp.js'], outdir: 'dist', splitting: true });
await bundle('worker', { ...hosted, WASM_URL: worker.url }, { entryPoints: ['www/src/headless.js'], outdir: 'dist' });
await bundle(
  'page',
  {},
  { entryPoints: ['www/src/page.js', 'www/src/embed.js'], outdir: 'dist', external: ['./protomdp.js'] },
);

const chunks = element.metafile?.outputs['dist/protomdp.js'].imports.filter(({ kind }) => kind === 'import-statement');
const preloads = ['protomdp.js', ...(chunks ?? []).map(({ path }) => basename(path))]
  .map((name) => `<link rel="modulepreload" href="${name}" />`)
  .join('');
for (const name of ['index.html', 'embed.html', 'example.html']) {
  writeFileSync(`dist/${name}`, text(`www/${name}`).replace('<!-- preloads -->', preloads));
}
const pageCss = await minifyCss(text('www/styles/page.css'));
writeFileSync('dist/page.css', pageCss);
cpSync('www/types', 'dist', { recursive: true });
for (const licence of ['LICENSE-MIT', 'LICENSE-APACHE']) cpSync(licence, `dist/${licence}`);

const inline = { WASM_URL: page.inline, WORKER_WASM_URL: worker.inline, WORKER_SOURCE };
const program = await bundleToText('page', inline, { entryPoints: ['www/src/page.js'] });
const offline = text('www/index.html')
  .replace('<!-- preloads -->', '')
  .replace('<link rel="stylesheet" href="page.css" />', () => `<style>${pageCss}</style>`)
  .replace(/<span id="hosted">.*?<\/span\s*>/s, '')
  .replace('<script type="module" src="page.js"></script>', () => `<script type="module">${program}</script>`);
writeFileSync('dist/offline.html', offline);

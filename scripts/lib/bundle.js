// Trunk's hook: bundles www/ around the module that Trunk has just built, in the folder that becomes dist/.

import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';
import { OLDEST } from '../../www/base/browsers.js';
import { poster } from './poster.js';
import { withGeneratedProse } from './prose.js';
import { split } from './split.js';

const out = process.env.TRUNK_STAGING_DIR;
/** The exports that a first screen never calls: the article's figures; and advice, and adding up a study. */
const LATER = {
  figures: /^(__wbg_)?figure_(?!consult$)/,
  rest: /^(__wbg_)?(answer|consultation|studies)_|^figure_consult$/,
};
const EMPTY_MODULE = Buffer.from('\0asm\x01\0\0\0');
const target = Object.entries(OLDEST).map(([browser, version]) => browser + version);

/** @param {string} css */
const compileCss = async (css) => (await transform(css, { loader: 'css', minify: true, target })).code.trim();

/** @param {string} path */
const text = (path) => readFileSync(path, 'utf8');

/** @type {(name: string, contents: string | Buffer) => void} */
const publish = (name, contents) => writeFileSync(join(out, name), contents);

/** @param {RegExp} pattern */
const staged = (pattern) => readdirSync(out).filter((name) => pattern.test(name));

/** @type {import('esbuild').Plugin} A module's styles are text, for it to adopt. */
const cssAsText = {
  name: 'css-as-text',
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await compileCss(text(path)), loader: 'text' }));
  },
};

/** @type {import('esbuild').Plugin} */
const entriesAsFiles = {
  name: 'entries-as-files',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\.\/(protomdp|figure)\.js$/ }, ({ path }) => ({
      path: `./${basename(path)}`,
      external: true,
    })),
};

/**
 * @param {string[]} entryPoints
 * @param {Record<string, unknown>} constants The values of the names in www/types/bundler.d.ts.
 * @param {import('esbuild').BuildOptions} [options]
 */
function bundle(entryPoints, constants, options) {
  return build({
    entryPoints,
    outdir: out,
    bundle: true,
    minify: true,
    format: 'esm',
    target,
    // Safari 15 can then read enough to say that it is too old.
    supported: { 'regexp-lookbehind-assertions': false },
    charset: 'utf8',
    loader: { '.csv': 'text' },
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    plugins: [cssAsText],
    metafile: true,
    ...options,
  });
}

/** @param {Parameters<typeof bundle>} args */
async function bundleToText(...[entryPoints, constants, options]) {
  return (await bundle(entryPoints, constants, { ...options, write: false })).outputFiles[0].text;
}

/** Moves the generated bindings to build/, where www/ imports them, and starts the module. */
async function adoptBindings(/** @type {Buffer} */ module) {
  mkdirSync('build', { recursive: true });
  for (const name of staged(/^protomdp-wasm.*\.(js|ts)$/)) {
    if (!name.includes('_bg'))
      cpSync(join(out, name), name.endsWith('.js') ? 'build/bindings.js' : 'build/bindings.d.ts');
    rmSync(join(out, name));
  }
  const bindings = text('build/bindings.js')
    // The bundle says where the wasm is. A second, unhashed address would mislead a host's bundler.
    .replace(/new URL\('[^']*\.wasm', import\.meta\.url\)/, 'undefined')
    // The later modules' exports will be added, and an instance's own are frozen.
    .replace('wasm = instance.exports;', 'wasm = { ...instance.exports };');
  writeFileSync('build/bindings.js', bindings);
  const wasm = await import(pathToFileURL('build/bindings.js').href);
  wasm.initSync({ module });
  return wasm;
}

/** @param {string[]} presets Publishes the types, without the bindings' classes and functions. */
function publishTypes(presets) {
  const shapes = text('build/bindings.d.ts').match(
    /^(\/\*\*\n( \*.*\n)+)?export (interface (?!Init)[^]*?^\}|type (?!\w*Init).*;)$/gm,
  );
  const names = `export type PresetName = ${presets.map((name) => `'${name}'`).join(' | ')};\n`;
  writeFileSync('build/shapes.d.ts', [...shapes, names].join('\n\n'));
  cpSync('build/shapes.d.ts', join(out, 'shapes.d.ts'));
  for (const name of ['protomdp.d.ts', 'figure.d.ts', 'headless.d.ts', 'scenario.d.ts']) {
    publish(name, text(`www/types/${name}`).replaceAll('../../build/', './'));
  }
}

const [wasmName] = staged(/\.wasm$/);
const whole = readFileSync(join(out, wasmName));
const isRelease = process.env.TRUNK_PROFILE === 'release';
const modules = isRelease ? split(whole, Object.values(LATER)) : [whole, ...Object.keys(LATER).map(() => EMPTY_MODULE)];
// Trunk's hash is of the whole, and the parts must fit each other however it is cut.
rmSync(join(out, wasmName));
const stem = `protomdp-${createHash('sha256').update(Buffer.concat(modules)).digest('hex').slice(0, 16)}`;
const parts = ['first', ...Object.keys(LATER)];
/** @param {string} part */
const fileOf = (part) => `${stem}-${part}.wasm`;
parts.forEach((part, place) => publish(fileOf(part), modules[place]));
/** @param {(part: string, module: Buffer) => string} urlOf */
const urls = (urlOf) =>
  Object.fromEntries(parts.map((part, place) => [`${part.toUpperCase()}_URL`, urlOf(part, modules[place])]));
const wasm = await adoptBindings(whole);
const { presets, examples } = wasm.catalogue();
publishTypes([...presets, ...examples].map(({ name }) => name));

const WORKER_SOURCE = await bundleToText(['www/engine/worker.js'], {}, { format: 'iife' });
const [entries, pages] = [
  ['protomdp.js', 'figure.js', 'headless.js'],
  ['page.js', 'embed.js', 'figure-frame.js'],
];
const hosted = {
  ...urls((part) => `./${fileOf(part)}`),
  WORKER_SOURCE,
  STABLE_NAMES: [...entries, ...pages, 'page.css'],
};
const sources = (/** @type {string[]} */ names) => names.map((name) => `www/${name}`);
// One graph, so that the entries share their modules, and with them the one wasm.
const { metafile } = await bundle(sources(entries), hosted, { splitting: true });
// In it, the pages' scripts would split off five more tiny files.
await bundle(sources(pages), {}, { plugins: [entriesAsFiles] });

/** @type {(html: string, entry: string) => string} Has a page ask at once for all that its element needs to start. */
function withPreloads(html, entry) {
  const [, { imports }] = Object.entries(metafile.outputs).find(([path]) => basename(path) === entry);
  const chunks = imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => basename(path));
  const scripts = [entry, ...chunks].map((name) => `<link rel="modulepreload" href="${name}" />`);
  const needed = entry === 'figure.js' ? ['first', 'figures'] : ['first'];
  const wasm = needed.map((part) => `<link rel="preload" as="fetch" href="${fileOf(part)}" />`);
  return html.replace('<!-- preloads -->', [...wasm, ...scripts].join(''));
}

const pageCss = (await bundleToText(['www/page/page.css'], {}, { plugins: [] })).trim();
const sheets = ['base/host', 'ui/controls', 'element/toolbar', 'element/first-screen', 'element/small-screens'].map(
  (name) => text(`www/${name}.css`),
);
const page = text(join(out, 'index.html')).replace(/<link data-trunk[^>]*>/, '');
sheets.push(`@media (prefers-color-scheme: dark) { ${text('www/base/dark.css').replace("[data-theme='dark']", '')} }`);
const picture = await poster(wasm, await compileCss(sheets.join('')), page.match(/<a slot=.*?<\/a\s*>/gs).join(''));
// Sites that show a link's preview want its full address, which only the host knows.
const index = withGeneratedProse(page, wasm)
  // A request for it would share the line with the wasm, and hold up the poster.
  .replace(/<link rel="stylesheet" href="page.css" ?\/?>/, () => `<style>${pageCss}</style>`)
  .replace('<!-- poster -->', () => picture)
  .replace('./preview.png', `${process.env.SITE_URL || '.'}/preview.png`);
cpSync('www/preview.png', join(out, 'preview.png'));
publish('page.css', pageCss);
publish('index.html', withPreloads(index, 'protomdp.js'));
for (const [name, tag, script, entry] of [
  ['embed.html', 'proto-mdp', 'embed.js', 'protomdp.js'],
  ['figure.html', 'proto-figure', 'figure-frame.js', 'figure.js'],
])
  publish(name, withPreloads(text('www/frame.html'), entry).replace('SCRIPT', script).replaceAll('ELEMENT', tag));
publish('example.html', text('www/example.html'));
for (const licence of ['LICENSE-MIT', 'LICENSE-APACHE']) cpSync(licence, join(out, licence));

const inline = {
  ...urls((_, module) => `data:application/wasm;base64,${module.toString('base64')}`),
  WORKER_SOURCE,
  STABLE_NAMES: [],
};
const program = await bundleToText(['www/page.js'], inline);
publish(
  'offline.html',
  index
    .replace(/<!-- preloads -->|<img src="preview.png"[^>]*>/g, '')
    .replace(/<span id="hosted">.*?<\/span\s*>/s, '')
    .replace('<script type="module" src="page.js"></script>', () => `<script type="module">${program}</script>`),
);

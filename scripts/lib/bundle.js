// Trunk's hook: bundles www/ around the module that Trunk has just built, in the folder that becomes dist/.

import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';
import { OLDEST } from '../../www/base/browsers.js';
import { writeEarlyWords } from './early-words.js';
import { poster } from './poster.js';
import { withGeneratedProse } from './prose.js';
import { found, replaced } from './replace.js';
import { editorLeftOut, elementsAlreadyLoaded, filesEmbedded, packed, selfContained } from './standalone.js';
import { partsOf } from './wasm/parts.js';

const out = process.env.TRUNK_STAGING_DIR;
const target = Object.entries(OLDEST).map(([browser, version]) => browser + version);

/** @param {string} css */
const compileCss = async (css) => (await transform(css, { loader: 'css', minify: true, target })).code.trim();

/** @param {string} path */
const text = (path) => readFileSync(path, 'utf8');

/** @type {(name: string, contents: string | Uint8Array) => void} */
const publish = (name, contents) => writeFileSync(join(out, name), contents);

/** @param {RegExp} pattern The names of Trunk's outputs that match it, of which there must be some. */
function staged(pattern) {
  const names = readdirSync(out).filter((name) => pattern.test(name));
  if (!names.length) throw new Error(`Trunk has written no file that matches ${pattern}.`);
  return names;
}

/** @param {string} path A style sheet, with the learners' colours filled in if it is one of the two themes. */
function styleSheet(path) {
  const theme = /** @type {const} */ ({ 'host.css': 'light', 'dark.css': 'dark' })[basename(path)];
  if (!theme) return text(path);
  const variables = learnerColours.map(
    ([id, colours]) => `--_${id}: var(--proto-mdp-${id}, #${colours[theme].toString(16).padStart(6, '0')});`,
  );
  return replaced(text(path), ["/* The build adds each learner's colour here. */", variables.join('')]);
}

/** @type {import('esbuild').Plugin} */
const cssAsStyles = {
  name: 'css-as-styles',
  setup: ({ onLoad }) => onLoad({ filter: /\.css$/ }, ({ path }) => ({ contents: styleSheet(path), loader: 'css' })),
};

/** @type {import('esbuild').Plugin} A module's styles are text, for it to adopt. */
const cssAsText = {
  name: 'css-as-text',
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await compileCss(styleSheet(path)),
      loader: 'text',
    }));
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
    loader: { '.csv': 'text', '.ftl': 'text' },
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
  for (const name of staged(/^protomdp-wasm.*\.(js|ts)$/)) {
    if (!name.includes('_bg'))
      cpSync(join(out, name), name.endsWith('.js') ? 'build/bindings.js' : 'build/bindings.d.ts');
    rmSync(join(out, name));
  }
  const bindings = replaced(
    text('build/bindings.js'),
    // The bundle says where the wasm is. A second, unhashed address would mislead a host's bundler.
    [/new URL\('[^']*\.wasm', import\.meta\.url\)/, 'undefined'],
    // The later parts' exports will be added, and an instance's own are frozen.
    ['wasm = instance.exports;', 'wasm = { ...instance.exports };'],
  );
  writeFileSync('build/bindings.js', bindings);
  const wasm = await import(pathToFileURL('build/bindings.js').href);
  wasm.initSync({ module });
  wasm.addLaterMessages();
  return wasm;
}

/** @param {string[]} presets Publishes the types, without the bindings' classes and functions. */
function publishTypes(presets) {
  const shapes = found(
    text('build/bindings.d.ts'),
    /^(\/\*\*\n( \*.*\n)+)?export (interface (?!Init)[^]*?^\}|type (?!\w*Init).*;)$/gm,
  );
  const names = `export type PresetName = ${presets.map((name) => `'${name}'`).join(' | ')};\n`;
  writeFileSync('build/shapes.d.ts', [...shapes, names].join('\n\n'));
  cpSync('build/shapes.d.ts', join(out, 'shapes.d.ts'));
  for (const name of ['protomdp.d.ts', 'figure.d.ts', 'headless.d.ts', 'scenario.d.ts']) {
    publish(name, text(`www/types/${name}`).replaceAll('../../build/', './'));
  }
}

/** Gathers every figure's chapters.json into one file, which www/ imports, and returns its contents. */
function collectChapters() {
  const files = readdirSync('src/article').map((folder) => `src/article/${folder}/chapters.json`);
  const chapters = files.filter(existsSync).map((file) => JSON.parse(text(file)));
  const all = Object.assign({}, ...chapters);
  writeFileSync('build/chapters.json', JSON.stringify(all));
  return all;
}

/** Gathers the text of the learners that the editor starts from. As a constant, it would be in the first download. */
function collectLearners() {
  const all = ['fixed-plan', 'thompson', 'rpo-aas'].map((name) => [name, text(`examples/${name}.js`)]);
  writeFileSync('build/example-learners.json', JSON.stringify(Object.fromEntries(all)));
}

const [wasmName] = staged(/\.wasm$/);
const whole = readFileSync(join(out, wasmName));
mkdirSync('build', { recursive: true });
const parts = await partsOf(whole, process.env.TRUNK_PROFILE === 'release');
// Trunk's hash is of the whole, and the parts must fit each other however it is cut.
rmSync(join(out, wasmName));
const hash = createHash('sha256').update(Buffer.concat(parts.map(([, module]) => module)));
const stem = `protomdp-${hash.digest('hex').slice(0, 16)}`;
/** @param {string} part */
const fileOf = (part) => `${stem}-${part}.wasm`;
for (const [part, module] of parts) publish(fileOf(part), module);
const wasm = await adoptBindings(whole);
const { presets, examples, maps, learnerColours } = wasm.builtIns();
// It imports the bindings, which have only just been written.
const { english } = await import('../../www/engine/words.js');
writeEarlyWords(collectChapters(), english);
collectLearners();
cpSync('www/words', join(out, 'words'), { recursive: true });
publishTypes([...presets, ...examples, ...maps].map(({ name }) => name));

const WORKER_SOURCE = await bundleToText(['www/engine/worker.js'], {}, { format: 'iife' });
const [entries, pages] = [
  ['protomdp.js', 'figure.js', 'headless.js'],
  ['page.js', 'embed.js', 'figure-frame.js'],
];
const shared = {
  WORKER_SOURCE,
  SANDBOX_SOURCE: await bundleToText(
    ['www/lab/yours/sandbox-worker.js'],
    {},
    { format: 'iife', banner: { js: '"use strict";' } },
  ),
  MAP_PRESETS: maps.map(({ name }) => name),
};
const hosted = {
  ...Object.fromEntries(parts.map(([part]) => [`${part.toUpperCase()}_URL`, `./${fileOf(part)}`])),
  STANDALONE_URL: './standalone.js',
  ...shared,
  STABLE_NAMES: [...entries, ...pages, 'page.css'],
};
const sources = (/** @type {string[]} */ names) => names.map((name) => `www/${name}`);
// One graph, so that the entries share their modules, and with them the one wasm.
const { metafile } = await bundle(sources(entries), hosted, { splitting: true });
// In it, the pages' scripts would split off five more tiny files.
await bundle(sources(pages), {}, { plugins: [entriesAsFiles] });

const loadFailure = `<script>${(await bundleToText(['www/page/load-failure.js'], {}, { format: 'iife' })).trim()}</script>`;

/** @type {(html: string, entry: string) => string} Has a page ask at once for all that its element needs to start, and say so if that fails. */
function withPreloads(html, entry) {
  const [, { imports }] = Object.entries(metafile.outputs).find(([path]) => basename(path) === entry);
  const chunks = imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => basename(path));
  const scripts = [entry, ...chunks].map((name) => `<link rel="modulepreload" href="${name}" />`);
  const needed = entry === 'figure.js' ? ['first', 'player', 'studies', 'figures'] : ['first'];
  const wasm = needed.map((part) => `<link rel="preload" as="fetch" href="${fileOf(part)}" />`);
  return replaced(html, ['<!-- preloads -->', [...wasm, ...scripts].join('')], ['<!-- load failure -->', loadFailure]);
}

const pageCss = (await bundleToText(['www/page/page.css'], {}, { plugins: [cssAsStyles] })).trim();
const sheets = ['base/host', 'ui/controls', 'element/toolbar', 'element/first-screen', 'element/small-screens'].map(
  (name) => styleSheet(`www/${name}.css`),
);
const page = text(join(out, 'index.html'));
const dark = replaced(styleSheet('www/base/dark.css'), ["[data-theme='dark']", '']);
sheets.push(`@media (prefers-color-scheme: dark) { ${dark} }`);
const picture = await poster(
  wasm,
  english,
  await compileCss(sheets.join('')),
  found(page, /<a slot=.*?<\/a\s*>/gs).join(''),
);
const index = replaced(
  withGeneratedProse(page, wasm, english),
  // A request for it would compete with the wasm, and hold up the poster.
  [/<link rel="stylesheet" href="page.css" ?\/?>/, `<style>${pageCss}</style>`],
  ['<!-- poster -->', picture],
  // Sites that show a link's preview want its full address, which only the host knows.
  ['./preview.png', `${process.env.SITE_URL || '.'}/preview.png`],
);
cpSync('www/preview.png', join(out, 'preview.png'));
publish('page.css', pageCss);
publish('index.html', withPreloads(index, 'protomdp.js'));
for (const [name, tag, script, entry] of [
  ['embed.html', 'proto-mdp', 'embed.js', 'protomdp.js'],
  ['figure.html', 'proto-figure', 'figure-frame.js', 'figure.js'],
])
  publish(name, replaced(withPreloads(text('www/frame.html'), entry), ['SCRIPT', script], [/ELEMENT/g, tag]));
// Without this, `npx serve` redirects embed.html and figure.html to addresses that lack their queries.
publish('serve.json', JSON.stringify({ cleanUrls: ['/'] }));
publish('example.html', text('www/example.html'));
for (const licence of ['LICENSE-MIT', 'LICENSE-APACHE']) cpSync(licence, join(out, licence));

const PACKED_PARTS = packed(parts);
/** @param {import('esbuild').Plugin[]} plugins */
async function asOneScript(...plugins) {
  const options = { format: 'iife', charset: 'ascii', plugins: [cssAsText, filesEmbedded, ...plugins] };
  return selfContained(await bundleToText(['www/standalone.js'], { PACKED_PARTS, ...shared }, options));
}
publish('standalone.js', await asOneScript(editorLeftOut));
const withEditor = await asOneScript();
const program = await bundleToText(['www/page.js'], {}, { plugins: [elementsAlreadyLoaded] });
publish(
  'offline.html',
  replaced(
    index,
    ['<!-- preloads -->', ''],
    [/<img src="preview.png"[^>]*>/g, ''],
    [/<span id="hosted"\s*>.*?<\/span\s*>/s, ''],
    // The page's script goes first, since it sets the attributes that the elements start from.
    [
      /<script type="module" src="page.js".*?<\/script>/,
      [program, withEditor].map((code) => `<script type="module">${code}</script>`).join(''),
    ],
  ),
);

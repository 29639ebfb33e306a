// What turns the elements' bundle into dist/standalone.js: one classic script that fetches nothing.

import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

/** @type {import('esbuild').Plugin} */
export const filesEmbedded = {
  name: 'files-embedded',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/hosted-files\.js$/ }, () => ({ path: resolve('www/engine/embedded-files.js') })),
};

/** @type {import('esbuild').Plugin} */
export const editorLeftOut = {
  name: 'editor-left-out',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/yours\/section\.js$/ }, () => ({ path: resolve('www/lab/yours/left-out.js') })),
};

/** @type {import('esbuild').Plugin} For a page that has standalone.js too. Importing an element waits for that. */
export const elementsAlreadyLoaded = {
  name: 'elements-already-loaded',
  setup: ({ onLoad }) =>
    onLoad({ filter: /www[/\\](protomdp|figure)\.js$/ }, () => ({
      contents: "await customElements.whenDefined('proto-figure'); export {};",
    })),
};

/** @param {[string, Uint8Array][]} parts Gives each part of the wasm as gzip in base64, by its name. */
export function packed(parts) {
  return Object.fromEntries(parts.map(([name, module]) => [name, gzipSync(module, { level: 9 }).toString('base64')]));
}

/**
 * Wraps a bundle in a named function, whose text is how Share copies the script into a file. The result must survive
 * being pasted into any page, whatever its encoding.
 * @param {string} bundle
 */
export function selfContained(bundle) {
  // esbuild leaves the characters of regular expressions as they are, and the start of an HTML comment too.
  const code = bundle
    .replaceAll('<!--', '<!\\x2d-')
    .replace(/[^\t\n -~]/g, (own) => `\\u${own.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const unsafe = code.match(/<\/script/i);
  if (unsafe)
    throw new Error(`standalone.js cannot be pasted inline: ${code.slice(unsafe.index - 40, unsafe.index + 40)}`);
  const notice = '/*! protomdp, MIT or Apache-2.0. It defines the elements proto-mdp and proto-figure. */';
  return `(function protomdpStandalone() {\n${notice}\n${code}})();\n`;
}

// Cuts the wasm into parts, so that the first screen does not wait for code that it never runs.
// Binaryen's wasm-split does the same, but its npm package leaves that tool out.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FEATURES = ['bulk-memory', 'multivalue', 'nontrapping-float-to-int', 'reference-types', 'sign-ext', 'simd'];
const TIDYING = ['--remove-unused-module-elements', '--generate-stack-ir', '--optimize-stack-ir'];
/** A function with fewer lines is copied, which costs less than to import it and is quicker to call. */
const SHORT = 30;

/**
 * The first module keeps the memory, the tables, and every function that a table or one of its exports can reach, so
 * it is whole by itself. It also keeps what two later ones share.
 * Each later one has some other exports, and imports what it can from the first, as `first`.
 * @param {Buffer} module Without names, so that Binaryen numbers its functions.
 * @param {RegExp[]} parts Each matches the exports that move to one later module.
 */
export function split(module, parts) {
  // Binaryen starts each field of a module on a line of its own, after one space.
  const fields = String(binaryen('wasm-dis', module))
    .replace(/^ ;;.*\n|^\)\s*$/gm, '')
    .split(/^ (?=\()/m);
  const all = (/** @type {string} */ kind) => fields.filter((field) => field.startsWith(`(${kind} `));
  const functions = new Map(
    [...all('import'), ...all('func')].map((field) => [field.match(/\(func ([\w$]+)/)[1], field]),
  );
  const later = parts.map((part) => all('export').filter((field) => part.test(field.split('"')[1])));
  const kept = fields.filter((field) => !later.flat().includes(field));

  /**
   * The functions that some fields lead to, without looking into those where it `stops`.
   * @type {(from: string[], stops: (name: string) => boolean) => Set<string>}
   */
  const reached = (from, stops) => {
    const used = (/** @type {string} */ field) => [...field.matchAll(/(?:call|func) (\$[\w$]+)/g)].map((own) => own[1]);
    const found = new Set(from.flatMap(used));
    for (const name of found) if (!stops(name)) used(functions.get(name)).forEach((other) => found.add(other));
    return found;
  };
  const inTables = all('elem').flatMap((field) => field.split(') func ')[1].match(/\$[\w$]+/g));
  const roots = [...all('export').filter((field) => kept.includes(field)), ...inTables.map((name) => `func ${name}`)];
  const reaches = [roots, ...later].map((from) => reached(from, () => false));
  const isInFirst = (/** @type {string} */ name) =>
    reaches[0].has(name) || reaches.filter((own) => own.has(name)).length > 1;
  const isImported = (/** @type {string} */ name) =>
    functions.get(name).startsWith('(import') || (isInFirst(name) && functions.get(name).split('\n').length > SHORT);
  const needs = later.map((exports) => reached(exports, isImported));
  const neededBy = (/** @type {Set<string>[]} */ some) =>
    [...functions.keys()].filter((name) => some.some((needed) => needed.has(name)));

  // What an import says of a field is its heading, without a global's value or a parameter's name.
  const shared = [
    ...[...all('memory'), ...all('table')].map((field) => field.trim()),
    ...all('global').map((field) => field.replace(/ \(\w+\.const .*/s, ')')),
    ...neededBy(needs)
      .filter(isImported)
      .map((name) => {
        const types =
          functions
            .get(name)
            .split('\n')[0]
            .match(/\((param|result) [^)]*\)/g) ?? [];
        return `(func ${name} ${types.join(' ').replace(/\$\w+ /g, '')})`;
      }),
  ];
  const exports = shared.map((heading, index) => `(export "${index}" ${heading.match(/^\(\w+ \S+/)[0]}))`);
  const imports = shared.map((heading, index) => `(import "first" "${index}" ${heading})`);
  const own = (/** @type {Set<string>} */ needed) =>
    neededBy([needed])
      .filter((name) => !isImported(name))
      .map((name) => functions.get(name));
  const texts = [
    [...kept, ...exports],
    ...later.map((moved, part) => ['(module', ...all('type'), ...imports, ...moved, ...own(needs[part])]),
  ];
  return texts.map((text) => binaryen('wasm-opt', `${text.join('\n')})`, ...TIDYING));
}

/**
 * @param {string} tool
 * @param {Buffer | string} input
 * @param {...string} flags
 */
function binaryen(tool, input, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'protomdp-'));
  try {
    const [from, to] = [join(folder, 'in'), join(folder, 'out')];
    writeFileSync(from, input);
    const features = FEATURES.map((name) => `--enable-${name}`);
    execFileSync(`node_modules/.bin/${tool}`, [from, '-o', to, ...features, ...flags], { stdio: 'inherit' });
    return readFileSync(to);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// Runs wasm-opt. Trunk could, but it would hand over the linker's sections, which wasm-opt cannot handle.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { keepingSections } from './binary.js';

const FEATURES = ['bulk-memory', 'multivalue', 'nontrapping-float-to-int', 'reference-types', 'sign-ext', 'simd'];
/** These favour the gzipped size. */
const OPTIONS = `--strip-producers --strip-target-features --low-memory-unused --zero-filled-memory
  --one-caller-inline-max-function-size=100 --skip-pass=merge-similar-functions --skip-pass=code-folding
  --skip-pass=local-cse --flatten --rereloop -Oz --reorder-functions-by-name`.split(/\s+/);

/** @param {Uint8Array} module */
export function optimise(module) {
  const file = 'build/optimised.wasm';
  writeFileSync(
    file,
    keepingSections(module, (key) => typeof key === 'number' || key === 'name'),
  );
  const flags = [...FEATURES.map((name) => `--enable-${name}`), ...OPTIONS];
  // Through Node, since npm's launcher for it is a shell script.
  execFileSync(process.execPath, ['node_modules/binaryen/bin/wasm-opt', file, '-o', file, ...flags], {
    stdio: 'inherit',
  });
  return readFileSync(file);
}

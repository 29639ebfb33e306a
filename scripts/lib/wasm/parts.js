// Turns the module that Trunk has built into the parts that the page downloads.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { optimise } from './optimise.js';

/** The exports that playback does not call, by the part of the wasm that has them, in order of download. */
const LATER = {
  // Tables and maps, and what the player shows or saves only on request.
  player: [
    /^validscenario_(new|notes|trace)$/,
    /^(__wbg_)?trace_/,
    /^(addLaterMessages|catalogueFaults|decode|surveyColumns|svg|thumbnail)$/,
    /^run_(admit|caveat|details|enter|figure|mapPlace|seconds|setMeans|slide|\w+Csv)$/,
    /^studyOutline$/,
  ],
  studies: [/^(__wbg_)?studies_/, /^validscenario_(play|withYours)$/],
  figures: [/^(__wbg_)?figure_/],
  // The Lab's advice, and the reader's own learner.
  rest: [/^(__wbg_)?(answer|consultation|referee)_/],
};
const EMPTY_MODULE = Buffer.from('\0asm\x01\0\0\0');

/**
 * @param {Uint8Array} module
 * @param {boolean} isRelease A debug build stays whole, and its later parts are empty.
 * @returns {Promise<[string, Uint8Array][]>} Each part, after its name.
 */
export async function partsOf(module, isRelease) {
  const names = ['first', ...Object.keys(LATER)];
  if (!isRelease) return names.map((name, place) => [name, place ? EMPTY_MODULE : module]);
  // Binaryen takes seconds to load.
  const { split } = await import('./split.js');
  const parts = split(optimise(module), readFileSync(linkedPath()), Object.values(LATER));
  return names.map((name, place) => [name, parts[place]]);
}

/** Where Cargo has put the release build, before wasm-bindgen's changes. */
function linkedPath() {
  const metadata = execFileSync('cargo', ['metadata', '--no-deps', '--format-version=1'], { encoding: 'utf8' });
  return join(JSON.parse(metadata).target_directory, 'wasm32-unknown-unknown/wasm/protomdp-wasm.wasm');
}

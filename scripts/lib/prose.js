// The parts of the article that come from the crate, written into its HTML so that they read without scripts.

import { readFileSync } from 'node:fs';
import './dom.js';
import { replaced } from './replace.js';
import { verdictMarks } from '../../www/article/verdicts.js';
import { codeLines } from '../../www/ui/pseudocode.js';

/**
 * @param {string} page
 * @param {typeof import('../../build/bindings.js')} wasm
 * @param {import('../../www/engine/words.js').Words} words
 */
export function withGeneratedProse(page, wasm, { say, phrasebook }) {
  const { verdicts } = JSON.parse(readFileSync('src/article/study/overview.json', 'utf8'));
  const { lines } = new wasm.Figure('the-algorithm', undefined, phrasebook).text().code;
  return replaced(
    page,
    ['<!-- algorithm -->', codeLines(() => ({ lines, current: null })).outerHTML],
    ['<!-- verdicts -->', verdictMarks(verdicts, say).outerHTML],
  );
}

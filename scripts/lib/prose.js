// The parts of the article that come from the crate, written into its HTML so that they read without scripts.

import { readFileSync } from 'node:fs';
import './dom.js';
import { replaced } from './replace.js';
import { verdictMarks } from '../../www/article/verdicts.js';
import { codeLines } from '../../www/ui/pseudocode.js';

/**
 * @param {string} page
 * @param {typeof import('../../build/bindings.js')} wasm
 */
export function withGeneratedProse(page, wasm) {
  const { verdicts } = JSON.parse(readFileSync('src/article/study/overview.json', 'utf8'));
  const { lines } = new wasm.Figure('the-algorithm').text().code;
  return replaced(
    page,
    ['<!-- algorithm -->', codeLines(() => ({ lines, current: null })).outerHTML],
    ['<!-- verdicts -->', verdictMarks(verdicts).outerHTML],
  );
}

// Which dropped file is which. A name is only a hint: "restart.csv" may well hold models.

import { surveyColumns } from '../../engine/wasm.js';
import { topOf } from '../../ui/files.js';

/** Models need more columns than this, and a start distribution no more. */
const MOST_START_COLUMNS = 3;

/** @typedef {Partial<Record<string, File[]>>} Parts By `log`, `initial`, `truth`, `models` or `scenario`. */

/**
 * @param {File[]} files
 * @param {string} [aimedAt] The part whose box a single file was dropped on, or `form` for the rest of the form.
 */
export async function sortDropped(files, aimedAt) {
  /** @type {Parts} */
  const parts = {};
  const isScenario = aimedAt !== 'log' && files.some(({ name }) => /\.json$/i.test(name));
  for (const file of files) {
    let part = aimedAt && aimedAt !== 'form' ? aimedAt : await guessPart(file, files.length > 1);
    if (aimedAt === 'form' && part === 'log') part = 'models';
    if (isScenario && part !== 'log') part = 'scenario';
    (parts[part] ??= []).push(file);
  }
  // With no other models dropped, a file named as the truth is taken as the models.
  if (!parts.models && !aimedAt && parts.truth) [parts.models, parts.truth] = [parts.truth, undefined];
  return parts;
}

/**
 * @param {File} file
 * @param {boolean} hasCompany
 */
async function guessPart(file, hasCompany) {
  const isNamed = (/** @type {string} */ words) => new RegExp(`(?<![a-z])(${words})(?![a-z])`, 'i').test(file.name);
  const { columns, isClear } = surveyColumns(file.name, await topOf(file), '{}');
  if (isNamed('logs?|moves|visits') && !isClear && !/\.json$/i.test(file.name)) return 'log';
  if (/initial|start/i.test(file.name) && columns.length <= MOST_START_COLUMNS) return 'initial';
  return hasCompany && isNamed('true|truth') ? 'truth' : 'models';
}

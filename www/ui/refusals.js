// The validator speaks of a scenario's JSON. Beside a form's field, the reader needs the form's words.

import { builtIns } from '../engine/load.js';
import { english } from '../engine/words.js';
import { grouped } from './dom.js';

/** @type {[RegExp, string][]} */
const WORDINGS = [
  // What was typed is still in its field, and may be in other units.
  [/^(must be .*?), not .*/, '$1'],
  [/must be a list of (\d+) to (\d+)/, 'there must be from $1 to $2 theories'],
  [/1e15/, 'a million billion'],
  [/prototypes/, 'theories'],
  [/give either start or initial/, 'give either this or a start distribution'],
];

/**
 * @param {string} reason
 * @param {string} field
 */
export function inPlainWords(reason, field) {
  if (field === 'agents' && reason.includes('a list of')) return 'at least one learner must take part.';
  let words = WORDINGS.reduce((text, wording) => text.replace(...wording), reason);
  // A map's chances are typed as percentages.
  if (/^(world\.success\[\d+\]|truth\.success)$/.test(field)) words = words.replace(/ to 1$/, ' to 100');
  for (const id of builtIns().learners) words = words.replace(new RegExp(`^${id} `), `${english.learner(id).name} `);
  return `${words.replace(/\b\d{4,}\b(?!")/g, (digits) => grouped(Number(digits)))}.`;
}

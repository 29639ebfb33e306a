/** @import { TextTable } from '../types/internal.js' */
import { h } from './dom.js';

/** @param {TextTable} table */
export function renderTable({ caption, head, rows }) {
  const heading = (/** @type {string} */ text) => h('th', { scope: 'col' }, text);
  /** @param {string[]} cells */
  const row = ([first, ...rest]) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, first),
      rest.map((text) => h('td', {}, text)),
    );
  return h(
    'table',
    {},
    h('caption', {}, caption),
    h('thead', {}, h('tr', {}, head.map(heading))),
    h('tbody', {}, rows.map(row)),
  );
}

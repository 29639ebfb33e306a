// The table under the chart. It names the curves, and a row picks the rival.

/** @import { Score } from '../types/internal.js' */
/** @import { Shown } from './layout.js' */
import { button, fill, h } from '../ui/dom.js';
import { watch } from '../ui/reactive.js';

/** @param {Shown} store */
export function scoreboard(store) {
  const scores = () => store.frame?.scoreboard.scores ?? [];
  const headings = ['learner', () => store.frame?.scoreboard.counted, 'avg. so far'];
  const [head, body] = [h('tr', {}, ...headings.map((text) => h('th', { scope: 'col' }, text))), h('tbody')];
  const element = h('div', { class: 'scoreboard' }, h('table', {}, h('thead', {}, head), body));
  watch(
    () => scores().map(({ agent }) => agent),
    (agents) => {
      fill(body, ...scores().map((first, place) => row(store, () => scores()[place] ?? first)));
      element.style.setProperty('--_rows', String(agents.length + 1));
    },
  );
  return element;
}

/** @type {(store: Shown, score: () => Score) => HTMLElement} */
function row(store, score) {
  const { agent, name, acronym, method } = score();
  const pick = button('', () => store.setView({ rival: agent }), {
    'aria-label': `Compare with ${name}`,
    'aria-pressed': () => score().prominence === 'rival',
  });
  const names = [h('b', {}, name), h('span', {}, acronym), h('span', { class: 'method' }, method)];
  const count = h('td', { class: () => score().hasDipped && 'dipped' }, () => score().count);
  const cells = [h('th', { scope: 'row' }, names, pick), count, h('td', {}, () => score().average)];
  const element = h('tr', { class: () => score().prominence }, cells);
  element.style.setProperty('--_agent', `var(--_${agent})`);
  return element;
}

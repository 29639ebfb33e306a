// The table under the chart. It names the curves, and a row picks the rival.

/** @import { AgentId, Score, Scoreboard } from '../types/internal.js' */
import { fill, h, setText } from '../ui/dom.js';

export function scoreboard() {
  const [counted, body] = [h('th', { scope: 'col' }), h('tbody')];
  const head = h('tr', {}, h('th', { scope: 'col' }, 'learner'), counted, h('th', { scope: 'col' }, 'avg. so far'));
  /** @type {ReturnType<typeof row>[]} */
  let rows = [];
  let lineup = '';
  const board = {
    element: h('div', { class: 'scoreboard' }, h('table', {}, h('thead', {}, head), body)),
    /** @type {(agent: AgentId) => void} */
    onPick: () => {},
    /** @param {Scoreboard} shown */
    show({ counted: heading, scores }) {
      const names = String(scores.map(({ agent }) => agent));
      if (names !== lineup) {
        [lineup, rows] = [names, scores.map((score) => row(score, () => board.onPick(score.agent)))];
        fill(
          body,
          rows.map(({ element }) => element),
        );
        board.element.style.setProperty('--_rows', String(rows.length + 1));
      }
      setText(counted, heading);
      rows.forEach(({ show }, index) => show(scores[index]));
    },
  };
  return board;
}

/**
 * @param {Score} score
 * @param {() => void} onclick
 */
function row({ agent, name, acronym, method }, onclick) {
  const [count, average] = [h('td'), h('td')];
  const pick = h('button', { type: 'button', 'aria-label': `Compare with ${name}`, onclick });
  const names = [h('b', {}, name), h('span', {}, acronym), h('span', { class: 'method' }, method)];
  const element = h('tr', {}, h('th', { scope: 'row' }, names, pick), count, average);
  element.style.setProperty('--_agent', `var(--_${agent})`);
  /** @param {Score} score */
  const show = (score) => {
    if (element.className !== score.prominence) {
      element.className = score.prominence;
      pick.setAttribute('aria-pressed', String(score.prominence === 'rival'));
    }
    count.classList.toggle('dipped', score.hasDipped);
    setText(count, score.count);
    setText(average, score.average);
  };
  return { element, show };
}

/** @import { Bars, Block } from '../types/internal.js' */
/** @import { Demo } from '../element/demo.js' */
import { scroller } from './boxes.js';
import { h } from './dom.js';
import { track } from './reactive.js';
import { renderTable } from './table.js';
import { renderFormula } from './mathml.js';

/** While playing, numbers change no faster than this. */
const REFRESH_MILLISECONDS = 200;

/** @param {Bars} picture */
function renderBars({ caption, bars }) {
  const rows = bars.flatMap(({ label, value, length, role }) => {
    const bar = h('i', { class: role });
    bar.style.width = `${100 * length}%`;
    return [h('div', {}, label, ' ', h('b', {}, value)), bar];
  });
  return h('figure', { class: 'bars' }, h('figcaption', {}, caption), rows);
}

/** @param {Block} block */
function renderBlock(block) {
  if ('heading' in block) return h('h3', {}, block.heading);
  if ('text' in block) return h('p', {}, block.text);
  if ('warning' in block) return h('p', { class: 'warning' }, block.warning);
  if ('formula' in block) return h('p', { class: 'formula' }, renderFormula(block.formula));
  if ('bars' in block) return renderBars(block.bars);
  return scroller(block.table.caption, renderTable(block.table));
}

/** Blocks from Rust as HTML. Only those that changed are made again. */
export class Report {
  element = h('div', { class: 'report' });
  /** @type {string[]} */
  #shown = [];

  /** @param {Block[]} blocks */
  show(blocks) {
    const { children } = this.element;
    const keys = blocks.map((block) => JSON.stringify(block));
    blocks.forEach((block, index) => {
      if (keys[index] === this.#shown[index]) return;
      const [old, fresh] = [children[index], renderBlock(block)];
      if (!old) this.element.append(fresh);
      // A table's scroll box is reused, which keeps the focus and the scroll position.
      else if (old.className === 'scroll' && fresh.className === 'scroll') {
        old.setAttribute('aria-label', fresh.getAttribute('aria-label') ?? '');
        old.replaceChildren(...fresh.children);
      } else old.replaceWith(fresh);
    });
    while (children.length > blocks.length) children[blocks.length].remove();
    this.#shown = keys;
  }
}

/**
 * A report that follows the run.
 * @param {Demo} demo
 * @param {'inspector' | 'guarantees' | 'tables'} name
 */
export function liveReport({ store }, name) {
  const report = new Report();
  let shownAt = -Infinity;
  track(() => {
    const blocks = store.frame?.[name];
    if (!blocks || (store.playing && performance.now() - shownAt < REFRESH_MILLISECONDS)) return;
    shownAt = performance.now();
    report.show(blocks);
  });
  return report.element;
}

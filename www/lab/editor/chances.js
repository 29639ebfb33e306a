// Sliders and fields for the chances that “up” and “right” succeed.

/** @import { Success } from '../../types/internal.js' */
/** @import { Editor } from './editor.js' */
/** @import { Binding } from '../../ui/bind.js' */
import { h } from '../../ui/dom.js';

/**
 * A row of controls for one pair of chances.
 * @param {Editor} editor
 * @param {string} name
 * @param {Binding<Success>} binding
 */
export function chances({ form }, name, { get, set }) {
  const controls = ['up', 'right'].map((move, action) => {
    /** @type {Binding<number>} */
    const binding = {
      get: () => get()[action],
      set: (z, gesture) => set(action ? [get()[0], z] : [z, get()[1]], gesture),
    };
    const label = `${name}: ${move} works`;
    return h(
      'td',
      {},
      h(
        'div',
        { class: 'chance' },
        form.slider(label, binding, [0, 1, 0.01]),
        form.input(label, binding, { digits: 3 }),
      ),
    );
  });
  return h('tr', {}, h('th', { scope: 'row' }, name), controls);
}

/** @param {HTMLElement[]} lines */
export function chanceTable(lines) {
  const head = h(
    'tr',
    {},
    h('td'),
    h('th', { scope: 'col' }, '“up” works'),
    h('th', { scope: 'col' }, '“right” works'),
  );
  return h('table', { class: 'chances' }, h('tbody', {}, head, lines));
}

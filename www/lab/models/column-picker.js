// Shows which column of a file is which, and asks where the parser cannot tell.

/** @import { Role, Survey } from '../../../build/shapes.js' */
import { bind } from '../../ui/bind.js';
import { fill, h } from '../../ui/dom.js';
import { labelled, row } from '../../ui/form.js';
import { reactive, track, watch } from '../../ui/reactive.js';

/** The value of a menu that has yet to be answered. No heading has a line break alone. */
const UNCLEAR = '\n';

/** @typedef {Partial<Record<Role, string>>} Chosen Only what the user picked: the rest is left to the parser. */

/**
 * @param {(chosen: Chosen) => Survey | undefined} survey Tracked.
 * @param {object} [options]
 * @param {string} [options.of] Names the file to a screen reader.
 * @param {() => void} [options.changed]
 * @param {HTMLElement} [options.more] Stands after the menus.
 * @param {() => boolean} [options.hasShortcut] Whether the question can be answered without opening the menus.
 */
export function columnPicker(survey, { of, changed, more, hasShortcut } = {}) {
  const state = reactive({
    chosen: /** @type {Chosen} */ ({}),
    survey: /** @type {Survey | undefined} */ (undefined),
  });
  track(() => void (state.survey = survey(state.chosen)));
  const columns = () => state.survey?.columns ?? [];

  /** A role's column. A choice shows at once, before the worker's new survey arrives. @param {Role} role */
  function columnOf(role) {
    const chosen = state.chosen[role];
    if (chosen === '' || columns().some(([value]) => value === chosen)) return /** @type {string} */ (chosen);
    return state.survey?.roles.find(([own]) => own === role)?.[2] ?? UNCLEAR;
  }

  /**
   * @param {Role} role
   * @param {string} column
   */
  function choose(role, column) {
    // Choosing only a cost would drop the detected reward column, so that is chosen too.
    const reward = role === 'cost' && columnOf('reward') !== UNCLEAR ? { reward: columnOf('reward') } : {};
    // A column has one role, so it loses its previous one. Only `reset` may share a column.
    const stays = (/** @type {string[]} */ [own, other]) =>
      !column || other !== column || [own, role].includes('reset');
    const kept = Object.entries({ ...reward, ...state.chosen }).filter(stays);
    set({ ...Object.fromEntries(kept), [role]: column });
  }

  /** @param {Chosen} chosen */
  function set(chosen) {
    state.chosen = chosen;
    changed?.();
  }

  /** @type {(role: Survey['roles'][number]) => HTMLElement} */
  function menu([role, meaning]) {
    const label = meaning[0].toUpperCase() + meaning.slice(1);
    const select = h(
      'select',
      { 'aria-label': `${label} column${of ? ` of ${of}` : ''}`, 'aria-invalid': () => columnOf(role) === UNCLEAR },
      h('option', { value: UNCLEAR, disabled: true }, 'choose…'),
      h('option', { value: '' }, 'none'),
      columns().map(([value, text]) => h('option', { value }, text)),
    );
    return labelled(label, bind(select, { get: () => columnOf(role), set: (column) => choose(role, column) }));
  }

  const menus = row();
  const verdict = () => (state.survey?.isClear ? ': all found' : ': say which is which');
  const summary = h('summary', {}, 'Columns', h('span', { class: 'muted', role: 'status' }, verdict));
  const details = h('details', {}, summary, menus);
  const note = h('p', { class: 'muted', hidden: () => !state.survey?.note }, () => state.survey?.note ?? '');
  watch(columns, () => fill(menus, state.survey?.roles.map(menu) ?? [], more ?? []));
  track(() => columns().length && !state.survey?.isClear && !hasShortcut?.() && (details.open = true));

  return {
    element: h('div', { class: 'column-picker', hidden: () => !columns().length }, details, note),
    chosen: () => (Object.keys(state.chosen).length ? state.chosen : undefined),
    add: (/** @type {Chosen} */ more) => set({ ...state.chosen, ...more }),

    /** @param {Chosen} [chosen] Replaces the choices, which were made for another file. */
    reset(chosen = {}) {
      [state.chosen, details.open] = [chosen, false];
    },
  };
}

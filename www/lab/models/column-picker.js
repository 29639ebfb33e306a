// Shows which column of a file of models is which, and asks where its headings leave that unclear.

/** @import { Role, Survey } from '../../../build/shapes.js' */
import { catalogue } from '../../engine/load.js';
import { surveyColumns } from '../../engine/wasm.js';
import { bind } from '../../ui/bind.js';
import { fill, h } from '../../ui/dom.js';
import { labelled, row } from '../../ui/form.js';
import { computed, reactive, track, watch } from '../../ui/reactive.js';

/** The value of a menu that has yet to be answered. No heading has a line break alone. */
const UNCLEAR = '\n';

export function columnPicker() {
  /** `chosen` is only what the user picked: the rest is left to the headings. */
  const state = reactive({
    name: '',
    top: new Uint8Array(),
    chosen: /** @type {Partial<Record<Role, string>>} */ ({}),
  });
  const survey = computed(
    () => /** @type {Survey} */ (surveyColumns(state.name, state.top, JSON.stringify(state.chosen))),
  );
  const menus = row();
  const verdict = () => (survey.value.isClear ? ': all found' : ': say which is which');
  const details = h(
    'details',
    {},
    h('summary', {}, 'Columns', h('span', { class: 'muted', role: 'status' }, verdict)),
    menus,
  );
  const note = h('p', { class: 'muted', hidden: () => !survey.value.note }, () => survey.value.note);
  /** @type {File | undefined} */
  let latest;

  /** @type {(role: Survey['roles'][number], index: number) => HTMLElement} */
  function menu([role, meaning], index) {
    const label = meaning[0].toUpperCase() + meaning.slice(1);
    const get = () => survey.value.roles[index]?.[2] ?? UNCLEAR;
    /** @param {string} column A column has one role, so it leaves the last. */
    const set = (column) => {
      const kept = Object.entries(state.chosen).filter(([, other]) => !column || other !== column);
      state.chosen = { ...Object.fromEntries(kept), [role]: column };
    };
    const select = h(
      'select',
      { 'aria-label': `${label} column`, 'aria-invalid': () => get() === UNCLEAR },
      h('option', { value: UNCLEAR, disabled: true }, 'choose…'),
      h('option', { value: '' }, 'none'),
      survey.value.columns.map(([value, text]) => h('option', { value }, text)),
    );
    return labelled(label, bind(select, { get, set }));
  }
  watch(
    () => survey.value.columns,
    () => fill(menus, survey.value.roles.map(menu)),
  );
  track(() => survey.value.columns.length && !survey.value.isClear && (details.open = true));

  return {
    element: h('div', { class: 'column-picker', hidden: () => !survey.value.columns.length }, details, note),

    /** The scenario's `world.columns`. */
    chosen: () => (Object.keys(state.chosen).length ? state.chosen : undefined),

    /** @param {File} [file] The file of models, or nothing once it is cleared. */
    async read(file) {
      [latest, state.top, state.chosen, details.open] = [file, new Uint8Array(), {}, false];
      // A file that cannot be read is reported when it is run.
      const bytes = await file
        ?.slice(0, catalogue().surveyBytes)
        .arrayBuffer()
        .catch(() => undefined);
      if (file && bytes && file === latest) [state.name, state.top] = [file.name, new Uint8Array(bytes)];
    },
  };
}

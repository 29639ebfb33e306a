// Shows which column of a file of models is which, and asks where its headings leave that unclear.

/** @import { Role, Survey } from '../../../build/shapes.js' */
import { surveyBytes, surveyColumns } from '../../engine/wasm.js';
import { adoptStyles, fill, h, setText } from '../../ui/dom.js';
import { labelled, row } from '../../ui/form.js';
import css from './column-picker.css';

/** @param {ShadowRoot} shadow */
export function columnPicker(shadow) {
  adoptStyles(shadow, css);
  const verdict = h('span', { class: 'muted', role: 'status' });
  const menus = row();
  const note = h('p', { class: 'muted' });
  const details = h('details', {}, h('summary', {}, 'Columns', verdict), menus);
  const element = h('div', { class: 'column-picker', hidden: true }, details, note);
  /** Only what the user picked: the rest is left to the headings. @type {Partial<Record<Role, string>>} */
  let chosen = {};
  /** @type {File | undefined} */
  let file;
  let top = new Uint8Array();

  /** @returns {Survey} */
  const survey = () => surveyColumns(file?.name ?? '', top, JSON.stringify(chosen));

  /**
   * @param {Role} role
   * @param {string} column
   */
  function pick(role, column) {
    // A column has one role, so it leaves the last.
    const kept = Object.entries(chosen).filter(([, other]) => !column || other !== column);
    chosen = { ...Object.fromEntries(kept), [role]: column };
    refresh(survey());
  }

  /** @param {Survey} found */
  function refresh({ roles, isClear }) {
    menus.querySelectorAll('select').forEach((menu, index) => {
      const column = roles[index]?.[2] ?? null;
      if (column === null) menu.selectedIndex = 0;
      else menu.value = column;
      menu.setAttribute('aria-invalid', String(column === null));
    });
    setText(verdict, isClear ? ': all found' : ': say which is which');
    details.open ||= !isClear;
  }

  /**
   * @param {Survey['roles'][number]} role
   * @param {Survey['columns']} columns
   */
  function menu([role, meaning], columns) {
    const label = meaning[0].toUpperCase() + meaning.slice(1);
    const select = h(
      'select',
      { 'aria-label': `${label} column`, onchange: (event) => pick(role, event.target.value) },
      h('option', { disabled: true }, 'choose…'),
      h('option', { value: '' }, 'none'),
      columns.map(([value, text]) => h('option', { value }, text)),
    );
    return labelled(label, select);
  }

  return {
    element,

    /** The scenario's `world.columns`. */
    chosen: () => (Object.keys(chosen).length ? chosen : undefined),

    /** @param {File} [next] The file of models, or nothing once it is cleared. */
    async show(next) {
      [file, chosen, element.hidden, details.open] = [next, {}, true, false];
      // A file that cannot be read is reported when it is run.
      const bytes = await next
        ?.slice(0, surveyBytes())
        .arrayBuffer()
        .catch(() => undefined);
      if (!bytes || file !== next) return;
      top = new Uint8Array(bytes);
      const found = survey();
      fill(
        menus,
        found.roles.map((role) => menu(role, found.columns)),
      );
      refresh(found);
      setText(note, found.note);
      [note.hidden, element.hidden] = [!found.note, !found.columns.length];
    },
  };
}

/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { button, h } from '../../ui/dom.js';
import css from './editor.css';
import { agentFlags, asPercentage, field } from '../scenario-fields.js';
import { editGrid } from './grid.js';
import mapCss from './map.css';
import { mapForm, paidMarks } from './map.js';
import { editTruth } from './truth.js';
import { Form, group, rebuilt, row } from '../../ui/form.js';
import { scenarioFiles } from '../../ui/files.js';
import { reactive } from '../../ui/reactive.js';
import { section } from '../../ui/boxes.js';

/**
 * Shows a long list some items at a time.
 * @callback Pager
 * @param {string} label
 * @param {number} count
 * @param {number} size
 * @param {(index: number) => string} [name]
 * @returns {{ indices: number[], control: HTMLElement | false }}
 */

/** @typedef {{ demo: Demo, form: Form, pager: Pager }} Editor */

/** The form for each kind of world. */
const WORLD_FORMS = { grid: editGrid, table: editTable, map: mapForm };

/**
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  const { shell, store, edits } = demo;
  for (const styles of [css, mapCss]) shell.addStyles(styles);
  const undo = button('Undo', () => shell.attempt(() => edits.undo()), { 'aria-disabled': () => !edits.past.length });
  const redo = button('Redo', () => shell.attempt(() => edits.redo()), { 'aria-disabled': () => !edits.future.length });
  const paging = reactive({ pages: /** @type {Record<string, number>} */ ({}) });
  const shape = () => {
    const [{ world, truth }, { prototypes, depth, success }] = [store.scenario, store.facts];
    const size =
      world.kind === 'map'
        ? [paidMarks(demo), world.success.length]
        : world.kind === 'grid' && [world.width, world.height, success.length];
    return store.view.section === 'experiment' && JSON.stringify([size, truth.kind, prototypes, depth, paging.pages]);
  };
  let form = new Form();

  /** @type {Pager} */
  const pager = (label, count, size, name = String) => {
    const starts = Array.from({ length: Math.ceil(count / size) }, (_, page) => page * size);
    const first = starts[Math.min(paging.pages[label] ?? 0, starts.length - 1)];
    const turn = (/** @type {string} */ start) => (paging.pages = { ...paging.pages, [label]: Number(start) / size });
    /** @type {[string, string][]} */
    const options = starts.map((start) => [
      String(start),
      `${name(start)} to ${name(Math.min(start + size, count) - 1)}`,
    ]);
    return {
      indices: Array.from({ length: Math.min(size, count - first) }, (_, offset) => first + offset),
      control: count > size && form.choice(label, options, { get: () => String(first), set: turn }),
    };
  };

  const body = rebuilt(shell, h('div', { class: 'groups' }), shape, (isCurrent) => {
    form = new Form(isCurrent);
    const [editor, editWorld] = [{ demo, form, pager }, WORLD_FORMS[store.scenario.world.kind]];
    return [editWorld(editor), editTruth(editor), editLearning(editor)].flat();
  });
  return { element: section(demo, 'experiment', 'Experiment', row(undo, redo, scenarioFiles(demo)), body) };
}

/** @param {Editor} editor */
function editTable({ demo: { store, edits }, form }) {
  /** @param {'horizon' | 'discount'} name */
  const bind = (name) => ({
    get: () => (store.scenario.world.kind === 'table' ? store.scenario.world[name] : null),
    set: (/** @type {number} */ value) => edits.edit({ world: { ...store.scenario.world, [name]: value } }),
  });
  return group(
    'The world',
    row(form.number('Horizon', bind('horizon'), { whole: true }), form.number('Discount', bind('discount'))),
  );
}

/** @param {Editor} editor */
function editLearning({ demo, form }) {
  return [
    group('The learners', row(agentFlags(demo, form))),
    group(
      'The numbers',
      row(
        form.number('Walks, T', field(demo, 'episodes'), { whole: true }),
        form.number('Failure chance, δ', field(demo, 'delta')),
        form.number(form.words.say('study-width'), asPercentage(field(demo, 'radius_scale'))),
        form.number('Bonus scale', field(demo, 'bonus_scale')),
        form.number('Stop early at gap', field(demo, 'early_stop'), { blank: 'never' }),
        form.number('Seed', field(demo, 'seed'), { whole: true }),
        form.number('Runs in a study', field(demo, 'runs'), { whole: true }),
      ),
    ),
  ];
}

/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { adoptStyles, button, fill, h } from '../../ui/dom.js';
import css from './editor.css';
import { agentFlags, field } from '../scenario-fields.js';
import { editGrid } from './grid.js';
import { editTruth } from './truth.js';
import { Form, group, row } from '../../ui/form.js';
import { scenarioFiles } from '../../ui/files.js';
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

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  adoptStyles(demo.shadow, css);
  const { run, edits } = demo;
  const body = h('div', { class: 'groups' });
  const undo = button('Undo', () => demo.attempt(edits.undo()));
  const redo = button('Redo', () => demo.attempt(edits.redo()));
  const element = section(demo, 'experiment', 'Experiment', row(undo, redo, scenarioFiles(demo)), body);
  /** @type {Record<string, number>} */
  const pages = {};
  let [form, shape] = [new Form(), ''];

  /** @type {Pager} */
  const pager = (label, count, size, name = String) => {
    const starts = Array.from({ length: Math.ceil(count / size) }, (_, page) => page * size);
    const first = starts[Math.min(pages[label] ?? 0, starts.length - 1)];
    const turn = (/** @type {string} */ start) => {
      pages[label] = Number(start) / size;
      update();
    };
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

  // The controls are made again only when other controls are needed, so that a drag goes on.
  function update() {
    if (element.hidden) return;
    [undo.ariaDisabled, redo.ariaDisabled] = [String(!edits.past.length), String(!edits.future.length)];
    const { world, truth } = run.scenario;
    const size = world.kind === 'grid' && [world.width, world.height];
    const needed = JSON.stringify([size, truth.kind, run.facts.prototypes, run.facts.depth, pages]);
    if (needed === shape) return form.refresh();
    const focused = body.contains(demo.shadow.activeElement) && demo.shadow.activeElement?.ariaLabel;
    [form, shape] = [new Form(), needed];
    const editor = { demo, form, pager };
    fill(body, world.kind === 'grid' ? editGrid(editor) : editTable(editor), editTruth(editor), editLearning(editor));
    if (focused)
      [...body.querySelectorAll('input'), ...body.querySelectorAll('select')]
        .find((c) => c.ariaLabel === focused)
        ?.focus();
  }

  // Leaving a field by Tab changes it before the focus lands, and the new controls need to know where.
  run.on('scenario', () => setTimeout(() => signal.aborted || update()), signal);
  return { element, opened: update };
}

/** @param {Editor} editor */
function editTable({ demo: { run, edits }, form }) {
  /** @param {'horizon' | 'discount'} name */
  const bind = (name) => ({
    get: () => (run.scenario.world.kind === 'table' ? run.scenario.world[name] : null),
    set: (/** @type {number} */ value) => edits.edit({ world: { ...run.scenario.world, [name]: value } }),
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
        form.number('Radius scale', field(demo, 'radius_scale')),
        form.number('Bonus scale', field(demo, 'bonus_scale')),
        form.number('Stop early at gap', field(demo, 'early_stop'), { blank: 'never' }),
        form.number('Seed', field(demo, 'seed'), { whole: true }),
        form.number('Runs in a study', field(demo, 'runs'), { whole: true }),
      ),
    ),
  ];
}

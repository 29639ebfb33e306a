/** @import { Section } from '../types.js' */
/** @import { App } from '../element/app.js' */
import { button, fill, h } from '../element/dom.js';
import { agentFlags, field } from './bindings.js';
import { editGrid } from './edit-grid.js';
import { editTruth } from './edit-truth.js';
import { Form, group, row } from './fields.js';
import { scenarioFiles } from './files.js';
import { section } from './frames.js';

/**
 * Shows a long list some items at a time.
 * @callback Pager
 * @param {string} label
 * @param {number} count
 * @param {number} size
 * @param {(index: number) => string} [name]
 * @returns {{ indices: number[], control: HTMLElement | false }}
 */

/** @typedef {{ app: App, form: Form, pager: Pager }} Editor */

/**
 * @param {App} app
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(app, signal) {
  const { player, workbench } = app;
  const body = h('div', { class: 'groups' });
  const undo = button('Undo', () => app.attempt(workbench.undo()));
  const redo = button('Redo', () => app.attempt(workbench.redo()));
  const element = section(app, 'experiment', 'Experiment', row(undo, redo, scenarioFiles(app)), body);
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
    [undo.ariaDisabled, redo.ariaDisabled] = [String(!workbench.past.length), String(!workbench.future.length)];
    const { world, truth } = player.scenario;
    const size = world.kind === 'grid' && [world.width, world.height];
    const needed = JSON.stringify([size, truth.kind, player.facts.prototypes, player.facts.depth, pages]);
    if (needed === shape) return form.refresh();
    const focused = body.contains(app.shadow.activeElement) && app.shadow.activeElement?.ariaLabel;
    [form, shape] = [new Form(), needed];
    const editor = { app, form, pager };
    fill(body, world.kind === 'grid' ? editGrid(editor) : editTable(editor), editTruth(editor), editLearning(editor));
    if (focused)
      [...body.querySelectorAll('input'), ...body.querySelectorAll('select')]
        .find((c) => c.ariaLabel === focused)
        ?.focus();
  }

  // Leaving a field by Tab changes it before the focus lands, and the new controls need to know where.
  player.on('scenario', () => setTimeout(() => signal.aborted || update()), signal);
  return { element, opened: update };
}

/** @param {Editor} editor */
function editTable({ app: { player, workbench }, form }) {
  /** @param {'horizon' | 'discount'} name */
  const bind = (name) => ({
    get: () => (player.scenario.world.kind === 'table' ? player.scenario.world[name] : null),
    set: (/** @type {number} */ value) => workbench.edit({ world: { ...player.scenario.world, [name]: value } }),
  });
  return group(
    'The world',
    row(form.number('Horizon', bind('horizon'), { whole: true }), form.number('Discount', bind('discount'))),
  );
}

/** @param {Editor} editor */
function editLearning({ app, form }) {
  return [
    group('The agents', row(agentFlags(app, form))),
    group(
      'The numbers',
      row(
        form.number('Episodes, T', field(app, 'episodes'), { whole: true }),
        form.number('Failure chance, δ', field(app, 'delta')),
        form.number('Radius scale', field(app, 'radius_scale')),
        form.number('Bonus scale', field(app, 'bonus_scale')),
        form.number('Stop early at gap', field(app, 'early_stop'), { blank: 'never' }),
        form.number('Seed', field(app, 'seed'), { whole: true }),
        form.number('Runs in a study', field(app, 'runs'), { whole: true }),
      ),
    ),
  ];
}

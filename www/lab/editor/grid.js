// The grid's size, rewards and prototypes.

/** @import { GridWorld, Prototypes, Success } from '../../types/internal.js' */
/** @import { Editor } from './editor.js' */
import { button, h, setAttributes } from '../../ui/dom.js';
import { chanceTable, chances } from './chances.js';
import { fitTruth } from './truth.js';
import { group, row } from '../../ui/form.js';

const CELLS_SHOWN = 6;
const PROTOTYPES_SHOWN = 10;

/** @param {Editor} editor */
export function editGrid(editor) {
  return [prototypes(editor), cells(editor)];
}

/** @param {Editor} editor */
function gridOf({ demo }) {
  return /** @type {Required<GridWorld>} */ (demo.store.scenario.world);
}

/** @param {Editor} editor */
function cells(editor) {
  const { demo, form, pager } = editor;
  /** @param {'width' | 'height'} side */
  const size = (side) => ({
    get: () => gridOf(editor)[side],
    set(/** @type {number} */ length) {
      const world = { ...gridOf(editor), [side]: length };
      world.rewards = world.rewards.filter(({ x, y }) => x < world.width && y < world.height);
      const truth = fitTruth(demo.store.scenario.truth, { depth: world.width + world.height - 2 });
      return demo.edits.edit({ world, truth }, { view: { node: null } });
    },
  });
  /** @type {(x: number, y: number) => HTMLElement} */
  const cell = (x, y) => {
    const isHere = (/** @type {{ x: number, y: number }} */ other) => other.x === x && other.y === y;
    const set = (/** @type {number | null} */ reward) => {
      const others = gridOf(editor).rewards.filter((other) => !isHere(other));
      return demo.edits.edit({
        world: { ...gridOf(editor), rewards: reward ? [...others, { x, y, reward }] : others },
      });
    };
    const get = () => gridOf(editor).rewards.find(isHere)?.reward;
    return h('td', {}, form.input(`Coins at (${x},${y})`, { get, set }, { blank: '' }));
  };
  const [columns, rows] = [
    pager('Columns', gridOf(editor).width, CELLS_SHOWN),
    pager('Rows', gridOf(editor).height, CELLS_SHOWN),
  ];
  const lines = rows.indices.reverse().map((y) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, String(y)),
      columns.indices.map((x) => cell(x, y)),
    ),
  );
  const axis = h(
    'tr',
    {},
    h('td'),
    columns.indices.map((x) => h('th', { scope: 'col' }, String(x))),
  );
  return group(
    'The grid',
    row(
      form.number('Width', size('width'), { whole: true }),
      form.number('Height', size('height'), { whole: true }),
      columns.control,
      rows.control,
    ),
    h('table', { class: 'cells' }, h('caption', {}, 'Coins'), h('tbody', {}, lines, axis)),
  );
}

/** @param {Editor} editor */
function prototypes(editor) {
  const { demo, form, pager } = editor;
  const { store } = demo;
  const recipe = () => /** @type {{ kind: string, gap?: number }} */ (gridOf(editor).prototypes);
  const drawn = () => store.facts.success;
  /** @type {(prototypes: Prototypes | object, count: number, gesture?: unknown) => unknown} */
  const apply = (prototypes, count, gesture) =>
    demo.edits.edit(
      { world: { ...gridOf(editor), prototypes }, truth: fitTruth(store.scenario.truth, { count }) },
      { gesture },
    );
  /** @type {(success: Success[], gesture?: unknown) => unknown} */
  const write = (success, gesture) => apply({ kind: 'explicit', success }, success.length, gesture);

  /** @type {[string, string][]} */
  const kinds = [
    ['fixed-gap', 'Fixed gap'],
    ['random', 'Random'],
    ['explicit', 'As set here'],
  ];
  const kind = form.choice('Kind', kinds, {
    get: () => recipe().kind,
    set: (kind) => (kind === 'explicit' ? write(drawn()) : apply({ kind, count: drawn().length }, drawn().length)),
  });
  const count = form.number(
    'Count',
    { get: () => drawn().length, set: (count) => apply({ ...recipe(), count }, count) },
    { whole: true },
  );
  const gap = form.number(
    'Gap',
    { get: () => recipe().gap, set: (gap) => apply({ ...recipe(), gap }, drawn().length) },
    { blank: 'auto' },
  );
  const add = button('Add one', () => form.attempt(add, () => write([...drawn(), [0.5, 0.5]])), {
    'aria-label': 'Add one',
  });
  const remove = button('Remove last', () => form.attempt(remove, () => write(drawn().slice(0, -1))), {
    'aria-label': 'Remove last',
  });
  // A table, which may take the grid's place, has no recipe.
  const is = (/** @type {string} */ kind) => recipe()?.kind === kind;
  setAttributes(count, { hidden: () => is('explicit') });
  setAttributes(gap, { hidden: () => !is('fixed-gap') });
  for (const control of [add, remove]) setAttributes(control, { hidden: () => !is('explicit') });

  const names = store.facts.prototypes;
  // A worker's facts arrive late, so they may still be a previous table's, with names but no chances.
  const shown = pager('Theories shown', drawn().length, PROTOTYPES_SHOWN, (k) => names[k]);
  const lines = shown.indices.map((k) => {
    const get = () => drawn()[k];
    /** @type {(success: Success, gesture?: unknown) => unknown} */
    const set = (success, gesture) => write(drawn().with(k, success), gesture);
    return chances(editor, names[k], { get, set });
  });
  return group('The theories', row(kind, count, gap, shown.control, add, remove), chanceTable(lines));
}

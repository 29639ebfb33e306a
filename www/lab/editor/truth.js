/** @import { Success, Truth } from '../../types/internal.js' */
/** @import { Editor } from './editor.js' */
import { asPercentage, field } from '../scenario-fields.js';
import { chanceTable, chances } from './chances.js';
import { group, row } from '../../ui/form.js';

/** About this many options are made at a time, over all the layers shown. */
const OPTIONS_SHOWN = 2000;
const LAYERS_SHOWN = 12;

/**
 * The nearest truth that a world with another depth or count of prototypes can have.
 * @param {Truth} truth
 * @param {{ depth?: number, count?: number }} world As typed, so perhaps out of all range.
 * @returns {Truth}
 */
export function fitTruth(truth, { depth, count = Infinity }) {
  const fit = (index = 0) => Math.min(index, count - 1);
  if (truth.kind === 'prototype') return { ...truth, index: fit(truth.index) };
  if (truth.kind !== 'per-layer') return truth;
  const { indices } = truth;
  const length = depth !== undefined && depth > 0 && depth < 2 ** 16 ? depth : indices.length;
  return { ...truth, indices: Array.from({ length }, (_, layer) => fit(indices[layer] ?? indices.at(-1))) };
}

/** @param {Editor} editor */
export function editTruth(editor) {
  const { demo, form, pager } = editor;
  const { get, set } = field(demo, 'truth');
  const { depth, prototypes } = demo.store.facts;
  /** @type {[Truth, string][]} */
  const kinds = [
    [{ kind: 'drawn' }, 'One of them, drawn'],
    [{ kind: 'drawn-per-layer' }, 'Drawn for each move'],
    [{ kind: 'prototype' }, 'One that I choose'],
    [{ kind: 'per-layer', indices: Array(depth).fill(0) }, 'Chosen for each move'],
  ];
  const truth = get();
  const { world } = demo.store.scenario;
  if (world.kind === 'grid') kinds.push([{ kind: 'outside', success: [0.5, 0.5] }, 'Outside the set']);
  else if (world.kind === 'map') kinds.push([{ kind: 'outside', success: 0.5 }, 'Outside the set']);
  else if (truth.kind === 'outside') kinds.push([truth, 'The true model’s file']);
  const kind = form.choice(
    'The world follows',
    kinds.map(([{ kind = '' }, text]) => [kind, text]),
    { get: () => get().kind ?? '', set: (chosen) => set(kinds.find(([{ kind }]) => kind === chosen)?.[0] ?? {}) },
  );

  /** @type {[string, string][]} */
  const names = prototypes.map((name, k) => [String(k), name]);
  if (truth.kind === 'prototype') {
    const index = () => String(/** @type {typeof truth} */ (get()).index);
    return group(
      'The truth',
      row(kind, form.choice('The true one', names, { get: index, set: (k) => set({ ...truth, index: Number(k) }) })),
    );
  }
  if (truth.kind === 'per-layer') {
    const indices = () => /** @type {typeof truth} */ (get()).indices;
    const layers = pager(
      'Moves shown',
      depth,
      Math.min(LAYERS_SHOWN, Math.ceil(OPTIONS_SHOWN / names.length)),
      (layer) => String(layer + 1),
    );
    const choices = layers.indices.map((layer) =>
      form.choice(`Move ${layer + 1}`, names, {
        get: () => String(indices()[layer]),
        set: (k) => set({ ...truth, indices: indices().with(layer, Number(k)) }),
      }),
    );
    return group('The truth', row(kind, layers.control), row(choices));
  }
  if (!('success' in truth)) return group('The truth', row(kind));
  if (typeof truth.success === 'number') {
    /** @type {import('../../ui/bind.js').Binding<number>} */
    const chance = { get: () => Reflect.get(get(), 'success'), set: (success) => set({ kind: 'outside', success }) };
    return group('The truth', row(kind, form.number('The aim really works, %', asPercentage(chance), { digits: 4 })));
  }
  const success = () => /** @type {{ success: Success }} */ (get()).success;
  const line = chances(editor, 'Truth', {
    get: success,
    set: (success, gesture) => set({ kind: 'outside', success }, gesture),
  });
  return group('The truth', row(kind), chanceTable([line]));
}

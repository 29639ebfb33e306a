// A map's numbers: its rewards, theories and size. The Lab and the map's own editor both show them.

/** @import { MapWorld } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
/** @import { Binding } from '../../ui/bind.js' */
/** @import { Editor } from './editor.js' */
import { button } from '../../ui/dom.js';
import { group, row } from '../../ui/form.js';
import { asPercentage } from '../scenario-fields.js';
import { fitTruth } from './truth.js';

/** The marks that have a name, in the order of the brushes. */
export const MARKS = /** @type {const} */ ({
  '.': 'paint-ice',
  '#': 'paint-wall',
  H: 'paint-hole',
  C: 'paint-cliff',
  G: 'paint-goal',
  S: 'paint-start',
});

/** A larger size is cut to this before any rows are made. The validator then refuses it. */
const LONGEST_SIDE = 999;

/** @param {Pick<Demo, 'store'>} demo */
export const mapOf = ({ store }) => /** @type {Required<MapWorld>} */ (store.scenario.world);

/**
 * Changes some of the map's fields, and keeps the truth possible.
 * @param {Demo} demo
 * @param {Partial<Record<keyof MapWorld, unknown>>} fields
 */
export function editMap(demo, fields) {
  const world = /** @type {Required<MapWorld>} */ ({ ...mapOf(demo), ...fields });
  const truth = fitTruth(demo.store.scenario.truth, { depth: world.horizon, count: world.success.length });
  demo.playback.pause();
  return demo.edits.edit({ world, truth }, { isByHand: true, view: { node: null } });
}

/** The marks that get a field for their reward: the usual three, and any others in use. @param {Demo} demo */
export function paidMarks(demo) {
  const { rows, rewards } = mapOf(demo);
  return [...new Set(['G', 'H', 'C', ...Object.keys(rewards), ...rows.join('').replace(/[S.F#]/g, '')])];
}

/**
 * @param {Pick<Editor, 'demo' | 'form'>} editor
 * @param {HTMLElement} [truth] A control to go after the theories.
 */
export function mapNumbers({ demo, form }, truth) {
  const { say } = form.words;
  /** @type {(name: 'step' | 'horizon') => Binding<number>} */
  const own = (name) => ({ get: () => mapOf(demo)[name], set: (value) => editMap(demo, { [name]: value }) });

  /** @param {string} mark */
  const reward = (mark) => {
    /** @param {number | null} amount */
    const set = (amount) => {
      const all = Object.entries({ ...mapOf(demo).rewards, [mark]: amount });
      return editMap(demo, { rewards: Object.fromEntries(all.filter(([, kept]) => kept !== null)) });
    };
    // “Ice” is the name of the field for `step`.
    const name = mark !== '.' && mark in MARKS ? say(Reflect.get(MARKS, mark), {}) : mark;
    return form.number(name, { get: () => mapOf(demo).rewards?.[mark] ?? null, set }, { blank: say('paint-as-ice') });
  };

  /** @param {number[]} success */
  const setTheories = (success) => editMap(demo, { success });
  const theories = mapOf(demo).success.map((_, k) => {
    /** @type {Binding<number>} */
    const chance = { get: () => mapOf(demo).success?.[k], set: (z) => setTheories(mapOf(demo).success.with(k, z)) };
    return form.number(demo.store.facts.prototypes[k] ?? '', asPercentage(chance), { digits: 4 });
  });
  /** @type {(sign: string, label: string, change: (success: number[]) => number[]) => HTMLElement} */
  const counter = (sign, label, change) => {
    const act = () => form.attempt(control, () => setTheories(change(mapOf(demo).success)));
    const control = button(sign, act, { 'aria-label': label, title: label });
    return control;
  };

  /** @type {(rows: number, columns: number) => unknown} New tiles are ice. */
  const resize = (...sides) => {
    const [height, width] = sides.map((side) => Math.max(0, Math.min(side, LONGEST_SIDE)) || 0);
    const { rows } = mapOf(demo);
    return editMap(demo, {
      rows: Array.from({ length: height }, (_, row) => (rows[row] ?? '').padEnd(width, '.').slice(0, width)),
    });
  };
  const [height, width] = [() => mapOf(demo).rows?.length, () => mapOf(demo).rows?.[0].length];
  const whole = { whole: true };
  return [
    group(say('paint-rewards'), row(form.number(say('paint-ice'), own('step')), paidMarks(demo).map(reward))),
    group(
      say('paint-theories'),
      row(
        theories,
        counter('+', say('paint-add'), (success) => [...success, 0.5]),
        counter('−', say('paint-remove'), (success) => success.slice(0, -1)),
        truth,
      ),
    ),
    group(
      say('paint-size'),
      row(
        form.number(say('paint-rows'), { get: height, set: (rows) => resize(rows, width()) }, whole),
        form.number(say('paint-columns'), { get: width, set: (columns) => resize(height(), columns) }, whole),
        form.number(say('paint-moves'), own('horizon'), whole),
      ),
    ),
  ].map((fields) => (fields.classList.add('map-numbers'), fields));
}

/** The Lab's form for a map. @param {Editor} editor */
export function mapForm(editor) {
  const { demo, form } = editor;
  const paint = button('Paint or paste the map', () => demo.sections.choose({ painting: true, node: null }), {
    hidden: () => !demo.offersPainting,
  });
  /** @type {Binding<number>} */
  const discount = { get: () => mapOf(demo).discount, set: (discount) => editMap(demo, { discount }) };
  return [group('The map', row(paint, form.number('Discount', discount))), ...mapNumbers(editor)];
}

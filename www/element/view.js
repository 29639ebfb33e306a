// The view, and how it is written in a link.

/** @import { Measure, Panel, SimpleId, View } from '../types/internal.js' */
import { builtIns } from '../engine/load.js';
import { TERMS, WordedError } from '../engine/words.js';

/** The three pictures that go together. @type {Panel[]} */
export const PICTURES = ['grid', 'prototypes', 'curves'];
/** The three pictures, and the side-by-side view that replaces them. @type {Panel[]} */
export const PANELS = [...PICTURES, 'learners'];

export const SPEEDS = { least: -3, most: 4 };

/** What the chart can show, with each one's name. @type {[Measure, SimpleId][]} */
export const MEASURES = [
  ['average', 'menu-average'],
  ['reward', 'menu-reward'],
  ['regret', 'menu-regret'],
  ['mean', 'menu-mean'],
];

/** What opens under the panels, in order, with each one's title. */
export const SECTIONS = /** @type {const} */ ({
  lessons: 'section-lessons',
  experiment: 'section-experiment',
  inside: 'section-inside',
  yours: 'section-learner',
  study: 'section-study',
  guarantees: 'section-guarantees',
  models: 'section-models',
  about: 'section-about',
});

/** The fields of the view that an attribute can choose, with their values. The first is the default. */
export const USUAL = { measure: MEASURES.map(([name]) => name), terms: TERMS };

/** A link leaves these out, so they are part of its format. @type {Readonly<View>} */
export const DEFAULT_VIEW = {
  watch: 'rpo-aas',
  rival: null,
  measure: 'average',
  terms: 'plain',
  overlaid: false,
  linear: false,
  reveal: false,
  occupancy: false,
  tables: false,
  node: null,
  layer: null,
  tab: null,
  learners: false,
  painting: false,
  section: '',
  speed: 0,
  epsilon: 0.1,
  run: 0,
};

/** A link's fields. One that is `undefined` is left out. @typedef {Record<string, string | undefined>} Fields */

/** @typedef {{ view: View, fields: Fields, episode: number, phase: number | null }} Bookmark */

/**
 * @param {Bookmark} bookmark
 * @returns {Record<string, string>}
 */
export function toFields({ view, fields, episode, phase }) {
  const changed = Object.entries(view).filter(
    ([name, value]) => value !== DEFAULT_VIEW[/** @type {keyof View} */ (name)],
  );
  const all = [['episode', episode], ['phase', phase], ...changed, ...Object.entries(fields)];
  const given = all.filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

/** @param {unknown[]} options */
const oneOf = (options) => (/** @type {string} */ text) => options.find((option) => String(option) === text);
/** @type {(test: (value: number) => boolean) => (text: string) => number | undefined} */
const number = (test) => (text) => (text && test(Number(text)) ? Number(text) : undefined);

/**
 * @param {Record<string, string>} all
 * @returns {Bookmark}
 */
export function fromFields(all) {
  const [flag, agent] = [oneOf([false, true]), oneOf([...builtIns().learners, 'yours'])];
  const count = number((value) => Number.isInteger(value) && value >= 0 && value < 2 ** 31);
  /** @type {Record<keyof View | 'episode' | 'phase', (text: string) => unknown>} */
  const readers = {
    watch: agent,
    rival: agent,
    measure: oneOf(USUAL.measure),
    terms: oneOf(USUAL.terms),
    overlaid: flag,
    linear: flag,
    reveal: flag,
    occupancy: flag,
    tables: flag,
    node: count,
    layer: count,
    tab: oneOf(PICTURES),
    learners: flag,
    painting: flag,
    section: oneOf(Object.keys(SECTIONS)),
    speed: number((value) => Number.isInteger(value) && value >= SPEEDS.least && value <= SPEEDS.most),
    epsilon: number(isTolerance),
    run: count,
    episode: count,
    phase: count,
  };
  const [fields, known] = [{ ...all }, { ...DEFAULT_VIEW, episode: 0, phase: null }];
  for (const [name, read] of Object.entries(readers).filter(([name]) => name in fields)) {
    const value = read(String(fields[name]));
    if (value === undefined) throw new WordedError('error-link-field', { field: name });
    Reflect.set(known, name, value);
    delete fields[name];
  }
  const { episode, phase, ...view } = known;
  return { view, fields, episode, phase };
}

/** @param {number} epsilon */
export function isTolerance(epsilon) {
  return Number.isFinite(epsilon) && epsilon > 0;
}

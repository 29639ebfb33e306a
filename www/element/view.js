// The view, and how it is written in a link.

/** @import { View } from '../types/internal.js' */
import { damaged } from '../engine/link.js';
import { catalogue } from '../engine/load.js';

export const SPEEDS = { least: -3, most: 4 };

/** What opens under the panels, in order, with each one's title. */
export const SECTIONS = {
  lessons: 'Lessons',
  experiment: 'Experiment',
  inside: 'Step inside',
  study: 'The paper’s study',
  guarantees: 'Guarantees',
  models: 'Your own models',
  about: 'About',
};

/** A link leaves these out, so they are part of its format. @type {Readonly<View>} */
export const DEFAULT_VIEW = {
  watch: 'rpo-aas',
  rival: null,
  measure: 'reward',
  overlaid: false,
  linear: false,
  reveal: false,
  occupancy: false,
  tables: false,
  node: null,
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

/**
 * @param {Record<string, string>} all
 * @returns {Bookmark}
 */
export function fromFields(all) {
  const fields = { ...all };
  /**
   * @template T
   * @param {string} name
   * @param {(text: string) => T | undefined} parse
   * @param {T} fallback
   */
  const take = (name, parse, fallback) => {
    const value = name in fields ? parse(String(fields[name])) : fallback;
    if (value === undefined) throw damaged(`its “${name}” cannot be read`);
    delete fields[name];
    return value;
  };
  /**
   * @template {string} T
   * @param {T[]} options
   */
  const oneOf = (options) => (/** @type {string} */ text) => options.find((option) => option === text);
  /** @type {(test: (value: number) => boolean) => (text: string) => number | undefined} */
  const number = (test) => (text) => (text && test(Number(text)) ? Number(text) : undefined);
  const count = number((value) => Number.isInteger(value) && value >= 0 && value < 2 ** 31);
  const speed = number((value) => Number.isInteger(value) && value >= SPEEDS.least && value <= SPEEDS.most);
  const flag = (/** @type {string} */ text) => [false, true].find((value) => String(value) === text);
  const agent = oneOf(catalogue().agents.map(([id]) => id));
  const view = {
    watch: take('watch', agent, DEFAULT_VIEW.watch),
    rival: take('rival', agent, DEFAULT_VIEW.rival),
    measure: take('measure', oneOf(/** @type {View['measure'][]} */ (['reward', 'regret'])), DEFAULT_VIEW.measure),
    overlaid: take('overlaid', flag, DEFAULT_VIEW.overlaid),
    linear: take('linear', flag, DEFAULT_VIEW.linear),
    reveal: take('reveal', flag, DEFAULT_VIEW.reveal),
    occupancy: take('occupancy', flag, DEFAULT_VIEW.occupancy),
    tables: take('tables', flag, DEFAULT_VIEW.tables),
    node: take('node', count, DEFAULT_VIEW.node),
    section: take('section', oneOf(Object.keys(SECTIONS)), DEFAULT_VIEW.section),
    speed: take('speed', speed, DEFAULT_VIEW.speed),
    epsilon: take('epsilon', number(isTolerance), DEFAULT_VIEW.epsilon),
    run: take('run', count, DEFAULT_VIEW.run),
  };
  return { view, episode: take('episode', count, 0), phase: take('phase', count, null), fields };
}

/** @param {number} epsilon */
export function isTolerance(epsilon) {
  return Number.isFinite(epsilon) && epsilon > 0;
}

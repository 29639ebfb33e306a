// A figure's controls. Each shows one of its dials, whose limits come from the wasm.

/** @import { Binding } from '../ui/bind.js' */
/** @import { Live } from './live.js' */
import { bind } from '../ui/bind.js';
import { grouped, h } from '../ui/dom.js';

/** The places on a logarithmic slider, to each factor of e. */
const LOG_STEPS = 24;

/**
 * @param {Live} live
 * @param {string} name
 * @param {string} label
 * @param {{ unit?: string, isLog?: boolean }} [options]
 */
export function slider(live, name, label, { unit = '', isLog = false } = {}) {
  const reading = (dial = live.dial(name)) => (dial ? grouped(dial.value) + unit : '');
  const input = h('input', { type: 'range', 'aria-label': label, 'aria-valuetext': reading });
  /** @param {number} value */
  const placeOf = (value) => (isLog ? Math.ceil(Math.log(value) * LOG_STEPS) : value);
  /** @param {number} place */
  const valueAt = (place) =>
    isLog ? Math.min(Math.round(Math.exp(place / LOG_STEPS)), live.dial(name)?.most ?? 1) : place;
  const get = () => {
    const { value, least, most } = live.dial(name) ?? { value: 1, least: 1, most: 1 };
    [input.min, input.max] = [String(placeOf(least)), String(placeOf(most))];
    // Several places may have one value, and a key has to get past them.
    return valueAt(input.valueAsNumber) === value ? undefined : placeOf(value);
  };
  bind(input, { get, set: (place) => live.turn(name, valueAt(place)) });
  return h('label', { class: 'figure-slider' }, h('span', {}, `${label} `, h('b', {}, reading)), input);
}

/**
 * One of some options, whose place is the dial's value.
 * @param {Live} live
 * @param {string} name
 * @param {string} label
 * @param {string[]} options
 */
export function choice(live, name, label, options) {
  return chips(label, options, { type: 'radio', name }, (place) => ({
    get: () => live.dial(name)?.value === place,
    set: () => live.turn(name, place),
  }));
}

/**
 * Any of some options, a bit of the dial for each. The last one left on stays on.
 * @type {typeof choice}
 */
export function switches(live, name, label, options) {
  const bits = () => live.dial(name)?.value ?? 0;
  return chips(label, options, { type: 'checkbox' }, (place) => ({
    get: () => Boolean(bits() & (1 << place)),
    set: () => live.turn(name, bits() ^ (1 << place) || bits()),
  }));
}

/**
 * @param {string} label
 * @param {string[]} options
 * @param {Record<string, string>} input Its attributes.
 * @param {(place: number) => Binding<boolean>} binding
 */
function chips(label, options, input, binding) {
  const all = options.map((option, place) =>
    h('label', { class: 'figure-chip' }, bind(h('input', input), binding(place)), h('span', {}, option)),
  );
  return h('div', { class: 'figure-group', role: 'group', 'aria-label': label }, h('span', {}, label), all);
}

export const THEORIES = ['A', 'B', 'C', 'D'];

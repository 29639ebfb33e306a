// A figure's controls. Each shows one of its dials, whose limits come from the wasm.

/** @import { Live } from './live.js' */
import { grouped, h, setText } from '../ui/dom.js';

/** The places on a logarithmic slider, to each factor of e. */
const LOG_STEPS = 24;

/**
 * @param {Live} live
 * @param {string} name
 * @param {string} label
 * @param {{ unit?: string, isLog?: boolean }} [options]
 */
export function slider(live, name, label, { unit = '', isLog = false } = {}) {
  const input = h('input', { type: 'range', 'aria-label': label });
  /** @param {number} value */
  const placeOf = (value) => (isLog ? Math.ceil(Math.log(value) * LOG_STEPS) : value);
  const valueOf = () => {
    const place = input.valueAsNumber;
    return isLog ? Math.min(Math.round(Math.exp(place / LOG_STEPS)), live.dial(name)?.most ?? 1) : place;
  };
  input.oninput = () => live.turn(name, valueOf());
  const reading = h('b');
  live.on('change', () => {
    const { value, least, most } = live.dial(name) ?? { value: 1, least: 1, most: 1 };
    [input.min, input.max] = [String(placeOf(least)), String(placeOf(most))];
    if (valueOf() !== value) input.valueAsNumber = placeOf(value);
    setText(reading, (input.ariaValueText = grouped(value) + unit));
  });
  return h('label', { class: 'figure-slider' }, h('span', {}, `${label} `, reading), input);
}

/**
 * One of some options, whose place is the dial's value.
 * @param {Live} live
 * @param {string} name
 * @param {string} label
 * @param {string[]} options
 */
export function choice(live, name, label, options) {
  return group(label, options, (place) => {
    const input = h('input', { type: 'radio', name, onchange: () => live.turn(name, place) });
    live.on('change', () => (input.checked = live.dial(name)?.value === place));
    return input;
  });
}

/**
 * Any of some options, a bit of the dial for each. The last one left on stays on.
 * @type {typeof choice}
 */
export function switches(live, name, label, options) {
  const bits = () => live.dial(name)?.value ?? 0;
  return group(label, options, (place) => {
    const input = h('input', { type: 'checkbox', onchange: () => live.turn(name, bits() ^ (1 << place) || bits()) });
    live.on('change', () => (input.checked = Boolean(bits() & (1 << place))));
    return input;
  });
}

/**
 * @param {string} label
 * @param {string[]} options
 * @param {(place: number) => HTMLElement} input
 */
function group(label, options, input) {
  const chips = options.map((option, place) => h('label', { class: 'figure-chip' }, input(place), option));
  return h('div', { class: 'figure-group', role: 'group', 'aria-label': label }, h('span', {}, label), chips);
}

export const THEORIES = ['A', 'B', 'C', 'D'];

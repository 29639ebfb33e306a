// A figure's controls. Each shows one of its dials, whose limits come from the wasm.

/** @import { Key } from '../../build/shapes.js' */
/** @import { Attributes } from '../ui/dom.js' */
/** @import { Binding } from '../ui/bind.js' */
/** @import { Chips, Control, Options, Presets, Reveal, Slider } from './chapters.js' */
/** @import { Live } from './live.js' */
import { freshSeed } from '../engine/wasm.js';
import { bind } from '../ui/bind.js';
import { button, h } from '../ui/dom.js';

/** The number of steps on a logarithmic slider for each factor of e. */
const LOG_STEPS = 24;
/** A sweep waits this long at each value. */
const SWEEP_MILLISECONDS = 1300;

/**
 * @param {Live} live
 * @param {Control} control
 * @returns {HTMLElement | HTMLElement[]}
 */
export function renderControl(live, control) {
  const [{ reveals }, { shell }] = [control, live];
  const label = shell.label(control.label);
  switch (control.kind) {
    case 'slider':
      return slider(live, control);
    case 'choice':
      return choice(live, control);
    case 'switches':
      return switches(live, control);
    case 'preset':
      return presets(live, control);
    case 'sweep':
      return button(label, () => sweep(live, control.dial, 1), { class: 'primary' });
    case 'reseed':
      return button(label, () => (live.turn(control.dial, freshSeed()), live.reveal(reveals)));
    case 'button':
      return keyButton(live, label, control.key, { class: control.isPlain ? '' : 'primary' });
    case 'bets':
      return [
        h('span', {}, label),
        ...control.options.map((id, bet) => {
          const spoken = () => shell.say('game-bet-on', { prototype: shell.say(id) }) || undefined;
          return keyButton(live, shell.label(id), { bet }, { 'aria-label': spoken }, reveals);
        }),
      ];
  }
}

/** @type {(live: Live, label: () => string, key: Key, attributes: Attributes, reveals?: Reveal) => HTMLElement} */
function keyButton(live, label, key, attributes, reveals) {
  const press = () => (live.press(key), live.reveal(reveals));
  // Uses `aria-disabled`, because a `disabled` button would lose the focus.
  return button(label, press, { ...attributes, 'aria-disabled': () => !live.takes(key) });
}

/**
 * @param {Live} live
 * @param {string} name
 * @param {number} value
 */
function sweep(live, name, value) {
  live.turn(name, value);
  // The first few values have little to show, so they pass faster.
  const pause = SWEEP_MILLISECONDS / (value < 3 ? 3 : 1);
  if (value < (live.dial(name)?.most ?? 0)) live.later(() => sweep(live, name, value + 1), pause);
}

/**
 * @param {Live} live
 * @param {Slider} control
 */
function slider(live, { dial: name, label: id, isPercent, isLog }) {
  const label = live.shell.label(id);
  const reading = () => {
    const [dial, { words }] = [live.dial(name), live.shell];
    return dial && (isPercent ? words.percent(dial.value / 100) : words.whole(dial.value));
  };
  const input = h('input', { type: 'range', 'aria-label': label, 'aria-valuetext': reading });
  /** @param {number} value */
  const placeOf = (value) => (isLog ? Math.ceil(Math.log(value) * LOG_STEPS) : value);
  /** @param {number} place */
  const valueAt = (place) =>
    isLog ? Math.min(Math.round(Math.exp(place / LOG_STEPS)), live.dial(name)?.most ?? 1) : place;
  const get = () => {
    const { value, least, most } = live.dial(name) ?? { value: 1, least: 1, most: 1 };
    [input.min, input.max] = [String(placeOf(least)), String(placeOf(most))];
    // Several slider positions may map to one value, and an arrow key has to get past them.
    return valueAt(input.valueAsNumber) === value ? undefined : placeOf(value);
  };
  bind(input, { get, set: (place) => live.turn(name, valueAt(place)) });
  return h('label', { class: 'figure-slider' }, h('span', {}, label, ' ', h('b', {}, reading)), input);
}

/**
 * @param {Live} live
 * @param {Options} control
 */
function choice(live, control) {
  const name = control.dial;
  return chips(live, control, { type: 'radio', name }, (place) => ({
    get: () => live.dial(name)?.value === place,
    set: () => live.turn(name, place),
  }));
}

/**
 * Checkboxes for a dial's bits. The last checked one cannot be unchecked.
 * @type {typeof choice}
 */
function switches(live, control) {
  const name = control.dial;
  const bits = () => live.dial(name)?.value ?? 0;
  return chips(live, control, { type: 'checkbox' }, (place) => ({
    get: () => Boolean(bits() & (1 << place)),
    set: () => live.turn(name, bits() ^ (1 << place) || bits()),
  }));
}

/**
 * @param {Live} live
 * @param {Presets} control
 */
function presets(live, control) {
  const names = control.presets;
  return chips(live, control, { type: 'radio', name: 'preset' }, (place) => ({
    get: () => (live.preset || names[0]) === names[place],
    set: () => live.choosePreset(names[place]),
  }));
}

/**
 * @param {Live} live
 * @param {Chips} control
 * @param {Record<string, string>} input Its attributes.
 * @param {(place: number) => Binding<boolean>} binding
 */
function chips(live, { label: id, options, optionsIn }, input, binding) {
  const label = live.shell.label(id);
  const all = options.map((option, place) => {
    const name = h('span', {}, () => live.shell.say(optionsIn?.[live.preset ?? '']?.[place] ?? option));
    return h('label', { class: 'figure-chip' }, bind(h('input', input), binding(place)), name);
  });
  return h('div', { class: 'figure-group', role: 'group', 'aria-label': label }, h('span', {}, label), all);
}

// The one way in which a control shows a value and writes it back.

/** @import { Attributes, Child } from './dom.js' */
import { fill, h } from './dom.js';
import { track, watch } from './reactive.js';

/**
 * @template T
 * @typedef {object} Binding
 * @property {() => T} get Tracked. While it gives `undefined`, the control is left alone.
 * @property {(value: T, gesture?: unknown) => unknown} set The gesture is the same throughout one drag.
 */

/**
 * @template {HTMLInputElement | HTMLSelectElement} Control
 * @param {Control} control
 * @param {Binding<any>} binding
 */
export function bind(control, { get, set }) {
  const isSlider = control.type === 'range';
  const key = isSlider ? 'valueAsNumber' : /checkbox|radio/.test(control.type) ? 'checked' : 'value';
  const show = () => {
    const value = get();
    if (value !== undefined && !(isSlider && control.matches(':active'))) Reflect.set(control, key, value);
  };
  let gesture = {};
  control.addEventListener(isSlider ? 'input' : 'change', async () => {
    await set(Reflect.get(control, key), gesture);
    // A refused choice springs back, but typed text stays to be put right.
    if (control.type !== 'text') show();
  });
  control.addEventListener('change', () => (gesture = {}));
  track(show);
  return control;
}

/**
 * @param {Child} text
 * @param {Binding<boolean>} binding
 * @param {Attributes} [attributes]
 */
export function checkbox(text, binding, attributes) {
  return h('label', { class: 'check', ...attributes }, bind(h('input', { type: 'checkbox' }), binding), text);
}

/**
 * @param {string | (() => string)} label
 * @param {() => [value: string, text: string, ...unknown[]][]} options
 * @param {Binding<any>} binding
 */
export function select(label, options, binding) {
  const element = h('select', { 'aria-label': label });
  watch(options, (options) => {
    fill(element, ...options.map(([value, text]) => h('option', { value }, text)));
    element.value = binding.get();
  });
  return bind(element, binding);
}

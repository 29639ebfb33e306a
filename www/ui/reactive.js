// State that the page follows by itself. Whatever reads a reactive field runs again when that changes.

import { effect, signal, untracked } from '@preact/signals-core';
import { isEqual } from '../engine/json-values.js';

export { batch, computed } from '@preact/signals-core';

/** Ends what is being tracked from here on. @type {AbortSignal | undefined} */
let lifetime;

/**
 * Makes each of an object's public fields reactive.
 * @template {object} T
 * @param {T} object
 */
export function reactive(object) {
  for (const [name, value] of Object.entries(object)) {
    const cell = signal(value);
    const set = (/** @type {unknown} */ next) => (cell.value = next);
    Object.defineProperty(object, name, { get: () => cell.value, set });
  }
  return object;
}

/** @param {() => unknown} update Runs now, and when anything that it read changes. It may return its own undoing. */
export function track(update) {
  const stop = effect(/** @type {() => void} */ (update));
  lifetime?.addEventListener('abort', stop);
}

/**
 * Acts now, and whenever a JSON value comes out different. The action may change state; what it reads is not tracked.
 * @template T
 * @param {() => T} read
 * @param {(value: T) => unknown} act
 */
export function watch(read, act) {
  /** @type {[T] | undefined} */
  let last;
  track(() => {
    const value = read();
    if (last && isEqual(last[0], value)) return;
    last = [value];
    untracked(() => act(value));
  });
}

/**
 * Acts whenever a value is replaced from now on, even by an equal one.
 * @param {() => unknown} read
 * @param {() => unknown} act
 */
export function onChange(read, act) {
  let last = untracked(read);
  track(() => {
    const [was, value] = [last, (last = read())];
    if (value !== was) untracked(act);
  });
}

/**
 * Builds something whose tracking ends with a signal.
 * @template T
 * @param {AbortSignal} signal
 * @param {() => T} build
 */
export function until(signal, build) {
  const outer = lifetime;
  lifetime = signal;
  try {
    return untracked(build);
  } finally {
    lifetime = outer;
  }
}

// State that the page follows by itself. Whatever reads a reactive field runs again when that changes.

import { effect, signal, untracked } from '@preact/signals-core';
import { isEqual } from '../engine/json-values.js';

export { batch, computed } from '@preact/signals-core';

/** Collects the disposers of the effects made inside the current `until`. @type {(() => void)[] | undefined} */
let stops;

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

/** An effect: runs now, and when anything it read changes. It may return a cleanup. @param {() => unknown} update */
export function track(update) {
  const stop = effect(/** @type {() => void} */ (update));
  stops?.push(stop);
}

/**
 * Acts now, and whenever a JSON value comes out different. The action may change state, and what it reads is not
 * tracked. Effects that it makes last until the next action, when its signal aborts.
 * @template T
 * @param {() => T} read
 * @param {(value: T, signal: AbortSignal) => unknown} act
 */
export function watch(read, act) {
  /** @type {{ value: T, life: AbortController } | undefined} */
  let last;
  stops?.push(() => last?.life.abort());
  track(() => {
    const value = read();
    if (last && isEqual(last.value, value)) return;
    untracked(() => last?.life.abort());
    const { signal } = (last = { value, life: new AbortController() }).life;
    until(signal, () => act(value, signal));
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
 * Runs `build`, and disposes of its effects when `signal` aborts. With no signal, they are never disposed of.
 * @template T
 * @param {AbortSignal | undefined} signal
 * @param {() => T} build
 */
export function until(signal, build) {
  const [outer, own] = [stops, (stops = /** @type {(() => void)[]} */ ([]))];
  signal?.addEventListener('abort', () => own.forEach((stop) => stop()));
  try {
    return untracked(build);
  } finally {
    stops = outer;
  }
}

/** @import { Service } from '../types/internal.js' */

/**
 * An object on this thread, behind the same interface as one in a worker.
 * @template {{ free(): void }} T
 * @param {T} object
 * @returns {Service<T>}
 */
export function local(object) {
  return {
    call: (method, ...args) => /** @type {any} */ (object)[method](...args),
    close: () => object.free(),
  };
}

/**
 * Like `then`, but at once if the value is already here.
 * @template T
 * @param {T | Promise<T>} value
 * @param {(value: T) => void} use
 * @param {(error: unknown) => void} fail
 */
export function when(value, use, fail) {
  if (value instanceof Promise) value.then(use).catch(fail);
  else use(value);
}

/**
 * Yields to the event loop, so the page can draw and take input. Unlike a timer, it is not throttled in a hidden tab.
 * @returns {Promise<void>}
 */
export function yieldToPage() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

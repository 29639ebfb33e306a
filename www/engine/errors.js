import { hasStarted, lastPanic } from './wasm.js';

/** @param {unknown} error */
export function messageOf(error) {
  if (!(error instanceof Error)) return String(error);
  if (error.name !== 'RuntimeError' || !hasStarted('first')) return error.message;
  // The wasm has trapped, and a trap's own message is only "unreachable". Running out of memory does not panic.
  const panic = lastPanic();
  return panic
    ? `The demo has hit a bug: it ${panic.replace('\n', ' ')}`
    : `The computation stopped, probably for lack of memory (${error.message}).`;
}

/**
 * Where the wasm's validator or parser found a fault. For any other error it is empty.
 * @param {unknown} error
 * @returns {Partial<import('../../build/shapes.js').Refusal>}
 */
export function refusalOf(error) {
  return error instanceof Error && 'reason' in error ? { .../** @type {object} */ (error) } : {};
}

/** What a call rejects with when its work has been dropped on purpose. */
export function abortError() {
  return new DOMException('The work was stopped.', 'AbortError');
}

/** @param {unknown} error */
export function isAbort(error) {
  return error instanceof DOMException && error.name === 'AbortError';
}

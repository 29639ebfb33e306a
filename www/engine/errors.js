/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Where the wasm's validator or reader found a fault. For any other error it is empty.
 * @param {unknown} error
 * @returns {Partial<import('../../build/shapes.js').Refusal>}
 */
export function refusalOf(error) {
  return error instanceof Error && 'reason' in error ? { .../** @type {object} */ (error) } : {};
}

/** What a call rejects with when its work has been dropped on purpose. */
export function dropped() {
  return new DOMException('The work was stopped.', 'AbortError');
}

/** @param {unknown} error */
export function isDropped(error) {
  return error instanceof DOMException && error.name === 'AbortError';
}

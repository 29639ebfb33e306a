/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * The file that a scenario names but was not given, if that is what went wrong.
 * @param {unknown} error
 * @returns {string | undefined}
 */
export function missingFile(error) {
  return error instanceof Error && 'missing' in error && typeof error.missing === 'string' ? error.missing : undefined;
}

/** What a call rejects with when its work has been dropped on purpose. */
export function dropped() {
  return new DOMException('The work was stopped.', 'AbortError');
}

/** @param {unknown} error */
export function isDropped(error) {
  return error instanceof DOMException && error.name === 'AbortError';
}

/** @import { ProtoMdp } from '../types/internal.js' */

export const demo = /** @type {ProtoMdp} */ (document.querySelector('proto-mdp'));

/** Whether the reader has yet to scroll past the element. */
export function isInView() {
  const { bottom, height } = demo.getBoundingClientRect();
  return bottom > Math.min(height, innerHeight) / 2;
}

/**
 * Loads the element, and gives it the keys pressed on a page that has nothing else to do with them.
 * @param {Promise<unknown>} definition
 * @returns {Promise<boolean>} Whether it started. If not, the page says why.
 */
export async function start(definition) {
  try {
    await definition;
  } catch (error) {
    demo.textContent = `The demo could not be loaded: ${/** @type {Error} */ (error).message}`;
    return false;
  }
  addEventListener('keydown', (event) => event.target === document.body && isInView() && demo.handleKey(event));
  return demo.started.then(
    () => true,
    () => false,
  );
}

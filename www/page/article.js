// What the article needs of the page around it.

import { arrival } from './arrival.js';
import { demo } from './start.js';

const figures = [...document.querySelectorAll('proto-figure')];

/** The settings of each figure, as the reader has left it. */
export function figureStates() {
  return figures.map((figure) => figure.state ?? figure.getAttribute('state') ?? '');
}

/**
 * Defines the figures, and connects the article's links to the player.
 * @param {Promise<unknown>} playerReady For a reader who is at the top, the player has the network first.
 * @param {string[]} [states] As they were before a reload.
 */
export async function startArticle(playerReady, states) {
  figures.forEach((figure, place) => states?.[place] && figure.setAttribute('state', states[place]));
  const isRevisit = arrival !== 'navigate';
  document.querySelector('article')?.classList.toggle('revisited', isRevisit);
  for (const link of document.querySelectorAll('a[data-section]')) {
    link.addEventListener('click', (event) => {
      event.preventDefault();
      demo.section = link.getAttribute('data-section') ?? '';
      // After the history has noted where the reader was, so that Back returns there.
      queueMicrotask(() => scrollTo(0, 0));
      const frame = /** @type {HTMLElement | null} */ (demo.shadowRoot?.querySelector('[part=frame]'));
      frame?.focus({ preventScroll: true });
    });
  }
  if (!isRevisit && !scrollY && !document.querySelector(':target'))
    await Promise.race([playerReady, new Promise((resolve) => addEventListener('scroll', resolve, { once: true }))]);
  const anchor = document.getElementById(location.hash.slice(1));
  const wasAtAnchor = anchor && Math.abs(anchor.getBoundingClientRect().top) < 2;
  await import('../figure.js');
  // The figures have just expanded, and not every browser has scroll anchoring.
  if (wasAtAnchor) anchor.scrollIntoView();
}

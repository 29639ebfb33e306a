// What the article needs of the page around it.

import { demo } from './start.js';

/**
 * Defines the figures, and connects the article's links to the player.
 * @param {Promise<unknown>} playerReady For a reader who is at the top, the player has the network first.
 */
export async function startArticle(playerReady) {
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  const isRevisit = arrival?.type !== 'navigate';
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
  // The figures have just taken their room, and not every browser keeps its place by itself.
  if (wasAtAnchor) anchor.scrollIntoView();
}

// Watches an element's visibility. A slide deck hides slides with opacity and scales them with a transform. Neither
// resizes the element or moves it off screen, so its ancestors are watched too.

import { ancestorsOf } from '../ui/dom.js';

/**
 * @param {HTMLElement} element
 * @param {typeof window} view
 * @param {AbortSignal} signal Ends the watch.
 * @param {(isVisible: boolean) => void} onChange Called when its visibility, scale or colour may have changed.
 */
export function watchVisibility(element, view, signal, onChange) {
  const ancestors = ancestorsOf(element);
  let [isOnScreen, request] = [false, 0];
  const isShown = () =>
    view.getComputedStyle(element).visibility === 'visible' &&
    ancestors.every((box) => view.getComputedStyle(box).opacity !== '0');
  const check = () => onChange(isOnScreen && isShown());
  const checkSoon = () => {
    view.cancelAnimationFrame(request);
    request = view.requestAnimationFrame(check);
  };
  const screen = new view.IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
    check();
  });
  const [size, attributes] = [new view.ResizeObserver(checkSoon), new view.MutationObserver(checkSoon)];
  for (const observer of [screen, size]) observer.observe(element);
  for (const box of ancestors) {
    attributes.observe(box, { attributes: true });
    for (const type of ['transitionend', 'animationend'])
      box.addEventListener(type, (event) => event.composedPath()[0] === box && checkSoon(), { signal });
  }
  view.addEventListener('resize', checkSoon, { signal });
  view.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', checkSoon, { signal });
  const watchDensity = () => {
    const density = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
    density.addEventListener('change', () => (checkSoon(), watchDensity()), { once: true, signal });
  };
  watchDensity();
  signal.addEventListener('abort', () => {
    for (const observer of [screen, size, attributes]) observer.disconnect();
    view.cancelAnimationFrame(request);
  });
}

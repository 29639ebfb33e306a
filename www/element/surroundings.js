// A deck hides a slide with opacity and fits the screen with a transform. Neither resizes the element
// or moves it off screen, so it also watches what holds it.

import { ancestorsOf, windowOf } from '../ui/dom.js';

/**
 * @param {HTMLElement} host
 * @param {AbortSignal} signal Ends the watch.
 * @param {object} listeners
 * @param {(isVisible: boolean) => void} listeners.onSight Told when it comes into sight or leaves it.
 * @param {() => void} listeners.onRestyle Told when its scale or a colour behind it has changed.
 */
export function watchSurroundings(host, signal, { onSight, onRestyle }) {
  const view = windowOf(host);
  const ancestors = ancestorsOf(host);
  let [isOnScreen, isVisible, request] = [false, /** @type {boolean | undefined} */ (undefined), 0];
  const look = () => {
    const was = isVisible;
    isVisible = isOnScreen && (host.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true);
    if (isVisible !== was) onSight(isVisible);
  };
  let style = '';
  const lookClosely = () => {
    look();
    if (!isVisible) return;
    const was = style;
    const scale = (host.getBoundingClientRect().width / host.offsetWidth).toFixed(3);
    style = String([scale, [...ancestors, host].map((box) => getComputedStyle(box).backgroundColor)]);
    if (style !== was) onRestyle();
  };
  const lookSoon = () => {
    view.cancelAnimationFrame(request);
    request = view.requestAnimationFrame(lookClosely);
  };
  const screen = new view.IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
    look();
    lookSoon();
  });
  screen.observe(host);
  const attributes = new view.MutationObserver(lookSoon);
  for (const element of [host, ...ancestors]) {
    attributes.observe(element, { attributes: true });
    for (const type of ['transitionend', 'animationend'])
      element.addEventListener(type, (event) => event.composedPath()[0] === element && lookSoon(), { signal });
  }
  view.addEventListener('resize', lookSoon, { signal });
  signal.addEventListener('abort', () => {
    screen.disconnect();
    attributes.disconnect();
    view.cancelAnimationFrame(request);
  });
}

// A finger that comes down on a slider may be about to scroll the page.

/** A finger that moves less than this is tapping. */
const SLOP_PIXELS = 8;

/** @type {(down: PointerEvent, now: PointerEvent) => boolean} */
export const hasGoneSideways = (down, now) =>
  Math.abs(now.clientX - down.clientX) > Math.max(SLOP_PIXELS, Math.abs(now.clientY - down.clientY));

/**
 * Chromium moves a slider as soon as it is touched. This holds its events back until the finger has gone
 * sideways or lifted, and puts the slider back if the page scrolls instead.
 * @param {HTMLElement} root
 */
export function spareSliders(root) {
  root.addEventListener('pointerdown', (down) => {
    const slider = /** @type {HTMLInputElement} */ (down.target);
    if (down.pointerType !== 'touch' || slider.type !== 'range') return;
    const [{ value }, gesture] = [slider, new AbortController()];
    /** @type {(types: string[], listener: (event: any) => unknown) => void} */
    const on = (types, listener) =>
      types.forEach((type) => root.addEventListener(type, listener, { capture: true, signal: gesture.signal }));
    const accept = () => {
      gesture.abort();
      if (slider.value !== value) slider.dispatchEvent(new Event('input', { bubbles: true }));
    };
    on(['input', 'change'], (event) => event.stopPropagation());
    on(['pointermove'], (event) => hasGoneSideways(down, event) && accept());
    on(['pointerup'], accept);
    on(['pointercancel', 'touchend', 'touchcancel'], () => (slider.value = value));
    // Deferred, because the slider fires its last event after these.
    on(['touchend', 'touchcancel'], () => setTimeout(() => gesture.abort()));
  });
}

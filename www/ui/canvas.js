/** @import { Size, TextTable } from '../types/internal.js' */
/** @import { Shell } from '../base/shell.js' */
import { paint } from '../engine/wasm.js';
import { fill, h } from './dom.js';
import { track } from './reactive.js';
import { renderTable } from './table.js';

/** A canvas's font size, in pixels, when it is not magnified. Styles magnify it by raising that. */
const PLAIN_FONT_SIZE = 100;

/** A canvas that stays sharp at any size, zoom and screen, with a tip for exact values. */
export class Drawing {
  /** In the picture's own units. Null while it is not showing. @type {Size | null} */
  size = null;
  canvas;
  element;
  /** Each is called when it has a new picture, with that picture's size. @type {Set<(size: Size | null) => unknown>} */
  onShow = new Set();
  #tip = h('div', { class: 'tip', role: 'status' });
  #palette;
  #onResize;
  #pixels = [0, 0];
  /** @type {Uint8Array | undefined} */
  #picture;

  /**
   * @param {() => string} label
   * @param {Shell} shell
   * @param {() => void} onResize Should `show` a picture of the new size.
   */
  constructor(label, shell, onResize) {
    this.#palette = shell.palette;
    this.#onResize = onResize;
    this.canvas = h('canvas', { role: 'img', 'aria-label': label, tabindex: 0, onblur: () => this.tip(null) });
    this.canvas.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && this.tip(null));
    this.element = h('div', { class: 'drawing' }, this.canvas, this.#tip);
    this.canvas.addEventListener('contextrestored', () => this.#paint());
    track(() => this.#paint());
    track(() => {
      // A new observer measures at once, which is what a new density needs.
      if (!shell.window || !shell.density) return undefined;
      const observer = new shell.window.ResizeObserver(() => this.measure());
      observer.observe(this.canvas);
      return () => observer.disconnect();
    });
  }

  measure() {
    const { clientWidth, clientHeight } = this.canvas;
    const { width, height } = this.canvas.getBoundingClientRect();
    const { devicePixelRatio } = this.canvas.ownerDocument.defaultView ?? window;
    const scale = parseFloat(getComputedStyle(this.canvas).fontSize) / PLAIN_FONT_SIZE;
    this.size = clientWidth && clientHeight ? [clientWidth / scale, clientHeight / scale] : null;
    this.#pixels = [width, height].map((side) => Math.max(1, Math.round(side * devicePixelRatio)));
    this.#palette.refresh();
    this.#onResize();
  }

  /**
   * @param {Uint8Array | null | undefined} picture
   * @param {Size | null} [size] What it was laid out for, if the canvas may have been resized since.
   */
  show(picture, size = this.size) {
    const isResized = this.#isResized;
    if (!picture || (!isResized && this.#picture && isSame(picture, this.#picture))) return;
    if (isResized) [this.canvas.width, this.canvas.height] = this.#pixels;
    const shown = isResized ? undefined : this.#picture;
    this.#picture = picture;
    this.#paint(shown);
    for (const listener of this.onShow) listener(size);
  }

  get #isResized() {
    return this.canvas.width !== this.#pixels[0] || this.canvas.height !== this.#pixels[1];
  }

  /** Whether it has yet to be drawn at its size. */
  get isBlank() {
    return !this.#picture || this.#isResized;
  }

  /** @param {Uint8Array} [shown] What the canvas holds, which need not be painted again. */
  #paint(shown) {
    const { colours, family } = this.#palette.inks;
    if (this.#picture && colours.length) paint(this.canvas, this.#picture, colours, family, shown);
  }

  /**
   * A pointer's place in the picture.
   * @param {MouseEvent} event
   * @returns {Size}
   */
  pointOf({ clientX, clientY }) {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const scale = (this.size?.[0] ?? width) / width;
    return [(clientX - left) * scale, (clientY - top) * scale];
  }

  /**
   * @param {TextTable | null} table
   * @param {number} [y] The height in the picture that it must not cover.
   */
  tip(table, y = 0) {
    fill(this.#tip, table && renderTable(table));
    this.#tip.classList.toggle('high', y > (this.size?.[1] ?? 0) / 2);
  }
}

/**
 * @param {Uint8Array} a
 * @param {Uint8Array} b
 */
function isSame(a, b) {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

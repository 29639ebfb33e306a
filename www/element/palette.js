import { catalogue } from '../engine/load.js';
import { h } from '../ui/dom.js';
import { Emitter } from '../ui/emitter.js';

/**
 * The canvases' colours, read from the same CSS variables as everything else.
 * @extends {Emitter<'change'>}
 */
export class Palette extends Emitter {
  // Each swatch has a colour transition, so any restyling ends in an event.
  element = h('div', { class: 'swatches', ontransitionend: () => this.refresh() });
  colours = new Uint32Array();
  family = 'sans-serif';
  #last = '';

  constructor() {
    super();
    for (const ink of catalogue().inks) this.element.appendChild(h('i')).style.color = `var(--_${ink})`;
  }

  refresh() {
    const colours = [...this.element.children].map((swatch) => getComputedStyle(swatch).color);
    const family = getComputedStyle(this.element).fontFamily;
    if (!colours[0] || this.#last === String([colours, family])) return;
    [this.#last, this.colours, this.family] = [String([colours, family]), Uint32Array.from(colours, toNumber), family];
    this.emit('change');
  }
}

/** @param {string} colour */
function toNumber(colour) {
  const [red, green, blue] = colour.startsWith('rgb') ? (colour.match(/[\d.]+/g) ?? []).map(Number) : toPixel(colour);
  return (red << 16) | (green << 8) | blue;
}

/** @param {string} colour In a space such as oklch, which only the browser can convert. */
function toPixel(colour) {
  const context = h('canvas', { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true });
  if (!context) return [0, 0, 0];
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}

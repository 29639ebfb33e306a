import { catalogue } from '../engine/load.js';
import { ancestorsOf, h } from '../ui/dom.js';
import { Emitter } from '../ui/emitter.js';

/** What the inks lie on, from the bottom: the browser's own page, the frame and a panel. */
const GROUNDS = ['Canvas', 'var(--_given-background)', 'var(--_given-panel)'];

/**
 * The canvases' colours, read from the same CSS variables as everything else. Each is opaque: a
 * see-through one is mixed with what lies behind it.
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
    const inks = catalogue().inks.map((ink) => `var(--_${ink})`);
    for (const colour of [...GROUNDS, ...inks]) this.element.appendChild(h('i')).style.color = colour;
  }

  refresh() {
    const swatches = [...this.element.children].map((swatch) => getComputedStyle(swatch));
    const root = this.element.parentElement;
    if (!root || !swatches[0].color) return;
    const [page, background, panel] = swatches.map(({ color }) => color);
    const behind = isOpaque(background)
      ? []
      : [page, ...ancestorsOf(root).map((box) => getComputedStyle(box).backgroundColor)];
    for (const [name, layers] of Object.entries({ background: [background], panel: [background, panel] })) {
      const solid = isOpaque(layers[layers.length - 1]) ? '' : toHex(flatten([...behind, ...layers]));
      root.style.setProperty(`--_solid-${name}`, solid);
    }
    const inks = swatches.slice(GROUNDS.length).map(({ color }) => color);
    const family = getComputedStyle(this.element).fontFamily;
    const seen = String([behind, background, panel, inks, family]);
    if (this.#last === seen) return;
    [this.#last, this.family] = [seen, family];
    this.colours = Uint32Array.from(inks, (ink) => flatten([...behind, background, panel, ink]));
    this.emit('change');
  }
}

/** @param {string} colour As computed. */
const isOpaque = (colour) => colour.startsWith('rgb(');

/** @param {number} colour */
const toHex = (colour) => `#${colour.toString(16).padStart(6, '0')}`;

/** @param {string[]} layers Colours painted one over another. Gives 0xRRGGBB. */
function flatten(layers) {
  const top = layers[layers.length - 1];
  const [red, green, blue] = isOpaque(top) ? (top.match(/[\d.]+/g) ?? []).map(Number) : toPixel(layers);
  return (red << 16) | (green << 8) | blue;
}

/** @param {string[]} layers They may be in a space such as oklch, which only the browser can convert. */
function toPixel(layers) {
  const context = h('canvas', { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true });
  if (!context) return [0, 0, 0];
  for (const colour of layers) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
  }
  return context.getImageData(0, 0, 1, 1).data;
}

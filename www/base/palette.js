import { builtIns } from '../engine/load.js';
import { ancestorsOf, h } from '../ui/dom.js';
import { reactive } from '../ui/reactive.js';

/** The backgrounds under the inks, from the bottom: the browser's own page, the frame and a panel. */
const GROUNDS = ['Canvas', 'var(--_given-background)', 'var(--_given-panel)'];

/**
 * The canvases' colours, read from the same CSS variables as everything else. Each is opaque: a
 * see-through one is mixed with what lies behind it.
 */
export class Palette {
  inks = { colours: new Uint32Array(), family: 'sans-serif' };
  #root;
  #swatches;
  #last = '';

  /**
   * @param {HTMLElement} root
   * @param {() => void} onRestyle Each swatch has a colour transition, so any restyling ends in an event.
   */
  constructor(root, onRestyle) {
    this.#root = root;
    this.#swatches = root.appendChild(h('div', { class: 'swatches', ontransitionend: onRestyle }));
    const inks = builtIns().inks.map((ink) => `var(--_${ink})`);
    // Dark Reader would take a `color` for text, and lighten it.
    for (const colour of [...GROUNDS, ...inks]) this.#swatches.appendChild(h('i')).style.textDecorationColor = colour;
    reactive(this);
  }

  refresh() {
    const root = this.#root;
    // Finishes the transitions now, because printing cannot wait for them.
    for (const transition of this.#swatches.getAnimations({ subtree: true })) transition.finish();
    const swatches = [...this.#swatches.children].map((swatch) => getComputedStyle(swatch));
    const [page, background, panel, ...inks] = swatches.map((swatch) => swatch.textDecorationColor);
    if (!page) return;
    const behind = isOpaque(background)
      ? []
      : [page, ...ancestorsOf(root).map((box) => getComputedStyle(box).backgroundColor)];
    for (const [name, layers] of Object.entries({ background: [background], panel: [background, panel] })) {
      const solid = isOpaque(layers[layers.length - 1]) ? '' : toHex(flatten([...behind, ...layers]));
      root.style.setProperty(`--_solid-${name}`, solid);
    }
    const family = swatches[0].fontFamily;
    const seen = String([behind, background, panel, inks, family]);
    if (this.#last === seen) return;
    this.#last = seen;
    this.inks = { family, colours: Uint32Array.from(inks, (ink) => flatten([...behind, background, panel, ink])) };
  }
}

/** @param {string} colour As computed. */
const isOpaque = (colour) => colour.startsWith('rgb(');

/** @param {number} colour */
export const toHex = (colour) => `#${colour.toString(16).padStart(6, '0')}`;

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

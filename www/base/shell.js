/** @import { Child } from '../ui/dom.js' */
import darkCss from './dark.css';
import hostCss from './host.css';
import controlsCss from '../ui/controls.css';
import { isAbort, messageOf } from '../engine/errors.js';
import { FOLDER, fetchPart, loadWasm } from '../engine/load.js';
import { button, fill, h } from '../ui/dom.js';
import { keepKeys } from './keep-keys.js';
import { Palette } from './palette.js';
import { reactive } from '../ui/reactive.js';
import { spareSliders } from '../ui/swipes.js';
import { watchVisibility } from './visibility.js';

/**
 * @typedef {object} Design
 * @property {string[]} styles
 * @property {[width: number, height?: number]} size The size to scale up to fill a screen. Default height: the root's.
 */

/** A sheet works only in the document that made it. @type {WeakMap<Document, Map<string, CSSStyleSheet>>} */
const sheets = new WeakMap();

/** An element's frame, and what its contents need to know of the page around it. The fields are reactive. */
export class Shell {
  host;
  shadow;
  root = h('div', { class: 'root', part: 'frame', tabindex: -1, lang: 'en' });
  /** @type {Record<string, string | null>} */
  attributes;
  /**
   * The element's window, which need not be this script's. Null once removed.
   * @type {typeof window | null | undefined}
   */
  window = undefined;
  isVisible = false;
  isFullscreen = false;
  isDark = false;
  /** Device pixels per CSS pixel of the element, including any scaling. */
  density = 1;
  /** Should complete whatever is unfinished, at once. */
  onPrint = () => {};
  #alert = h('div', { class: 'alert', role: 'alert' });
  #ground = h('div', { class: 'ground', ontransitionend: () => this.recolour() });
  #size;
  #styles;
  /** @type {Palette | undefined} */
  #palette;
  /** @type {AbortController | undefined} */
  #connection;
  #isPrinting = false;

  /**
   * @param {HTMLElement} host
   * @param {string[]} attributes
   * @param {Design} design
   */
  constructor(host, attributes, { styles, size }) {
    this.host = host;
    this.shadow = host.attachShadow({ mode: 'open' });
    this.#size = size;
    this.attributes = reactive(Object.fromEntries(attributes.map((name) => [name, null])));
    reactive(this);
    this.#styles = new Set([hostCss, darkCss, controlsCss, ...styles]);
    this.root.append(this.#alert);
    this.shadow.append(this.root, this.#ground);
    keepKeys(this.shadow);
    spareSliders(this.root);
  }

  /** The canvases' colours. They need the wasm. */
  get palette() {
    return (this.#palette ??= new Palette(this.root, () => this.recolour()));
  }

  /** The address of the full demo, which may be relative. */
  get home() {
    return (this.attributes.home ?? `${FOLDER}index.html`).replace(/#.*/, '');
  }

  get isRemoved() {
    return this.window === null;
  }

  connect() {
    this.#connection?.abort();
    const { signal } = (this.#connection = new AbortController());
    const view = this.host.ownerDocument.defaultView;
    this.window = view;
    if (!view) return;
    this.addStyles();
    watchVisibility(this.root, view, signal, (isVisible) => {
      this.recolour();
      if (isVisible) this.#magnify(view);
      this.isVisible = isVisible;
    });
    // Paper is white, and has a width of its own.
    const print = (/** @type {boolean} */ isPrinting) => {
      this.#isPrinting = isPrinting;
      this.recolour();
      if (isPrinting) this.onPrint();
    };
    view.addEventListener('beforeprint', () => print(true), { signal });
    view.addEventListener('afterprint', () => print(false), { signal });
    view.matchMedia('print').addEventListener('change', ({ matches }) => print(matches), { signal });
    this.host.addEventListener('fullscreenchange', () => this.#magnify(view), { signal });
    this.recolour();
  }

  disconnect() {
    this.#connection?.abort();
    [this.isVisible, this.isFullscreen, this.window] = [false, false, null];
  }

  /** @param {string[]} styles As adopted sheets, which need no `style-src` in a Content-Security-Policy. */
  addStyles(...styles) {
    for (const css of styles) this.#styles.add(css);
    const view = this.host.ownerDocument.defaultView;
    // A browser that is too old has no `adoptedStyleSheets`.
    if (!view || !this.shadow.adoptedStyleSheets) return;
    const made = sheets.get(view.document) ?? new Map();
    sheets.set(view.document, made);
    for (const css of this.#styles)
      if (!made.has(css)) made.set(css, new view.CSSStyleSheet()).get(css).replaceSync(css);
    this.shadow.adoptedStyleSheets = [...this.#styles].map((css) => made.get(css));
  }

  recolour() {
    if (!this.window) return;
    const { theme } = this.attributes;
    this.#ground.style.setProperty('color-scheme', theme === 'dark' || theme === 'light' ? theme : '');
    this.isDark = !this.#isPrinting && isOnDarkGround(this.#ground, this.window, theme);
    this.root.dataset.theme = this.isDark ? 'dark' : 'light';
    this.#palette?.refresh();
  }

  /**
   * Fills the screen, to be read from the back of a room. A transform does it, since WebKit long left
   * `zoom` out of the coordinates that it reports.
   * @param {Window} view
   */
  #magnify(view) {
    const { host, root } = this;
    this.isFullscreen = host.matches(':fullscreen');
    const [width, height = root.offsetHeight] = this.#size;
    const fills = this.isFullscreen || typeof this.attributes.fill === 'string';
    const scale = fills ? Math.max(1, Math.min(host.offsetWidth / width, view.innerHeight / height)) : 1;
    root.style.setProperty('--_scale', String(scale));
    this.density = Number(((view.devicePixelRatio * root.getBoundingClientRect().width) / root.offsetWidth).toFixed(3));
  }

  async toggleFullscreen() {
    const { ownerDocument } = this.host;
    if (!ownerDocument.fullscreenEnabled) throw new Error('This browser or frame does not allow fullscreen.');
    return this.isFullscreen ? ownerDocument.exitFullscreen() : this.host.requestFullscreen();
  }

  /** Moves the focus to the root, for when the focused control is going away. */
  focus() {
    this.root.focus({ preventScroll: true });
  }

  /** Loads the modules that are needed only on request. */
  async extras() {
    const [extras] = await Promise.all([fetchPart(import('../on-request.js')), loadWasm('player')]);
    return extras;
  }

  /**
   * Tells the reader and the host of a failure.
   * @param {unknown} error
   * @param {Child} [remedy]
   */
  report(error, remedy) {
    if (isAbort(error)) return;
    const message = messageOf(error);
    const dismiss = button('Dismiss', () => this.clearReport());
    fill(this.#alert, h('p', {}, message), remedy, dismiss);
    this.host.dispatchEvent(new CustomEvent('error', { detail: { message } }));
  }

  clearReport() {
    fill(this.#alert);
  }

  /** Runs `work`, and reports any failure. @param {() => unknown} work */
  async attempt(work) {
    try {
      await work();
    } catch (error) {
      this.report(error);
    }
  }
}

/**
 * Whether the page is dark, by its `Canvas` colour, which reflects the scheme, forced dark mode and forced colours.
 * @param {HTMLElement} ground Has that colour.
 * @param {Window} view
 * @param {string | null} theme
 */
function isOnDarkGround(ground, view, theme) {
  // Dark Reader darkens everything but the canvases, whatever the theme.
  if (view.document.documentElement.dataset.darkreaderScheme === 'dark') return true;
  // Reading a style inside content that `content-visibility` skips would force layout. This reruns once visible.
  if (ground.checkVisibility?.({ contentVisibilityAuto: true }) === false)
    return theme ? theme === 'dark' : view.matchMedia('(prefers-color-scheme: dark)').matches;
  const [red, green, blue] = (view.getComputedStyle(ground).textDecorationColor.match(/\d+/g) ?? []).map(Number);
  return red + green + blue < 384;
}

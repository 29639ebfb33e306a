/** @import { Label, Say } from '../types/internal.js' */
/** @import { Child } from '../ui/dom.js' */
import darkCss from './dark.css';
import hostCss from './host.css';
import controlsCss from '../ui/controls.css';
import { isAbort, messageOf } from '../engine/errors.js';
import { FOLDER, fetchPart, loadWasm } from '../engine/load.js';
import { whenStarted } from '../engine/wasm.js';
import { WordedError } from '../engine/words.js';
import { button, fill, h, setAttributes, setText } from '../ui/dom.js';
import { keepKeys } from './keep-keys.js';
import { Language } from './language.js';
import { Palette } from './palette.js';
import { reactive, track, until, watch } from '../ui/reactive.js';
import { spareSliders } from '../ui/swipes.js';
import { watchVisibility } from './visibility.js';

/**
 * @typedef {object} Design
 * @property {string[]} styles
 * @property {import('../engine/wasm.js').Part} part The part of the wasm that has its words.
 * @property {Record<string, string>} early The English of the messages that it shows before that has started.
 * @property {[width: number, height?: number]} size The size to scale up to fill a screen. Default height: the root's.
 */

/** A sheet works only in the document that made it. @type {WeakMap<Document, Map<string, CSSStyleSheet>>} */
const sheets = new WeakMap();

/** An element's frame, and what its contents need to know of the page around it. The fields are reactive. */
export class Shell {
  host;
  shadow;
  root = h('div', { class: 'root', part: 'frame', tabindex: -1 });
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
  #language;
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
  constructor(host, attributes, design) {
    const { styles, size } = design;
    this.host = host;
    this.shadow = host.attachShadow({ mode: 'open' });
    this.#size = size;
    this.attributes = reactive(Object.fromEntries(attributes.map((name) => [name, null])));
    reactive(this);
    this.#styles = new Set([hostCss, darkCss, controlsCss, ...styles]);
    this.root.append(this.#alert);
    this.shadow.append(this.root, this.#ground);
    // A lesson creates figures, whose words must not stop when its scope ends.
    this.#language = until(undefined, () => new Language(this, design));
    until(undefined, () => this.#followLanguage());
    keepKeys(this.shadow);
    spareSliders(this.root);
  }

  #followLanguage() {
    const { host, root, language } = this;
    setAttributes(root, { lang: () => language.source?.tag ?? 'en' });
    // A page's own links in the slots can ask to be worded too.
    const wordLinks = () => {
      for (const link of language.source ? host.querySelectorAll(':scope > [data-message]') : []) {
        const id = link.getAttribute('data-message');
        const text = this.say(/** @type {any} */ (id));
        // An id comes back if its message is unknown, or is in the next part of the wasm.
        if (text !== id) setText(link, text);
      }
    };
    track(wordLinks);
    whenStarted('player').then(wordLinks);
    watch(
      () => language.problem,
      (message, signal) => message && this.warn(message, signal),
    );
  }

  get language() {
    return this.#language;
  }

  get words() {
    return this.#language.words;
  }

  /** Gives a message's text just now. It is tracked. @returns {Say} */
  get say() {
    return this.words.say;
  }

  /** A message as text that follows the language. @returns {Label} */
  get label() {
    return (id, ...variables) =>
      () =>
        this.say(id, ...variables);
  }

  /** A line that says who translated the words, if anyone did. */
  languageNote() {
    const note = this.label('language-note');
    return h('p', { class: 'language-note', hidden: () => !note() }, note);
  }

  /**
   * The value of an attribute that has a few to choose from: the first if it is absent, and undefined if it is wrong.
   * @template {string} Option
   * @param {string} name
   * @param {Option[]} options
   */
  choice(name, options) {
    const wanted = this.attributes[name]?.trim().toLowerCase();
    return wanted ? options.find((option) => option === wanted) : options[0];
  }

  /**
   * Tells of such an attribute while it is wrong.
   * @param {string} name
   * @param {string[]} options
   */
  checkChoice(name, options) {
    watch(
      () => !this.choice(name, options) && this.attributes[name],
      (wrong, signal) => wrong && this.warn(`${name}: “${wrong}” is not one of ${options.join(', ')}`, signal),
    );
  }

  /** The canvases' colours. They need the wasm. */
  get palette() {
    return (this.#palette ??= new Palette(this.root, () => this.recolour()));
  }

  /** The address of the full demo, which may be relative, or '' if none is known. */
  get home() {
    return (this.attributes.home ?? (FOLDER && `${FOLDER}index.html`)).replace(/#.*/, '');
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
    this.#language.follow(this.host, signal);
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
    this.root.querySelector('dialog')?.close();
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
    const own = [...this.#styles].map((css) => made.get(css));
    // The code editor adopts a sheet of its own.
    this.shadow.adoptedStyleSheets = [
      ...this.shadow.adoptedStyleSheets.filter((sheet) => !own.includes(sheet)),
      ...own,
    ];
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
    if (!ownerDocument.fullscreenEnabled) throw new WordedError('error-fullscreen');
    return this.isFullscreen ? ownerDocument.exitFullscreen() : this.host.requestFullscreen();
  }

  /** Moves the focus to the root, for when the focused control is going away. */
  focus() {
    this.root.focus({ preventScroll: true });
  }

  /** Loads the modules that are needed only on request. @param {import('../engine/wasm.js').Part} part What they will call. */
  async extras(part = 'player') {
    const [extras] = await Promise.all([fetchPart(import('../on-request.js')), loadWasm(part)]);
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
    const dismiss = button(this.say('button-dismiss'), () => this.clearReport());
    const told = error instanceof WordedError ? h('p', {}, error.tell(this.words)) : h('p', { lang: 'en' }, message);
    fill(this.#alert, told, remedy, dismiss);
    this.host.dispatchEvent(new CustomEvent('error', { detail: { message } }));
  }

  /**
   * Tells of a mistake in the host's page. Unlike a report, it stays when the scenario changes.
   * @param {string} message
   * @param {AbortSignal} signal Takes it away.
   */
  warn(message, signal) {
    const dismiss = button(this.label('button-dismiss'), () => alert.remove());
    const alert = h('div', { class: 'alert', role: 'alert' }, h('p', { lang: 'en' }, message), dismiss);
    this.#alert.after(alert);
    signal.addEventListener('abort', () => alert.remove());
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

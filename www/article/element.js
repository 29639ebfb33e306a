// <proto-figure>: one of the article's figures, on any page. docs/article.md documents it.

/** @import { Chapter } from './chapters.js' */
import hostCss from '../element/host.css';
import controlsCss from '../ui/controls.css';
import css from './figure.css';
import { messageOf } from '../engine/errors.js';
import { adoptStyles, button, fill, h } from '../ui/dom.js';
import { CHAPTERS } from './chapters.js';
import { Live } from './live.js';

/** Enlarging lays a figure out at this width, and magnifies that. */
const WIDTH = 1000;

// A server that renders a page may import this module, and has no HTMLElement.
const Base = globalThis.HTMLElement ?? class {};

export class ProtoFigure extends Base {
  static observedAttributes = ['name', 'state', 'theme'];

  #shadow = this.attachShadow({ mode: 'open' });
  #root = h('div', { class: 'root figure', part: 'frame', lang: 'en' });
  #alert = h('p', { class: 'warning', role: 'alert' });
  /** @type {Live | undefined} */
  #live;
  /** @type {AbortController | undefined} */
  #life;
  #isStale = false;

  constructor() {
    super();
    for (const sheet of [hostCss, controlsCss, css]) adoptStyles(this.#shadow, sheet);
    this.#shadow.append(this.#root);
  }

  connectedCallback() {
    this.#renewSoon();
  }

  disconnectedCallback() {
    this.#renewSoon();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (name === 'theme') this.#root.dataset.theme = this.getAttribute('theme') ?? '';
    else this.#renewSoon();
  }

  /** The figure's settings, as the `state` attribute takes them. */
  get state() {
    return this.#live?.state() ?? this.getAttribute('state') ?? '';
  }

  set state(state) {
    this.setAttribute('state', state);
  }

  /** Several changes in a row make one new figure. */
  #renewSoon() {
    if (!this.#isStale) queueMicrotask(() => this.#renew());
    this.#isStale = true;
  }

  /** Lays the figure out at its full size, with no wasm yet, so that the page never jumps. */
  #renew() {
    this.#life?.abort();
    [this.#isStale, this.#live] = [false, undefined];
    if (!this.isConnected) return;
    const { signal } = (this.#life = new AbortController());
    const name = this.getAttribute('name') ?? '';
    fill(this.#alert);
    fill(this.#root, this.#alert);
    if (!Object.hasOwn(CHAPTERS, name)) {
      return this.#report(`“${name}” is not a figure. The figures are ${Object.keys(CHAPTERS).join(', ')}.`);
    }
    const chapter = CHAPTERS[name];
    const report = (/** @type {unknown} */ error) => signal.aborted || this.#report(error);
    const state = this.getAttribute('state') ?? '';
    const live = (this.#live = new Live({ name, state, chapter, host: this, signal, report }));
    this.#root.dataset.name = name;
    this.#root.append(this.#heading(chapter, live), live.element);

    for (const [rootMargin, act] of /** @type {const} */ ([
      ['50%', (/** @type {boolean} */ isNear) => isNear && live.start()],
      ['0px', (/** @type {boolean} */ isSeen) => live.setVisible(isSeen)],
    ])) {
      const sight = new IntersectionObserver((seen) => act(seen[seen.length - 1].isIntersecting), { rootMargin });
      sight.observe(this);
      signal.addEventListener('abort', () => sight.disconnect());
    }
    this.addEventListener('focusin', () => live.start(), { signal });
    this.addEventListener('fullscreenchange', () => this.#magnify(), { signal });
    addEventListener('resize', () => this.#magnify(), { signal });
    // Paper is white, and has a width of its own.
    const print = () => {
      this.#root.dataset.theme = 'light';
      live.finish();
    };
    addEventListener('beforeprint', print, { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => matches && print(), { signal });
    addEventListener('afterprint', () => this.attributeChangedCallback('theme'), { signal });
    this.#magnify();
  }

  /**
   * @param {Chapter} chapter
   * @param {Live} live
   */
  #heading({ title }, live) {
    /** @param {Promise<unknown>} work */
    const attempt = (work) => work.catch((error) => this.#report(error));
    const enlarge = () => attempt(this.matches(':fullscreen') ? document.exitFullscreen() : this.requestFullscreen());
    const place = { shadow: this.#shadow, root: this.#root };
    const share = () =>
      attempt(import('../on-request.js').then(({ figureShare }) => figureShare.open(place, this, live.state(true))));
    return h(
      'div',
      { class: 'figure-head' },
      h('p', {}, title),
      document.fullscreenEnabled && button('Enlarge', enlarge, { class: 'quiet enlarge' }),
      button('Share', share, { class: 'quiet' }),
    );
  }

  /** In fullscreen, or with `fill`, the figure grows until it meets the window's edge. */
  #magnify() {
    const [{ style }, isFullscreen] = [this.#root, this.matches(':fullscreen')];
    const fills = (isFullscreen || this.hasAttribute('fill')) && innerWidth > WIDTH;
    this.#root.querySelector('.enlarge')?.replaceChildren(isFullscreen ? 'Shrink' : 'Enlarge');
    Object.assign(style, { zoom: '', width: fills ? `${WIDTH}px` : '' });
    if (fills) style.zoom = String(Math.max(1, Math.min(innerWidth / WIDTH, innerHeight / this.#root.offsetHeight)));
    this.#live?.measure();
  }

  /** @param {unknown} error */
  #report(error) {
    const message = messageOf(error);
    fill(this.#alert, message);
    this.dispatchEvent(new CustomEvent('error', { detail: { message } }));
  }
}

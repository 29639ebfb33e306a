// <proto-figure>: one of the article's figures, on any page. docs/article.md documents it.

/** @import * as api from '../types/figure.js' */
/** @import { Properties } from '../base/element.js' */
import css from './figure.css';
import pseudocodeCss from '../ui/pseudocode.css';
import verdictsCss from './verdicts.css';
import { checkBrowser } from '../base/browsers.js';
import { BaseElement, shellOf } from '../base/element.js';
import { button, fill, h } from '../ui/dom.js';
import { onChange, until } from '../ui/reactive.js';
import { CHAPTERS } from './chapters.js';
import { Live } from './live.js';

/** @implements {Pick<api.ProtoFigure, 'state'>} */
export class ProtoFigure extends BaseElement {
  /** @type {Properties} */
  static properties = {
    name: 'text',
    preset: 'source',
    state: 'text',
    theme: 'text',
    fill: 'flag',
    player: 'text',
    home: 'text',
  };

  #shell = shellOf(this);
  #body = h('div');
  /** Kept after the element is removed, so that `state` can still be read. @type {Live | undefined} */
  #live;
  #life = new AbortController();
  #isStale = false;

  constructor() {
    super({ styles: [pseudocodeCss, verdictsCss, css], size: [1000] });
    const shell = this.#shell;
    shell.root.classList.add('figure');
    shell.root.append(this.#body);
    const isConnected = () => Boolean(shell.window);
    // A lesson creates figures. This effect must outlive the lesson's scope, or they would never be freed.
    until(undefined, () => onChange(isConnected, () => this.#renewSoon()));
  }

  /** @type {BaseElement['attributeChangedCallback']} */
  attributeChangedCallback(name, was, value) {
    super.attributeChangedCallback(name, was, value);
    if (!['name', 'preset', 'state'].includes(name)) return;
    this.#live = undefined;
    this.#renewSoon();
  }

  get state() {
    return this.#live?.state() ?? this.getAttribute('state') ?? '';
  }

  set state(state) {
    this.setAttribute('state', state ?? '');
  }

  /** Schedules one rebuild of the figure, however many changes come in a row. */
  #renewSoon() {
    if (!this.#isStale) queueMicrotask(() => this.#shell.attempt(() => this.#renew()));
    this.#isStale = true;
  }

  /** Lays the figure out at its full size, with no wasm yet, so that the page never jumps. */
  #renew() {
    const shell = this.#shell;
    const [name, state] = [shell.attributes.name ?? '', this.state];
    this.#life.abort();
    this.#isStale = false;
    if (!shell.window) return;
    shell.clearReport();
    fill(this.#body);
    checkBrowser();
    if (!Object.hasOwn(CHAPTERS, name))
      throw new Error(`“${name}” is not a figure. The figures are ${Object.keys(CHAPTERS).sort().join(', ')}.`);
    const { signal } = (this.#life = new AbortController());
    shell.root.dataset.name = name;
    until(signal, () => {
      const live = (this.#live = new Live({ name, state, shell, signal }));
      const enlarge = () => shell.attempt(() => shell.toggleFullscreen());
      const share = () => shell.attempt(async () => (await shell.extras()).figureShare.open(shell, live));
      const heading = h(
        'div',
        { class: 'figure-head' },
        h('p', {}, CHAPTERS[name].title),
        document.fullscreenEnabled &&
          button(() => (shell.isFullscreen ? 'Shrink' : 'Enlarge'), enlarge, { class: 'quiet' }),
        button('Share', share, { class: 'quiet' }),
      );
      fill(this.#body, heading, live.element, h('slot', { name: 'links' }));
    });
  }
}

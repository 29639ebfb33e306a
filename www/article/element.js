// <proto-figure>: one of the article's figures, on any page. docs/article.md documents it.

/** @import * as api from '../types/figure.js' */
/** @import { Properties } from '../base/element.js' */
import early from '../../build/early-figure-words.json';
import css from './figure.css';
import pseudocodeCss from '../ui/pseudocode.css';
import verdictsCss from './verdicts.css';
import { checkBrowser } from '../base/browsers.js';
import { BaseElement, shellOf } from '../base/element.js';
import { TERMS } from '../engine/words.js';
import { button, fill, h } from '../ui/dom.js';
import { onChange, track, until } from '../ui/reactive.js';
import { CHAPTERS } from './chapters.js';
import { Live } from './live.js';

/** @implements {Pick<api.ProtoFigure, 'state'>} */
export class ProtoFigure extends BaseElement {
  /** @type {Properties} */
  static properties = {
    name: 'text',
    preset: 'source',
    state: 'text',
    terms: 'text',
    words: 'source',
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
    super({ styles: [pseudocodeCss, verdictsCss, css], size: [1000], part: 'player', early });
    const shell = this.#shell;
    shell.root.classList.add('figure');
    shell.root.append(this.#body);
    const isConnected = () => Boolean(shell.window);
    // A lesson creates figures. These effects must outlive the lesson's scope, or they would never be freed.
    until(undefined, () => {
      onChange(isConnected, () => this.#renewSoon());
      track(() => (shell.language.terms = shell.choice('terms', TERMS) ?? TERMS[0]));
      shell.checkChoice('terms', TERMS);
    });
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
      const share = () =>
        shell.attempt(async () => {
          const [extras] = await Promise.all([shell.extras(), shell.language.settle()]);
          extras.figureShare.open(shell, live);
        });
      const heading = h(
        'div',
        { class: 'figure-head' },
        h('p', {}, shell.label(CHAPTERS[name].title)),
        document.fullscreenEnabled &&
          button(() => shell.say(shell.isFullscreen ? 'figure-shrink' : 'figure-enlarge'), enlarge, { class: 'quiet' }),
        button(shell.label('bar-share'), share, { class: 'quiet' }),
      );
      fill(this.#body, heading, live.element, h('slot', { name: 'links' }));
    });
  }
}

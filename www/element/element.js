// The element's public surface. types/protomdp.d.ts documents it.

/** @import * as api from '../types/protomdp.js' */
/** @import { Properties } from '../base/element.js' */
/** @import { Source } from '../types/internal.js' */
import early from '../../build/early-player-words.json';
import css from './first-screen.css';
import smallCss from './small-screens.css';
import toolbarCss from './toolbar.css';
import { checkBrowser } from '../base/browsers.js';
import { BaseElement, shellOf } from '../base/element.js';
import { yieldToPage } from '../engine/calls.js';
import { copy } from '../engine/json-values.js';
import { loadWasm } from '../engine/load.js';
import { mayBeMap, mayBeTable } from '../engine/scenario.js';
import { fill, h } from '../ui/dom.js';
import { Demo } from './demo.js';
import { handleKey } from './keys.js';
import { SOURCES } from './sources.js';
import { PANELS, SECTIONS } from './view.js';

/** @implements {Omit<api.ProtoMdp, 'addEventListener' | keyof api.Reflected>} */
export class ProtoMdp extends BaseElement {
  /** @type {Properties} */
  static properties = {
    ...Object.fromEntries(SOURCES.map((name) => [name, 'source'])),
    panels: 'text',
    controls: 'text',
    measure: 'text',
    terms: 'text',
    words: 'source',
    theme: 'text',
    autoplay: 'flag',
    loop: 'flag',
    home: 'text',
  };

  #shell = shellOf(this);
  /** A page may supply a picture of the opening, which stands in until the real one is drawn. */
  #poster = h('slot', { name: 'poster' }, h('p', { class: 'loading' }, this.#shell.label('player-loading')));
  /** Set once it has begun to read the attributes. @type {Demo | undefined} */
  #demo;
  /** @type {Promise<void> | undefined} */
  #started;
  #hasStarted = false;
  /** @type {Promise<void> | undefined} */
  #ready;
  #isReady = false;
  /** Whether a script has set a table or a map early. Its later calls then wait for `ready` too, to keep their order. */
  #awaitsReader = false;
  /**
   * Set if a script chose a scenario before `ready`. `source` holds the choice until it is applied.
   * @type {{ source?: Source } | undefined}
   */
  #queued;

  constructor() {
    super({ styles: [toolbarCss, css, smallCss], size: [1240, 680], part: 'first', early });
    this.#shell.root.append(this.#poster);
  }

  get started() {
    if (!this.#started) (this.#started = this.#start()).catch(() => {});
    return this.#started;
  }

  get ready() {
    if (!this.#ready) (this.#ready = this.#finishLoading()).catch(() => {});
    return this.#ready;
  }

  async #start() {
    try {
      checkBrowser();
      await loadWasm(this.#awaitsReader ? 'player' : 'first');
    } catch (error) {
      this.#shell.report(error);
      fill(this.#poster);
      throw error;
    }
    await this.#shell.language.settle();
    await yieldToPage();
    const announce = () => this.#hasStarted && this.dispatchEvent(new Event('change'));
    const demo = new Demo(this.#shell, announce);
    // Building, laying out and the first run each get a task, so that a slow phone stays responsive.
    await yieldToPage();
    for (const drawing of demo.pictures.drawings) drawing.measure();
    await yieldToPage();
    this.#demo = demo;
    this.#announceEpisodes(demo);
    await demo.begin();
    this.#poster.remove();
    this.#hasStarted = true;
    if (this.playing) announce();
  }

  /** Fetches the other kinds of world and the reports, which playback has not waited for. */
  async #finishLoading() {
    await this.started;
    try {
      await loadWasm('player');
    } catch (error) {
      this.#shell.report(error);
      throw error;
    }
    [this.#isReady, this.#queued] = [true, undefined];
  }

  /** @param {Demo} demo */
  #announceEpisodes({ run }) {
    let announced = 0;
    run.onMove.push(() => {
      const episode = run.place.finished;
      if (run.goal || episode === announced) return;
      announced = episode;
      this.dispatchEvent(new CustomEvent('episode', { detail: { episode } }));
    });
  }

  connectedCallback() {
    super.connectedCallback();
    void this.ready;
  }

  /** @type {BaseElement['attributeChangedCallback']} */
  attributeChangedCallback(name, was, value) {
    super.attributeChangedCallback(name, was, value);
    // Setting the same `state` again goes back to it.
    if (was === value && name !== 'state') return;
    if (name === 'autoplay' && this.#demo)
      this.#attempt((demo) => (value === null ? demo.playback.pause() : demo.sources.autoplay()));
    if (!SOURCES.includes(name)) return;
    /** @param {Demo} demo */
    const read = ({ sources }) => sources.readAttribute(value === null ? undefined : name);
    // Starting reads the attributes, so until then a change is queued only if it follows a script's choice.
    if (this.#queued) this.#attempt(read);
    else if (this.#demo) read(this.#demo);
  }

  /**
   * Acts at once if it can, and otherwise as soon as the demo has started.
   * @param {(demo: Demo) => unknown} act
   */
  async #whenReady(act) {
    if (!this.#isReady) await (this.#awaitsReader ? this.ready : this.started);
    await act(/** @type {Demo} */ (this.#demo));
  }

  /** Like `#whenReady`, but reports a failure instead of returning a promise. @param {(demo: Demo) => unknown} act */
  #attempt(act) {
    this.#whenReady((demo) => this.#shell.attempt(() => act(demo))).catch(() => {});
  }

  /** @returns {api.FullScenario} */
  get scenario() {
    const store = this.#demo?.store;
    return copy(/** @type {api.FullScenario} */ (this.#queued?.source ?? (store?.isChosen ? store.scenario : null)));
  }

  /** @param {api.Scenario | string | null | undefined} source */
  set scenario(source) {
    const isNone = source === null || source === undefined;
    /** @type {(demo: Demo, history?: 'keep') => void} */
    const set = ({ sources }, history) => (isNone ? sources.unset() : sources.set(source, history));
    if (this.#demo && this.#isReady) set(this.#demo);
    else if (isNone && !this.#queued) this.removeAttribute('scenario');
    else {
      const queued = (this.#queued = { source: source ?? undefined });
      this.#awaitsReader ||= !isNone && (mayBeTable(source) || mayBeMap(source));
      this.#attempt((demo) => {
        queued.source = undefined;
        set(demo, 'keep');
      });
    }
  }

  /** @param {api.Scenario | string} source */
  load(source) {
    if (!this.#isReady) this.#queued ??= {};
    return this.#whenReady((demo) => demo.sources.load(source));
  }

  get playing() {
    return this.#demo?.store.playing ?? false;
  }

  get section() {
    return this.#demo?.store.view.section ?? '';
  }

  set section(section) {
    if (section && !Object.hasOwn(SECTIONS, section)) {
      throw new RangeError(`section: “${section}” is not one of ${Object.keys(SECTIONS).join(', ')}`);
    }
    this.#attempt(({ sections }) => sections.choose({ section: section || '' }));
  }

  play() {
    this.#attempt((demo) => demo.playback.play());
  }

  pause() {
    this.#attempt((demo) => demo.playback.pause());
  }

  step() {
    return this.#move((demo) => demo.playback.stepEpisodes(1));
  }

  /** @param {number} episode */
  async seek(episode) {
    if (typeof episode !== 'number' || Math.floor(episode) !== episode) {
      throw new RangeError(`seek: the episode must be a whole number, not ${String(episode)}`);
    }
    await this.#move((demo) => demo.playback.seek(episode));
  }

  /** @param {(demo: Demo) => Promise<void>} move Works on an element that has been removed, too. */
  #move(move) {
    return this.#whenReady((demo) => (demo.run.isLive ? move(demo) : demo.revive()?.then(() => move(demo))));
  }

  snapshot() {
    return this.#demo?.run.snapshot() ?? { episode: 0, agents: {} };
  }

  /** @param {import('../types/internal.js').Panel} panel */
  async svg(panel) {
    if (!PANELS.includes(panel)) throw new RangeError(`svg: “${String(panel)}” is not one of ${PANELS.join(', ')}`);
    const [{ talk }] = await Promise.all([this.#shell.extras(), this.ready]);
    if (!this.isConnected) throw new Error('svg: the element must be in a document, from which it takes its theme');
    const demo = /** @type {Demo} */ (this.#demo);
    await demo.revive();
    return (await talk.svgOf(demo, panel)).text();
  }

  /** @param {{ session?: boolean }} [options] */
  save(options) {
    if (!this.#demo?.store.isChosen) throw new Error('The demo has not started yet: await its `ready`.');
    const { edits, store } = this.#demo;
    const session = options?.session && { undo: edits.past, drafts: store.drafts };
    return /** @type {api.State} */ (copy({ ...this.#demo.save(), ...session }));
  }

  /** @param {api.State | api.MapState} state */
  restore(state) {
    if (!this.#isReady) this.#queued ??= {};
    return this.#whenReady((demo) => demo.sources.restore(state));
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    if (this.#demo && this.#hasStarted && handleKey(this.#demo, event) && !this.matches(':focus-within'))
      this.#shell.focus();
  }
}

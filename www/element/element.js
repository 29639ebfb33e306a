// The element's public surface. types/protomdp.d.ts documents it.

/** @import * as api from '../types/protomdp.js' */
/** @import { Source } from '../types/internal.js' */
import css from './first-screen.css';
import scoreboardCss from './scoreboard.css';
import toolbarCss from './toolbar.css';
import controlsCss from '../ui/controls.css';
import hostCss from './host.css';
import { isDropped, messageOf } from '../engine/errors.js';
import { decodeLink } from '../engine/link.js';
import { catalogue, loadWasm } from '../engine/load.js';
import { breathe } from '../engine/calls.js';
import { copy, isEqual } from '../engine/json-values.js';
import { ATTRIBUTES, SOURCES, adoptEarlyProperties, isNothing, reflectAttributes } from './attributes.js';
import { Demo } from './demo.js';
import { adoptStyles, button, fill, h, prefersStillness, readoptStyles } from '../ui/dom.js';
import { fetchScenario } from './fetch.js';
import { handleKey, keepKeys } from './keys.js';
import { SECTIONS } from './view.js';

// A server that renders a page may import this module, and has no HTMLElement.
const Base = globalThis.HTMLElement ?? class {};

/** @implements {Omit<api.ProtoMdp, 'addEventListener' | keyof api.Reflected>} */
export class ProtoMdp extends Base {
  static observedAttributes = ATTRIBUTES;

  static {
    reflectAttributes(this.prototype);
  }

  #alert = h('div', { class: 'alert', role: 'alert' });
  /** A page may supply a picture of the opening, which stands in until the real one is drawn. */
  #loading = h('slot', { name: 'poster' }, h('p', { class: 'loading' }, 'Loading the demo…'));
  #root = h('div', { class: 'root', part: 'frame', tabindex: -1, lang: 'en' }, this.#alert, this.#loading);
  /** @type {Demo | undefined} */
  #demo;
  /** @type {Promise<void> | undefined} */
  #ready;
  #isReady = false;
  #isRemoved = false;
  /** Whether a script has chosen a scenario that is waiting for the demo to start. */
  #isQueueing = false;
  /** A scenario that was set before there was any wasm to check it. @type {Source | undefined} */
  #early;
  /** Counts requests for a scenario, so that a slow download cannot replace a later choice. */
  #requests = 0;
  /** What the `scenario` property was last set to and became, until another choice. @type {{ source: unknown, full: unknown } | undefined} */
  #given;

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: 'open' });
    for (const sheet of [hostCss, controlsCss, scoreboardCss, toolbarCss, css]) adoptStyles(shadow, sheet);
    shadow.append(this.#root);
    keepKeys(shadow);
    if (Object.hasOwn(this, 'scenario')) this.#early = this.scenario;
    adoptEarlyProperties(this);
  }

  get ready() {
    if (!this.#ready) (this.#ready = this.#start()).catch(() => {});
    return this.#ready;
  }

  async #start() {
    try {
      await loadWasm();
    } catch (error) {
      this.#report(error);
      this.#loading.remove();
      throw error;
    }
    await breathe();
    const demo = new Demo(this, this.#root, (error) => this.#report(error));
    this.#forwardEvents(demo);
    // Building, laying out and the first run each get a task, so that a slow phone stays responsive.
    await breathe();
    void this.offsetHeight;
    await breathe();
    this.#demo = demo;
    demo.applyOffers();
    if (this.isConnected) demo.connect();
    let isLoaded = await this.#choose(demo);
    if (!demo.run.scenario) {
      isLoaded = false;
      await demo.edits.set(catalogue().presets[0].name);
    }
    this.#loading.remove();
    [this.#isReady, this.#isQueueing] = [true, false];
    if (isLoaded) this.#autoplay();
    if (this.#isRemoved) demo.disconnect();
  }

  /** @param {Demo} demo */
  #forwardEvents({ run, playback }) {
    let announced = 0;
    run.on('place', () => {
      const episode = run.place.finished;
      if (run.goal || episode === announced) return;
      announced = episode;
      this.dispatchEvent(new CustomEvent('episode', { detail: { episode } }));
    });
    let { scenario } = run;
    run.on('scenario', () => {
      // A message about one scenario is out of date once there is another.
      if (this.#isReady && scenario !== run.scenario) fill(this.#alert);
      ({ scenario } = run);
    });
    const changed = () => this.#isReady && this.dispatchEvent(new Event('change'));
    run.on('change', changed);
    playback.on('playing', changed);
  }

  connectedCallback() {
    this.#isRemoved = false;
    void this.ready;
    this.#demo?.connect();
  }

  disconnectedCallback() {
    // Moving an element removes it for a moment, which is no reason to free it.
    this.#isRemoved = true;
    queueMicrotask(() => this.#isRemoved && this.#isReady && this.#demo?.disconnect());
  }

  adoptedCallback() {
    readoptStyles(/** @type {ShadowRoot} */ (this.shadowRoot));
    // Its observers belong to the window that it has left. Connecting makes new ones.
    if (this.#isReady) this.#demo?.disconnect();
  }

  /**
   * @param {string} name
   * @param {string | null} was
   * @param {string | null} value
   */
  attributeChangedCallback(name, was, value) {
    const demo = this.#demo;
    if (name === 'theme') this.#root.dataset.theme = value ?? '';
    // Setting the same `state` again goes back to it.
    if (was === value && name !== 'state') return;
    if (SOURCES.includes(name)) this.#follow(value === null ? undefined : name);
    else if (demo && name === 'theme') demo.palette.refresh();
    else if (demo && name === 'autoplay') this.#whenReady(() => (value === null ? this.pause() : this.#autoplay()));
    else if (demo) {
      demo.applyOffers();
      if (name === 'panels' && !demo.offers(demo.run.view.section)) demo.run.look({ section: '' });
    }
  }

  /** @param {string} [name] The attribute that was set. Without one, whichever remains counts. */
  #follow(name) {
    /** @param {Demo} demo */
    const choose = async (demo) => {
      // A framework that swaps `preset` for the `scenario` property may remove the old one last.
      if ((name || !this.#given) && (await this.#choose(demo, name))) this.#autoplay();
    };
    // Starting reads the attributes, so before that only a script's later choice has to queue.
    if (this.#demo && !this.#isQueueing) choose(this.#demo);
    else if (this.#isQueueing) this.#whenReady(choose).catch(() => {});
  }

  /**
   * Loads what an attribute names. A failure is shown, not thrown.
   * @param {Demo} demo
   */
  async #choose(demo, name = SOURCES.find((name) => this.hasAttribute(name))) {
    const value = this.getAttribute(name ?? 'preset') ?? catalogue().presets[0].name;
    const request = this.#request();
    try {
      if (name === 'state') {
        const state = await decodeLink(value);
        if (request.isLatest()) await demo.restore(state);
      } else if (name === 'src') {
        const { file, fetchFile } = await fetchScenario(new URL(value, document.baseURI));
        if (request.isLatest()) await demo.edits.load(file, { fetchFile });
      } else await demo.edits.load(value);
      return request.isLatest();
    } catch (error) {
      if (request.isLatest() && !isDropped(error)) this.#report(error, name === 'state' || !demo.run.scenario);
      return false;
    }
  }

  #request() {
    const number = ++this.#requests;
    this.#given = undefined;
    fill(this.#alert);
    return { isLatest: () => number === this.#requests };
  }

  #autoplay() {
    if (this.hasAttribute('autoplay') && !prefersStillness()) this.play();
  }

  /** @param {unknown} error */
  #report(error, offersDefault = false) {
    const message = messageOf(error);
    const dismiss = () => fill(this.#alert);
    const openDefault = () => {
      dismiss();
      this.#demo?.start(catalogue().presets[0].name);
    };
    fill(
      this.#alert,
      h('p', {}, message),
      offersDefault && button('Play the default', openDefault),
      this.#demo && button('Dismiss', dismiss),
    );
    this.dispatchEvent(new CustomEvent('error', { detail: { message } }));
  }

  /**
   * Acts at once if it can, and otherwise as soon as the demo has started.
   * @param {(demo: Demo) => unknown} act
   */
  async #whenReady(act) {
    if (!this.#isReady) await this.ready;
    await act(/** @type {Demo} */ (this.#demo));
  }

  /** @returns {api.FullScenario} */
  get scenario() {
    return copy(this.#demo?.run.scenario ?? /** @type {api.FullScenario} */ (this.#early ?? null));
  }

  /** @param {api.Scenario | string | null | undefined} source */
  set scenario(source) {
    if (isNothing(source)) {
      this.#forgetScenario();
      return;
    }
    /** @param {Demo} demo */
    const set = ({ edits, run }, forget = false) => {
      const given = this.#given;
      // A framework passes an equal object each time that it renders.
      if (isEqual(run.scenario, given && isEqual(given.source, source) ? given.full : source)) edits.cancel();
      else edits.set(source, { forget });
      this.#request();
      this.#given = { source: copy(source), full: run.scenario };
    };
    if (this.#demo && this.#isReady) set(this.#demo);
    else {
      [this.#early, this.#isQueueing] = [source, true];
      this.#whenReady((demo) => set(demo, true)).catch((error) => this.#demo && this.#report(error));
    }
  }

  /** Goes back to what the other attributes choose. */
  #forgetScenario() {
    const forget = () => {
      const given = this.#given;
      this.#given = undefined;
      if (this.hasAttribute('scenario')) this.removeAttribute('scenario');
      else if (given) this.#follow();
    };
    this.#early = undefined;
    if (this.#isQueueing) this.#whenReady(forget).catch(() => {});
    else forget();
  }

  /** @param {api.Scenario | string} source */
  load(source) {
    this.#isQueueing = !this.#isReady;
    return this.#whenReady((demo) => demo.edits.load(source, { before: () => this.#request() }));
  }

  get playing() {
    return this.#demo?.playback.playing ?? false;
  }

  get section() {
    return this.#demo?.run.view.section ?? '';
  }

  set section(section) {
    if (section && !Object.hasOwn(SECTIONS, section)) {
      throw new RangeError(`section: “${section}” is not one of ${Object.keys(SECTIONS).join(', ')}`);
    }
    this.#whenReady(({ sections }) => sections.choose({ section: section || '' })).catch(() => {});
  }

  play() {
    this.#whenReady((demo) => demo.playback.play()).catch(() => {});
  }

  pause() {
    this.#whenReady((demo) => demo.playback.pause()).catch(() => {});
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

  save() {
    if (!this.#demo?.run.scenario) throw new Error('The demo has not started yet: await its `ready`.');
    return copy(this.#demo.save());
  }

  /** @param {api.State} state */
  restore(state) {
    return this.#whenReady((demo) => demo.restore(state).then(() => void this.#request()));
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    if (this.#demo && this.#isReady && handleKey(this.#demo, event) && !this.matches(':focus-within')) {
      this.#root.focus({ preventScroll: true });
    }
  }
}

// The element's public surface. types/protomdp.d.ts documents it.

/** @import * as api from '../../types/protomdp.js' */
/** @import { Source } from '../types.js' */
import css from '../../styles/stage.css';
import { isDropped, messageOf } from '../core/errors.js';
import { decodeLink } from '../core/link.js';
import { catalogue, loadWasm } from '../core/load.js';
import { breathe } from '../core/service.js';
import { copy } from '../core/values.js';
import { App } from './app.js';
import { adoptStyles, button, fill, h, prefersStillness } from './dom.js';
import { fetchScenario } from './fetch.js';
import { handleKey } from './keys.js';

/** The attributes that choose a scenario. If several are set, the first of these counts. */
const SOURCES = ['state', 'src', 'scenario', 'preset'];

// A server that renders a page may import this module, and has no HTMLElement.
const Base = globalThis.HTMLElement ?? class {};

/** @implements {Omit<api.ProtoMdp, 'addEventListener'>} */
export class ProtoMdp extends Base {
  static observedAttributes = [...SOURCES, 'panels', 'controls', 'theme', 'autoplay'];

  #alert = h('div', { class: 'alert', role: 'alert' });
  #loading = h('p', { class: 'loading' }, 'Loading the demo…');
  #root = h('div', { class: 'root', part: 'frame', tabindex: -1, lang: 'en' }, this.#alert, this.#loading);
  /** @type {App | undefined} */
  #app;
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

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: 'open' });
    adoptStyles(shadow, css);
    shadow.append(this.#root);
    // A script that ran before this one has hidden the setter behind a plain property.
    if (Object.hasOwn(this, 'scenario')) {
      const source = this.scenario;
      Reflect.deleteProperty(this, 'scenario');
      // After the attributes' callbacks, which the upgrade has queued.
      queueMicrotask(() => (this.scenario = source));
      this.#early = source;
    }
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
      throw error;
    } finally {
      this.#loading.remove();
    }
    await breathe();
    const app = new App(this, this.#root, (error) => this.#report(error));
    this.#forwardEvents(app);
    // Building, laying out and the first run each get a task, so that a slow phone stays responsive.
    await breathe();
    void this.offsetHeight;
    await breathe();
    this.#app = app;
    app.applyOffers();
    if (this.isConnected) app.connect();
    let isLoaded = await this.#choose(app);
    if (!app.player.scenario) {
      isLoaded = false;
      await app.workbench.set(catalogue().presets[0].name);
    }
    [this.#isReady, this.#isQueueing] = [true, false];
    if (isLoaded) this.#autoplay();
    if (this.#isRemoved) app.disconnect();
  }

  /** @param {App} app */
  #forwardEvents({ player, transport }) {
    let announced = 0;
    player.on('place', () => {
      const episode = player.place.finished;
      if (player.goal || episode === announced) return;
      announced = episode;
      this.dispatchEvent(new CustomEvent('episode', { detail: { episode } }));
    });
    let { scenario } = player;
    player.on('scenario', () => {
      // A message about one scenario is out of date once there is another.
      if (this.#isReady && scenario !== player.scenario) fill(this.#alert);
      ({ scenario } = player);
    });
    const changed = () => this.#isReady && this.dispatchEvent(new Event('change'));
    player.on('change', changed);
    transport.on('playing', changed);
  }

  connectedCallback() {
    this.#isRemoved = false;
    void this.ready;
    this.#app?.connect();
  }

  disconnectedCallback() {
    // Moving an element removes it for a moment, which is no reason to free it.
    this.#isRemoved = true;
    queueMicrotask(() => this.#isRemoved && this.#isReady && this.#app?.disconnect());
  }

  /**
   * @param {string} name
   * @param {string | null} was
   * @param {string | null} value
   */
  attributeChangedCallback(name, was, value) {
    const app = this.#app;
    if (name === 'theme') this.#root.dataset.theme = value ?? '';
    // Setting the same `state` again goes back to it.
    if (was === value && name !== 'state') return;
    if (SOURCES.includes(name)) {
      /** @param {App} app */
      const choose = async (app) => (await this.#choose(app, value === null ? undefined : name)) && this.#autoplay();
      // Starting reads the attributes, so before that only a script's later choice has to queue.
      if (app && !this.#isQueueing) choose(app);
      else if (this.#isQueueing) this.#whenReady(choose).catch(() => {});
    } else if (app && name === 'theme') app.palette.refresh();
    else if (app && name === 'autoplay') this.#whenReady(() => (value === null ? this.pause() : this.#autoplay()));
    else if (app) {
      app.applyOffers();
      if (name === 'panels' && !app.offers(app.player.view.section)) app.player.look({ section: '' });
    }
  }

  /**
   * Loads what an attribute names. A failure is shown, not thrown.
   * @param {App} app
   */
  async #choose(app, name = SOURCES.find((name) => this.hasAttribute(name))) {
    const value = this.getAttribute(name ?? 'preset') ?? catalogue().presets[0].name;
    const request = this.#request();
    try {
      if (name === 'state') {
        const state = await decodeLink(value);
        if (request.isLatest()) await app.restore(state);
      } else if (name === 'src') {
        const { file, fetchFile } = await fetchScenario(new URL(value, document.baseURI));
        if (request.isLatest()) await app.workbench.load(file, { fetchFile });
      } else await app.workbench.load(value);
      return request.isLatest();
    } catch (error) {
      if (request.isLatest() && !isDropped(error)) this.#report(error, name === 'state' || !app.player.scenario);
      return false;
    }
  }

  #request() {
    const number = ++this.#requests;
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
      this.#app?.start(catalogue().presets[0].name);
    };
    fill(
      this.#alert,
      h('p', {}, message),
      offersDefault && button('Play the default', openDefault),
      this.#app && button('Dismiss', dismiss),
    );
    this.dispatchEvent(new CustomEvent('error', { detail: { message } }));
  }

  /**
   * Acts at once if it can, and otherwise as soon as the demo has started.
   * @param {(app: App) => unknown} act
   */
  async #whenReady(act) {
    if (!this.#isReady) await this.ready;
    await act(/** @type {App} */ (this.#app));
  }

  /** @returns {api.FullScenario} */
  get scenario() {
    return copy(this.#app?.player.scenario ?? /** @type {api.FullScenario} */ (this.#early ?? null));
  }

  /** @param {api.Scenario | string} source */
  set scenario(source) {
    /** @param {App} app */
    const set = (app, forget = false) => {
      app.workbench.set(source, { forget });
      this.#request();
    };
    if (this.#app && this.#isReady) set(this.#app);
    else {
      [this.#early, this.#isQueueing] = [source, true];
      this.#whenReady((app) => set(app, true)).catch((error) => this.#app && this.#report(error));
    }
  }

  /** @param {api.Scenario | string} source */
  load(source) {
    this.#isQueueing = !this.#isReady;
    return this.#whenReady((app) => app.workbench.load(source, { before: () => this.#request() }));
  }

  get playing() {
    return this.#app?.transport.playing ?? false;
  }

  play() {
    this.#whenReady((app) => app.transport.play()).catch(() => {});
  }

  pause() {
    this.#whenReady((app) => app.transport.pause()).catch(() => {});
  }

  step() {
    return this.#move((app) => app.transport.stepEpisodes(1));
  }

  /** @param {number} episode */
  async seek(episode) {
    if (typeof episode !== 'number' || Math.floor(episode) !== episode) {
      throw new RangeError(`seek: the episode must be a whole number, not ${String(episode)}`);
    }
    await this.#move((app) => app.transport.seek(episode));
  }

  /** @param {(app: App) => Promise<void>} move Works on an element that has been removed, too. */
  #move(move) {
    return this.#whenReady((app) => (app.player.isLive ? move(app) : app.revive()?.then(() => move(app))));
  }

  snapshot() {
    return this.#app?.player.snapshot() ?? { episode: 0, agents: {} };
  }

  save() {
    if (!this.#app?.player.scenario) throw new Error('The demo has not started yet: await its `ready`.');
    return copy(this.#app.save());
  }

  /** @param {api.State} state */
  restore(state) {
    return this.#whenReady((app) => app.restore(state).then(() => void this.#request()));
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    if (this.#app && this.#isReady && handleKey(this.#app, event) && !this.matches(':focus-within')) {
      this.#root.focus({ preventScroll: true });
    }
  }
}

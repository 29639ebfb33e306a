/** @import { Source, State } from '../types.js' */
import { isDropped } from '../core/errors.js';
import { freshSeed } from '../core/wasm.js';
import { Workbench } from './workbench.js';
import { h, prefersStillness, setText } from './dom.js';
import { handleKey } from './keys.js';
import { narration } from './narration.js';
import { Palette } from './palette.js';
import { PANELS, panels } from './panels.js';
import { Player } from './player.js';
import { Sections } from './sections.js';
import { toolbar } from './toolbar.js';
import { Transport } from './transport.js';
import { fromFields, toFields } from './view.js';

/** Fullscreen lays out for this size and magnifies it, to be read from the back of a room. */
const LECTURE_SIZE = [1240, 680];

const DIALOGS = { share: () => import('../sections/share.js'), more: () => import('../sections/more.js') };

/** Everything inside one element, once the wasm has loaded. */
export class App {
  player = new Player((error) => this.fail(error));
  transport = new Transport(this.player);
  workbench = new Workbench(this.player);
  palette = new Palette();
  host;
  shadow;
  root;
  #report;
  #sections;
  #surfaces;
  /** @type {AbortController | undefined} */
  #connection;

  /**
   * @param {HTMLElement} host
   * @param {HTMLElement} root
   * @param {(error: unknown) => void} report
   */
  constructor(host, root, report) {
    this.host = host;
    this.root = root;
    this.#report = report;
    this.shadow = /** @type {ShadowRoot} */ (host.shadowRoot);
    this.#sections = new Sections(this);
    const { slots, tabs } = this.#sections;
    const { surfaces, elements } = panels(this);
    const [world, board, curves] = elements;
    const headline = h('p', { class: 'headline', part: 'headline' });
    this.#surfaces = surfaces;
    this.player.on('scenario', () => setText(headline, this.player.facts.headline));
    this.player.on('view', () => {
      root.dataset.section = this.player.view.section;
      root.toggleAttribute('data-inspecting', this.player.view.node !== null);
    });
    const pictures = h('div', { class: 'panels' }, world, slots.inspector, board, slots.code, curves);
    const stage = h('div', { class: 'stage' }, headline, slots.lead, toolbar(this), pictures, narration(this), tabs);
    const layout = h('div', { class: 'layout', inert: true }, stage, slots.below);
    this.player.on('scenario', () => (layout.inert = false));
    root.append(layout, this.palette.element);
    root.addEventListener('keydown', (event) => layout.inert || handleKey(this, event));
    this.applyOffers();
  }

  connect() {
    if (this.#connection) return;
    const { signal } = (this.#connection = new AbortController());
    const sight = new IntersectionObserver((entries) =>
      this.transport.setVisible(entries[entries.length - 1].isIntersecting),
    );
    sight.observe(this.host);
    signal.addEventListener('abort', () => sight.disconnect());
    for (const surface of this.#surfaces) {
      surface.watch(signal);
      surface.measure();
    }
    this.host.addEventListener('fullscreenchange', () => this.#magnify(), { signal });
    addEventListener('resize', () => this.#magnify(), { signal });
    this.attempt(this.revive());
  }

  /** Recomputes the run, if `disconnect` has freed it. */
  revive() {
    return this.player.scenario && !this.player.isLive ? this.workbench.edit({}, { forget: true }) : undefined;
  }

  /** Frees the memory and the workers. The scenario and the place are kept for `connect`. */
  disconnect() {
    this.#connection?.abort();
    this.#connection = undefined;
    this.transport.setVisible(false);
    this.#sections.reset();
    this.workbench.cancel();
    this.player.release();
  }

  /** @param {string} name A control, panel or section. */
  offers(name) {
    const list = (/** @type {string} */ attribute) =>
      this.host
        .getAttribute(attribute)
        ?.toLowerCase()
        .split(/[\s,]+/);
    if (!this.root.querySelector(`[data-panel="${name}"]`))
      return list('controls')?.some((item) => item === name || item === 'all') ?? true;
    return (list('panels') ?? PANELS).some((item) => item === name || item === 'all');
  }

  applyOffers() {
    for (const element of this.root.querySelectorAll('[data-panel], [data-control]')) {
      const name = element.getAttribute('data-panel') ?? element.getAttribute('data-control') ?? '';
      element.toggleAttribute('hidden', !this.offers(name));
    }
  }

  /** @param {unknown} error */
  fail(error) {
    if (!isDropped(error)) this.#report(error);
  }

  /** @param {unknown} work A promise whose failure the reader should see. */
  attempt(work) {
    if (work instanceof Promise) work.catch((error) => this.fail(error));
  }

  /** @param {Source} source Plays it from the start. */
  start(source) {
    const before = () => this.player.look({ node: null });
    this.attempt(this.workbench.load(source, { before }).then(() => prefersStillness() || this.transport.play()));
  }

  newSeed() {
    this.start({ ...this.player.scenario, seed: freshSeed() });
  }

  inspect() {
    this.player.look({ node: this.player.view.node ?? 0 });
    this.#surfaces[0].canvas.focus();
  }

  /** @param {keyof typeof DIALOGS} name */
  open(name) {
    this.attempt(DIALOGS[name]().then(({ open }) => open(this)));
  }

  async toggleFullscreen() {
    if (!document.fullscreenEnabled) throw new Error('This browser or frame does not allow fullscreen.');
    return this.host.matches(':fullscreen') ? document.exitFullscreen() : this.host.requestFullscreen();
  }

  #magnify() {
    const zoom = this.host.matches(':fullscreen')
      ? Math.max(1, Math.min(innerWidth / LECTURE_SIZE[0], innerHeight / LECTURE_SIZE[1]))
      : 1;
    this.root.style.zoom = String(zoom);
    this.root.style.setProperty('--_screen', `${innerHeight / zoom}px`);
    for (const surface of this.#surfaces) surface.measure();
  }

  /** @returns {State} */
  save() {
    const { scenario, view, notes, destination } = this.player;
    return { scenario, view: toFields({ view, notes, ...destination }) };
  }

  /** @param {State} state */
  async restore({ scenario, view: fields }) {
    const { view, notes, episode, phase } = fromFields(fields);
    const before = () => {
      this.transport.pause();
      this.#sections.reset();
      this.workbench.forgetHistory();
      Object.assign(this.player, { view, notes });
    };
    await this.workbench.load(scenario, { goal: { episode, phase }, before });
  }
}

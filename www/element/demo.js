/** @import { Source, State } from '../types/internal.js' */
import { isDropped } from '../engine/errors.js';
import { catalogue } from '../engine/load.js';
import { freshSeed } from '../engine/wasm.js';
import { Edits } from './edits.js';
import { prefersStillness, windowOf } from '../ui/dom.js';
import { handleKey } from './keys.js';
import { narrate } from './narration.js';
import { Palette } from './palette.js';
import { PANELS, layOut } from './layout.js';
import { Pictures } from './pictures.js';
import { driveExamples } from './presets.js';
import { ShownRun } from './shown-run.js';
import { LAB, Sections } from './sections.js';
import { watchSurroundings } from './surroundings.js';
import { driveToolbar } from './toolbar.js';
import { Playback } from './playback.js';
import { fromFields, toFields } from './view.js';

/** Fullscreen lays out for this size and magnifies it, to be read from the back of a room. */
const LECTURE_SIZE = [1240, 680];

/** Everything inside one element, once the wasm has loaded. */
export class Demo {
  run = new ShownRun((error) => this.fail(error));
  playback = new Playback(this.run);
  edits = new Edits(this.run);
  palette = new Palette();
  layout = layOut(catalogue().examples);
  /** The scenarios that the reader has changed on the pictures, which Undo offers back. */
  handled = new WeakSet();
  sections;
  pictures;
  host;
  shadow;
  root;
  #report;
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
    this.sections = new Sections(this);
    this.pictures = new Pictures(this);
    driveToolbar(this);
    driveExamples(this);
    narrate(this);
    const { run, layout } = this;
    run.on('view', () => {
      root.dataset.section = run.view.section;
      root.style.setProperty('--_watched', `var(--_${run.view.watch})`);
      root.toggleAttribute('data-inspecting', run.view.node !== null);
    });
    layout.scores.onPick = (rival) => run.look({ rival });
    layout.element.inert = true;
    run.on('scenario', () => {
      layout.head.setRun(run.view.run);
      layout.element.inert = false;
    });
    root.append(layout.element, this.palette.element);
    root.addEventListener('keydown', (event) => layout.element.inert || handleKey(this, event));
    for (const touch of ['pointerdown', 'keydown'])
      root.addEventListener(touch, () => this.playback.handOver(), { capture: true });
    this.applyOffers();
  }

  connect() {
    this.#connection?.abort();
    const { signal } = (this.#connection = new AbortController());
    watchSurroundings(this.host, signal, {
      onSight: (isVisible) => this.playback.setVisible(isVisible, windowOf(this.host)),
      onRestyle: () => this.pictures.drawings.forEach((drawing) => drawing.measure()),
    });
    for (const drawing of this.pictures.drawings) {
      drawing.watch(signal);
      drawing.measure();
    }
    this.host.addEventListener('fullscreenchange', () => this.#magnify(), { signal });
    windowOf(this.host).addEventListener('resize', () => this.#magnify(), { signal });
    this.attempt(this.revive());
  }

  /** Recomputes the run, if `disconnect` has freed it. */
  revive() {
    return this.run.scenario && !this.run.isLive ? this.edits.edit({}, { forget: true }) : undefined;
  }

  /** Frees the memory and the workers. The scenario and the place are kept for `connect`. */
  disconnect() {
    this.#connection?.abort();
    this.#connection = undefined;
    this.playback.setVisible(false);
    this.sections.reset();
    this.edits.cancel();
    this.run.release();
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
    const { head, bar, scores, examples } = this.layout;
    scores.element.classList.toggle('fixed', !this.offers('agent'));
    examples.averages.href = `${this.home.replace(/#.*/, '')}#the-study`;
    head.lab.hidden = !LAB.some((name) => this.offers(name));
    bar.more.hidden = !bar.element.querySelector('.menu [data-control]:not([hidden], .cramped)');
    this.pictures.renumber();
  }

  /** The address of the full demo, which may be relative. */
  get home() {
    return this.host.getAttribute('home') ?? import.meta.url.replace(/[^/]*$/, 'index.html');
  }

  /** @param {string} name One of the pictures, to show where only one fits. */
  showPicture(name) {
    if (PANELS.includes(name)) this.pictures.show(PANELS.indexOf(name));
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
    const before = () => this.run.look({ node: null });
    this.attempt(this.edits.load(source, { before }).then(() => prefersStillness() || this.playback.play()));
  }

  newSeed() {
    this.start({ ...this.run.scenario, seed: freshSeed() });
  }

  inspect() {
    this.showPicture('grid');
    this.run.look({ node: this.run.view.node ?? 0 });
    this.pictures.drawings[0].canvas.focus();
  }

  /** @param {'share' | 'downloads'} name */
  open(name) {
    this.attempt(import('../on-request.js').then((parts) => parts[name].open(this)));
  }

  async toggleFullscreen() {
    const { ownerDocument } = this.host;
    if (!ownerDocument.fullscreenEnabled) throw new Error('This browser or frame does not allow fullscreen.');
    return this.host.matches(':fullscreen') ? ownerDocument.exitFullscreen() : this.host.requestFullscreen();
  }

  #magnify() {
    const { innerWidth, innerHeight } = windowOf(this.host);
    const zoom = this.host.matches(':fullscreen')
      ? Math.max(1, Math.min(innerWidth / LECTURE_SIZE[0], innerHeight / LECTURE_SIZE[1]))
      : 1;
    this.root.style.zoom = String(zoom);
    this.root.style.setProperty('--_screen', `${innerHeight / zoom}px`);
    for (const drawing of this.pictures.drawings) drawing.measure();
  }

  /** @returns {State} */
  save() {
    const { scenario, view, notes, destination } = this.run;
    return { scenario, view: toFields({ view, notes, ...destination }) };
  }

  /** @param {State} state */
  async restore({ scenario, view: fields }) {
    const { view, notes, episode, phase } = fromFields(fields);
    const before = () => {
      this.playback.pause();
      this.sections.reset();
      this.edits.forgetHistory();
      Object.assign(this.run, { view, notes });
    };
    await this.edits.load(scenario, { goal: { episode, phase }, runNumber: view.run, before });
  }
}

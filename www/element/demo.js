/** @import { Shell } from '../base/shell.js' */
/** @import { Source, State } from '../types/internal.js' */
import { catalogue } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { freshSeed } from '../engine/wasm.js';
import { prefersStillness, setAttributes } from '../ui/dom.js';
import { onChange, track, watch } from '../ui/reactive.js';
import { Edits } from './edits.js';
import { handleKey } from './keys.js';
import { PANELS, layOut } from './layout.js';
import { narrate } from './narration.js';
import { Pictures } from './pictures.js';
import { Playback } from './playback.js';
import { driveExamples } from './presets.js';
import { Sections } from './sections.js';
import { ShownRun } from './shown-run.js';
import { Sources } from './sources.js';
import { Store } from './store.js';
import { driveToolbar } from './toolbar.js';
import { SECTIONS, fromFields, toFields } from './view.js';

/** Everything inside one player, once the wasm has loaded. */
export class Demo {
  /** The scenarios that the reader has changed on the pictures, which Undo offers back. */
  handled = new WeakSet();

  /**
   * @param {Shell} shell
   * @param {() => void} announce Called when something that a link holds has changed.
   */
  constructor(shell, announce) {
    const { root } = (this.shell = shell);
    const store = /** @type {Readonly<Store>} */ (new Store(complete(catalogue().presets[0].name), announce));
    this.store = store;
    this.offeredPictures = () => PANELS.filter((name) => this.offers(name));
    const layout = (this.layout = layOut(store, catalogue().examples, this.offeredPictures));
    this.run = new ShownRun(store, (error) => shell.report(error));
    this.playback = new Playback(this);
    this.edits = new Edits(this);
    this.sources = new Sources(this);
    this.sections = new Sections(this);
    this.pictures = new Pictures(this);
    driveToolbar(this);
    driveExamples(this);
    narrate(this);
    setAttributes(root, {
      'data-section': () => store.view.section,
      'data-pictures': () => this.offeredPictures().length,
      'data-inspecting': () => store.view.node !== null,
      onkeydown: (event) => store.isChosen && handleKey(this, event),
    });
    setAttributes(layout.element, { inert: () => !store.isChosen });
    track(() => root.style.setProperty('--_watched', `var(--_${store.view.watch})`));
    root.append(layout.element);
    track(() => {
      for (const element of layout.element.querySelectorAll('[data-panel], [data-control]')) {
        const name = element.getAttribute('data-panel') ?? element.getAttribute('data-control') ?? '';
        element.toggleAttribute('hidden', !this.offers(name));
      }
    });
    // A reader who touches it has taken over from the opening.
    for (const touch of ['pointerdown', 'keydown'])
      root.addEventListener(touch, () => store.setGlance({ opening: false }), { capture: true });
  }

  /** Shows what the attributes choose, or else the default, and from then on rests while it is removed. */
  async begin() {
    const { shell, store } = this;
    await this.sources.readAttribute();
    if (!store.isChosen) await this.revive();
    // A message about one scenario is out of date once there is another.
    onChange(
      () => store.scenario,
      () => shell.clearReport(),
    );
    watch(
      () => shell.isRemoved,
      (isRemoved) => shell.attempt(() => (isRemoved ? this.#release() : this.revive())),
    );
  }

  /** Computes the run, if it has no engine. */
  revive() {
    return this.run.isLive ? undefined : this.edits.edit({}, { history: 'keep' });
  }

  /** Frees the memory and the workers. The scenario and the place are kept. */
  #release() {
    this.edits.cancel();
    this.run.release();
  }

  /** @param {string} name A control, panel or section. */
  offers(name) {
    const { panels, controls } = this.shell.attributes;
    const isPanel = PANELS.includes(name) || Object.hasOwn(SECTIONS, name);
    const listed = isPanel ? (panels ?? String(PANELS)) : (controls ?? 'all');
    return listed.split(/[\s,]+/).some((item) => [name, 'all'].includes(item.toLowerCase()));
  }

  /** @param {Source} source Plays it from the start. */
  start(source) {
    return this.shell.attempt(async () => {
      await this.edits.load(source, { view: { node: null } });
      if (!prefersStillness()) this.playback.play();
    });
  }

  newSeed() {
    this.start({ ...this.store.scenario, seed: freshSeed() });
  }

  /** @param {'share' | 'downloads'} name */
  open(name) {
    this.shell.attempt(async () => (await this.shell.extras())[name].open(this));
  }

  /** @returns {State} */
  save() {
    const { scenario, view, fields } = this.store;
    return { scenario, view: toFields({ view, fields, ...this.run.destination }) };
  }

  /** @param {State} state */
  async restore({ scenario, view: all }) {
    const { view, fields, episode, phase } = fromFields(all);
    await this.edits.load(scenario, { goal: { episode, phase }, view, fields, pauses: true, history: 'clear' });
  }
}

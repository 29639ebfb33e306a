/** @import { Shell } from '../base/shell.js' */
/** @import { Panel, Source, State, View } from '../types/internal.js' */
/** @import { Step } from './edits.js' */
import { copy } from '../engine/json-values.js';
import { builtIns } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { freshSeed } from '../engine/wasm.js';
import { prefersStillness, setAttributes } from '../ui/dom.js';
import { onChange, track, until, watch } from '../ui/reactive.js';
import { Edits } from './edits.js';
import { handleKey } from './keys.js';
import { layOut } from './layout.js';
import { narrate } from './narration.js';
import { Pictures } from './pictures.js';
import { Playback } from './playback.js';
import { driveWorlds } from './presets.js';
import { Sections } from './sections.js';
import { ShownRun } from './shown-run.js';
import { Sources } from './sources.js';
import { Spotlight } from './spotlight.js';
import { Store } from './store.js';
import { driveToolbar } from './toolbar.js';
import { PANELS, PICTURES, SECTIONS, USUAL, fromFields, toFields } from './view.js';

/** The controls that lead away from a teaser's figure. It has them only if `controls` says so. */
const NOT_IN_TEASER = ['averages', 'side-by-side', 'preset'];

/** Everything inside one player, once the wasm has loaded. */
export class Demo {
  /** @type {import('./means.js').Means | undefined} */
  #means;

  /**
   * @param {Shell} shell
   * @param {() => void} announce Called when something that a link holds has changed.
   */
  constructor(shell, announce) {
    const { root } = (this.shell = shell);
    const store = /** @type {Readonly<Store>} */ (new Store(complete(builtIns().presets[0].name), announce));
    this.store = store;
    store.setView(this.usualView);
    track(() => (shell.language.terms = store.view.terms));
    const layout = (this.layout = layOut(store, () => this.staged, shell));
    this.run = new ShownRun(
      store,
      () => shell.words.wording,
      (error) => shell.report(error),
    );
    this.playback = new Playback(this);
    this.edits = new Edits(this);
    this.sources = new Sources(this);
    this.sections = new Sections(this);
    this.pictures = new Pictures(this);
    this.spotlight = new Spotlight(this);
    driveToolbar(this);
    driveWorlds(this);
    narrate(this);
    watch(
      () => store.view.measure,
      (measure) => measure === 'mean' && shell.attempt(() => this.#loadMeans()),
    );
    setAttributes(root, {
      'data-section': () => store.view.section,
      'data-teaser': () => this.isTeaser,
      'data-pictures': () => this.staged.length,
      'data-learners': () => this.staged.includes('learners'),
      // In an iframe, the viewport's height says nothing of the screen's.
      'data-framed': () => shell.window?.top !== shell.window,
      'data-inspecting': () => this.hasBox,
      'data-wide': ({ world } = store.scenario) => world.kind === 'map' && world.rows[0].length > 2 * world.rows.length,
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
  }

  /** The pictures on stage: the learners side by side, or else those of the three that are on offer. @returns {Panel[]} */
  get staged() {
    const { learners, section } = this.store.view;
    const pictures = PICTURES.filter((name) => this.offers(name));
    const needsPictures = ['inside', 'lessons'].includes(section) || this.hasBox;
    return this.offers('learners') && (!pictures.length || (learners && !needsPictures)) ? ['learners'] : pictures;
  }

  /** Whether the world is a map that the reader may edit. */
  get offersPainting() {
    return this.store.scenario.world.kind === 'map' && this.offers('edit') && this.offers('grid');
  }

  get isPainting() {
    return this.store.view.painting && this.store.view.node === null && this.offersPainting;
  }

  /** Whether the inspector or the map's editor has taken the board's place. */
  get hasBox() {
    return this.store.view.node !== null || this.isPainting;
  }

  /** Whether the page has asked for the paper's kind of figure, which goes under a title of the page's own. */
  get isTeaser() {
    return this.usualView.measure === 'mean';
  }

  /** What the page says of the scenario, which a picture of it must say too. */
  get footnote() {
    const { chosen, remark } = this.layout.ways;
    return chosen.hidden ? '' : (remark.textContent ?? '');
  }

  /** Whether it has the Averages button. */
  get offersMeans() {
    return ['averages', 'measure', 'curves'].every((name) => this.offers(name));
  }

  async #loadMeans() {
    const { means } = await this.shell.extras('studies');
    return (this.#means ??= until(undefined, () => new means.Means(this)));
  }

  /** If the chart is of means, waits until it has every run, and gives them packed. */
  async finishedMeans() {
    return this.store.view.measure === 'mean' ? (await this.#loadMeans()).finished() : undefined;
  }

  /** The fields of the view that the attributes choose, unless the reader or a link says otherwise. */
  get usualView() {
    const usual = Object.entries(USUAL).map(([name, options]) => [
      name,
      this.shell.choice(name, options) ?? options[0],
    ]);
    return /** @type {Pick<View, keyof typeof USUAL>} */ (Object.fromEntries(usual));
  }

  /** Loads the scenario that the attributes choose, or the default. From then on, removal frees the engine. */
  async begin() {
    const { shell, store } = this;
    for (const [name, options] of Object.entries(USUAL)) {
      shell.checkChoice(name, options);
      const follow = (chosen = shell.choice(name, options)) =>
        chosen && chosen !== Reflect.get(store.view, name) && store.setView({ [name]: chosen });
      follow();
      onChange(() => shell.attributes[name], follow);
    }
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
    if (controls === null && this.isTeaser && NOT_IN_TEASER.includes(name)) return false;
    const isPanel = PANELS.some((panel) => panel === name) || Object.hasOwn(SECTIONS, name);
    const listed = isPanel ? (panels ?? String(PANELS)) : (controls ?? 'all');
    return listed.split(/[\s,]+/).some((item) => [name, 'all'].includes(item.toLowerCase()));
  }

  /** @param {Source} source Plays it from the start. */
  start(source) {
    return this.shell.attempt(async () => {
      await this.edits.load(source, { view: { node: null, layer: null, tab: null, painting: false } });
      if (!prefersStillness()) this.playback.play();
    });
  }

  newSeed() {
    this.start({ ...this.store.scenario, seed: freshSeed() });
  }

  /** @param {'share' | 'downloads' | 'gallery'} name */
  open(name) {
    this.shell.attempt(async () => (await this.shell.extras())[name].open(this));
  }

  /** @returns {State} */
  save() {
    const { scenario, view, fields } = this.store;
    // A link that left one of these out would get the attribute's.
    const own = Object.entries(this.usualView).map(([name, usual]) => {
      const value = Reflect.get(view, name);
      return [name, value === usual ? undefined : value];
    });
    // A reader who has put their code away would not expect to be sharing it.
    const code = view.section === 'yours' || this.store.entrant ? fields.code : undefined;
    const link = toFields({ view, fields: { ...fields, ...Object.fromEntries(own), code }, ...this.run.destination });
    return /** @type {State} */ ({ scenario, view: link });
  }

  /** @param {State} state */
  async restore({ scenario, view, undo, drafts }) {
    const history = Array.isArray(undo) ? /** @type {Step[]} */ (copy(undo)) : [];
    await this.edits.load(scenario, { ...this.changeTo(view), history });
    this.store.setDrafts(copy(drafts ?? {}));
    this.spotlight.showOpened();
  }

  /** Converts a link's fields to the change that opens a scenario at that view. @param {State['view']} all */
  changeTo(all) {
    const { view, fields, episode, phase } = fromFields({ ...this.usualView, ...all });
    if (fields.code !== undefined && this.offers('yours')) view.section = 'yours';
    return { goal: { episode, phase }, view, fields, pauses: true };
  }
}

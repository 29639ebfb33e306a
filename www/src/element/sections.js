// The row of sections. Each is fetched when it is first opened.

/** @import { Section } from '../types.js' */
/** @import { App } from './app.js' */
import { button, h, prefersStillness } from './dom.js';
import { SECTIONS } from './view.js';

/** @type {Record<string, () => Promise<{ create(app: App, signal: AbortSignal): Section }>>} */
const LOADERS = {
  lessons: () => import('../sections/lessons.js'),
  inside: () => import('../sections/inside.js'),
  experiment: () => import('../sections/experiment.js'),
  study: () => import('../sections/study.js'),
  guarantees: () => import('../sections/guarantees.js'),
  models: () => import('../sections/models.js'),
  about: () => import('../sections/about.js'),
  inspector: () => import('../sections/inspector.js'),
  tables: () => import('../sections/tables.js'),
};

/** The sections that need more than the first load's wasm has. */
const DEEP = ['inside', 'guarantees', 'models', 'inspector', 'tables'];

export class Sections {
  /** Where the sections go: above the toolbar, among the panels, and under the tabs. */
  slots = {
    lead: h('div', { class: 'slot' }),
    inspector: h('div', { class: 'slot' }),
    code: h('div', { class: 'slot' }),
    below: h('div', { class: 'slot' }),
  };
  tabs;
  #app;
  /** @type {Map<string, Promise<Section | undefined>>} */
  #made = new Map();
  #life = new AbortController();
  #shouldReveal = false;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    const { player } = app;
    const tabs = Object.entries(SECTIONS).map(([name, title]) => {
      const choose = () => {
        this.#shouldReveal = true;
        player.look({ section: player.view.section === name ? '' : name });
      };
      const tab = button(title, choose, { 'data-panel': name, 'aria-expanded': 'false' });
      player.on('view', () => tab.setAttribute('aria-expanded', String(player.view.section === name)));
      return tab;
    });
    this.tabs = h('div', { class: 'tabs', role: 'group', 'aria-label': 'Go deeper' }, tabs);
    player.on('view', () => app.attempt(this.#update()));
  }

  /** Ends their work, and forgets them. They are made afresh from the view. */
  reset() {
    this.#life.abort();
    this.#life = new AbortController();
    this.#made.clear();
    for (const slot of Object.values(this.slots)) slot.replaceChildren();
  }

  /** @param {string} name */
  #isWanted(name) {
    const { section, node, tables } = this.#app.player.view;
    return name === section || (name === 'inspector' && node !== null) || (name === 'tables' && tables);
  }

  async #update() {
    const { signal } = this.#life;
    for (const name of Object.keys(LOADERS)) {
      if (this.#isWanted(name) && !this.#made.has(name)) this.#made.set(name, this.#make(name, signal));
    }
    const made = await Promise.all([...this.#made].map(async ([name, section]) => ({ name, section: await section })));
    if (signal.aborted) return;
    for (const { name, section } of made) {
      if (!section || section.element.hidden !== this.#isWanted(name)) continue;
      section.element.hidden = !this.#isWanted(name);
      if (!section.element.hidden) section.opened?.();
      if (!section.element.hidden && this.#shouldReveal) this.#reveal(section);
    }
    this.#shouldReveal = false;
  }

  /**
   * @param {string} name
   * @param {AbortSignal} signal
   */
  async #make(name, signal) {
    try {
      const [{ create }] = await Promise.all([LOADERS[name](), DEEP.includes(name) && this.#app.workbench.deepen()]);
      if (signal.aborted) return undefined;
      const section = create(this.#app, signal);
      section.element.hidden = true;
      this.slots[section.slot ?? 'below'].append(section.element);
      this.#app.applyOffers();
      return section;
    } catch (error) {
      this.#made.delete(name);
      this.#app.fail(error);
      return undefined;
    }
  }

  /** @param {Section} section Scrolls only for a reader who has just asked for it. */
  #reveal({ element }) {
    const { top } = element.getBoundingClientRect();
    if (top >= 0 && top < innerHeight - 240) return;
    element.scrollIntoView({
      block: top < 0 ? 'nearest' : 'start',
      behavior: prefersStillness() ? 'instant' : 'smooth',
    });
  }
}

// The row of sections. Each is fetched when it is first opened.

/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { button, h, prefersStillness } from '../ui/dom.js';
import { SECTIONS } from './view.js';

/** @type {Record<string, () => Promise<{ create(demo: Demo, signal: AbortSignal): Section }>>} */
const LOADERS = {
  lessons: () => import('../lessons/lessons.js'),
  inside: () => import('../lab/inside/inside.js'),
  experiment: () => import('../lab/editor/editor.js'),
  study: () => import('../lab/study/study.js'),
  guarantees: () => import('../lab/guarantees/guarantees.js'),
  models: () => import('../lab/models/models.js'),
  about: () => import('../lab/about.js'),
  inspector: () => import('./inspector.js'),
  tables: () => import('./as-tables.js'),
};

export class Sections {
  /** Where the sections go: above the toolbar, among the panels, and under the tabs. */
  slots = {
    lead: h('div', { class: 'slot' }),
    inspector: h('div', { class: 'slot' }),
    code: h('div', { class: 'slot' }),
    below: h('div', { class: 'slot' }),
  };
  tabs;
  #demo;
  /** @type {Map<string, Promise<Section | undefined>>} */
  #made = new Map();
  #life = new AbortController();
  #shouldReveal = false;

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { run } = demo;
    const tabs = Object.entries(SECTIONS).map(([name, title]) => {
      const choose = () => {
        this.#shouldReveal = true;
        run.look({ section: run.view.section === name ? '' : name });
      };
      const tab = button(title, choose, { 'data-panel': name, 'aria-expanded': 'false' });
      run.on('view', () => tab.setAttribute('aria-expanded', String(run.view.section === name)));
      return tab;
    });
    this.tabs = h('div', { class: 'tabs', role: 'group', 'aria-label': 'Go deeper' }, tabs);
    run.on('view', () => demo.attempt(this.#update()));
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
    const { section, node, tables } = this.#demo.run.view;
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
      const { create } = await LOADERS[name]();
      if (signal.aborted) return undefined;
      const section = create(this.#demo, signal);
      section.element.hidden = true;
      this.slots[section.slot ?? 'below'].append(section.element);
      this.#demo.applyOffers();
      return section;
    } catch (error) {
      this.#made.delete(name);
      this.#demo.fail(error);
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

// Lessons, the Lab and the inspector. Each is made when it is first opened.

/** @import { Section, View } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { button, prefersStillness } from '../ui/dom.js';
import { SECTIONS } from './view.js';

const ALL = /** @type {Name[]} */ ([...Object.keys(SECTIONS), 'inspector', 'tables']);

/** @typedef {keyof typeof SECTIONS | 'inspector' | 'tables'} Name */

/** The sections that the Lab's tabs open. */
export const LAB = /** @type {(keyof typeof SECTIONS)[]} */ (
  Object.keys(SECTIONS).filter((name) => name !== 'lessons')
);

export class Sections {
  #demo;
  /** @type {Map<string, Promise<Section | undefined>>} */
  #made = new Map();
  #life = new AbortController();
  #shouldReveal = false;

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { run } = demo;
    const { head, tabs } = demo.layout;
    const toggle = (/** @type {string} */ name) => this.choose({ section: run.view.section === name ? '' : name });
    const isLabOpen = () => LAB.some((name) => name === run.view.section);
    for (const name of LAB) {
      const tab = tabs.appendChild(
        button(SECTIONS[name], () => this.choose({ section: name }), { 'data-panel': name }),
      );
      run.on('view', () => (tab.ariaExpanded = String(run.view.section === name)));
    }
    head.lessons.onclick = () => toggle('lessons');
    head.lab.onclick = () => this.choose({ section: isLabOpen() ? '' : LAB.find((name) => demo.offers(name)) });
    run.on('view', () => {
      head.lessons.ariaExpanded = String(run.view.section === 'lessons');
      head.lab.ariaExpanded = String(isLabOpen());
      tabs.hidden = !isLabOpen();
      demo.attempt(this.#update());
    });
  }

  /** @param {Partial<View>} change What the reader has asked to see, which is then brought into view. */
  choose(change) {
    this.#shouldReveal = true;
    this.#demo.run.look(change);
  }

  /** Ends their work, and forgets them. They are made afresh from the view. */
  reset() {
    this.#life.abort();
    this.#life = new AbortController();
    this.#made.clear();
    for (const slot of Object.values(this.#demo.layout.slots)) slot.replaceChildren();
  }

  /** @param {string} name */
  #isWanted(name) {
    const { section, node, tables } = this.#demo.run.view;
    return name === section || (name === 'inspector' && node !== null) || (name === 'tables' && tables);
  }

  async #update() {
    const { signal } = this.#life;
    for (const name of ALL) {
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
   * @param {Name} name
   * @param {AbortSignal} signal
   */
  async #make(name, signal) {
    try {
      /** @type {{ create(demo: Demo, signal: AbortSignal): Section }} */
      const { create } = (await import('../on-request.js'))[name];
      if (signal.aborted) return undefined;
      const section = create(this.#demo, signal);
      section.element.hidden = true;
      this.#demo.layout.slots[section.slot ?? 'below'].append(section.element);
      this.#demo.applyOffers();
      return section;
    } catch (error) {
      this.#made.delete(name);
      this.#demo.fail(error);
      return undefined;
    }
  }

  /** @param {Section} section Scrolls only for a reader who has just asked for it. */
  #reveal({ element, slot }) {
    const { top } = element.getBoundingClientRect();
    if (top >= 0 && top < innerHeight - 340) return;
    element.scrollIntoView({
      block: top < 0 || slot ? 'nearest' : 'start',
      behavior: prefersStillness() ? 'instant' : 'smooth',
    });
  }
}

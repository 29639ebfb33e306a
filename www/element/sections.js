// Lessons, the Lab, the inspector and the map's editor. Each is made when it is first opened.

/** @import { Section, View } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { fetchPart } from '../engine/load.js';
import { button, prefersStillness, setAttributes } from '../ui/dom.js';
import { onChange, until, watch } from '../ui/reactive.js';
import { SECTIONS } from './view.js';

const ALL = /** @type {Name[]} */ ([...Object.keys(SECTIONS), 'inspector', 'painter', 'tables']);

/** @typedef {keyof typeof SECTIONS | 'inspector' | 'painter' | 'tables'} Name */

/** The sections that are always in English. */
const UNTRANSLATED = ['lessons', 'experiment', 'yours', 'study', 'guarantees', 'models'];

/** The sections that the Lab's tabs open. */
const LAB = /** @type {(keyof typeof SECTIONS)[]} */ (Object.keys(SECTIONS).filter((name) => name !== 'lessons'));

export class Sections {
  #demo;
  /** The section that the reader has just asked for, until it opens. */
  #asked = '';

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { shell, store } = demo;
    const { head, tabs } = demo.layout;
    const isLabOpen = () => LAB.some((name) => name === store.view.section);
    const firstOffered = () => LAB.find((name) => demo.offers(name));
    for (const name of LAB) {
      const attributes = { class: 'quiet', 'data-panel': name, 'aria-expanded': () => this.#isWanted(name) };
      tabs.append(button(shell.label(SECTIONS[name]), () => this.choose({ section: name }), attributes));
    }
    setAttributes(tabs, { hidden: () => !isLabOpen() });
    setAttributes(head.lessons, {
      'aria-expanded': () => this.#isWanted('lessons'),
      onclick: () => this.toggle('lessons'),
    });
    setAttributes(head.lab, {
      hidden: () => !firstOffered(),
      'aria-expanded': isLabOpen,
      onclick: () => this.choose({ section: isLabOpen() ? '' : firstOffered() }),
    });
    onChange(
      () => shell.attributes.panels,
      () => !store.view.section || demo.offers(store.view.section) || store.setView({ section: '' }),
    );

    // Removing the element ends the sections' work. They are rebuilt from the view when it is reconnected.
    watch(
      () => shell.isRemoved,
      (isRemoved, signal) => isRemoved || ALL.forEach((name) => this.#openOnRequest(name, signal)),
    );
  }

  /** @param {Partial<View>} change What the reader has asked to see, which is then brought into view. */
  choose(change) {
    const { store, playback } = this.#demo;
    if (change.section === 'inside' && store.view.section !== 'inside') playback.stepInside();
    const name = change.section ?? (change.painting ? 'painter' : change.node === null ? '' : 'inspector');
    if (!this.#isWanted(name)) this.#asked = name;
    store.setView(change);
  }

  /** @param {string} name */
  toggle(name) {
    this.choose({ section: this.#isWanted(name) ? '' : name });
  }

  /** @param {string} name */
  #isWanted(name) {
    const { section, node, tables } = this.#demo.store.view;
    if (name === 'painter') return this.#demo.isPainting;
    return name === section || (name === 'inspector' && node !== null) || (name === 'tables' && tables);
  }

  /** @type {(name: Name, signal: AbortSignal) => void} */
  #openOnRequest(name, signal) {
    /** @type {Promise<Section | void> | undefined} */
    let making;
    const open = async () => {
      making ??= this.#make(name, signal).catch((error) => {
        making = undefined;
        this.#demo.shell.report(error);
      });
      const section = await making;
      const wasAsked = this.#asked === name;
      if (wasAsked) this.#asked = '';
      if (!section || !this.#isWanted(name)) return;
      section.opened?.();
      if (wasAsked) reveal(section);
    };
    watch(
      () => this.#isWanted(name),
      (isWanted) => isWanted && open(),
    );
    // After a reload the player may still hold a lesson's scenario. The lessons must load to restore the reader's.
    if (name === 'lessons')
      watch(
        () => this.#demo.edits.past.some((step) => step.loan),
        (isLent) => isLent && !making && open(),
      );
  }

  /** @type {(name: Name, signal: AbortSignal) => Promise<Section | void>} */
  async #make(name, signal) {
    const { shell, layout } = this.#demo;
    // The lessons show the article's figures.
    const [extras] = await Promise.all([shell.extras(), name === 'lessons' && fetchPart(import('../figure.js'))]);
    // The code editor is larger than all the other sections together, so it is a download of its own.
    const { create } = name === 'yours' ? await fetchPart(import('../lab/yours/section.js')) : extras[name];
    if (signal.aborted) return undefined;
    return until(signal, () => {
      /** @type {Section} */
      const section = create(this.#demo, signal);
      setAttributes(section.element, {
        hidden: () => !this.#isWanted(name),
        lang: UNTRANSLATED.includes(name) && 'en',
      });
      layout.slots[section.slot ?? 'below'].append(section.element);
      signal.addEventListener('abort', () => section.element.remove());
      return section;
    });
  }
}

/** @param {Section} section */
function reveal({ element, slot }) {
  const { top } = element.getBoundingClientRect();
  if (top >= 0 && top < innerHeight - 340) return;
  element.scrollIntoView({
    block: top < 0 || slot ? 'nearest' : 'start',
    behavior: prefersStillness() ? 'instant' : 'smooth',
  });
}

// Which picture is in front: the one that the sentence is about, unless the reader has chosen another.

/** @import { Panel } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { setAttributes } from '../ui/dom.js';
import { computed, onChange, track } from '../ui/reactive.js';
import { PANELS } from './view.js';

export class Spotlight {
  #demo;
  /** The picture to show where only one fits. */
  #current;
  /** Whether the tab is kept only because the reader is working on its picture. */
  #isHeld = false;

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { store, run, layout } = demo;
    const told = computed(() => demo.staged.find((name) => name === store.frame?.spotlight));
    const current = computed(() => demo.staged.find((name) => name === store.view.tab) ?? told.value ?? demo.staged[0]);
    this.#current = current;
    PANELS.forEach((name, panel) => {
      const { element, tab } = layout.pictures[panel];
      setAttributes(tab, { 'aria-pressed': () => name === current.value, onclick: () => this.bringForward(name) });
      track(() => element.classList.toggle('current', name === current.value));
      track(() => element.classList.toggle('spotlit', name === told.value));
      track(() => {
        // The board is not dimmed during a drop, because the sentence still quotes its evidence.
        const isQuoted = store.frame && name === 'prototypes' && run.place.mode === 'pausedOnDrop';
        const isAside = Boolean(told.value) && ![told.value, current.value].includes(name);
        // Means are watched as a figure, and not followed as a story.
        const isStory = store.playing && store.view.measure !== 'mean';
        element.classList.toggle('quiet', isStory && isAside && !isQuoted);
      });
    });
    run.redraws.shown = () => this.#shown();
    this.#followAgain();
  }

  /** The pictures that the sentence may refer to. Where only one fits and no tab is chosen, any can be shown. */
  #shown() {
    const { store, pictures, staged } = this.#demo;
    const sized = PANELS.filter((_, panel) => pictures.drawings[panel].size);
    return sized.length > 1 ? sized : staged.filter((name) => !store.view.tab || name === this.#current.value);
  }

  /** Clears the chosen tab on Play and at playback's next sentence, and a held tab when any control is used. */
  #followAgain() {
    const { store, run, layout } = this.#demo;
    const follow = () => store.view.tab && store.setView({ tab: null });
    // Tracking must end before the view changes.
    const followIfPlaying = () => store.playing && queueMicrotask(follow);
    onChange(() => store.playing, followIfPlaying);
    let { stage } = run.place;
    run.onMove.push(() => {
      if (run.place.stage !== stage) followIfPlaying();
      ({ stage } = run.place);
    });
    for (const touch of ['click', 'pointerup', 'input'])
      layout.dock.addEventListener(touch, ({ target }) => this.#isHeld && target !== layout.bar.undo && follow());
  }

  /** Switches to a picture, where only one fits. @param {Panel} name */
  bringForward(name) {
    const { store, layout } = this.#demo;
    this.#isHeld = false;
    if (layout.switcher.offsetParent && store.view.tab !== name) store.setView({ tab: name });
  }

  /** Brings a picture forward and keeps it there while the reader works on it. @param {Panel} name */
  hold(name) {
    if (this.#demo.store.view.tab === name) return;
    this.bringForward(name);
    this.#isHeld = true;
  }

  /** A link from a wider screen has no tab, but may have a tile or a move open. */
  showOpened() {
    const [{ tab, layer }, { hasBox }] = [this.#demo.store.view, this.#demo];
    if (!tab && (hasBox || layer !== null)) this.hold(hasBox ? 'grid' : 'prototypes');
  }
}

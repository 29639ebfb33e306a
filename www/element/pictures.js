// The pictures: their canvases, and reading them by pointer and keys.

/** @import { AgentKind, Size, TextTable } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { when } from '../engine/calls.js';
import { Drawing } from '../ui/canvas.js';
import { arrowOf } from '../ui/dom.js';
import { onChange, track } from '../ui/reactive.js';
import { addHandles } from './handles.js';
import { PANELS } from './view.js';

const [WORLD, BOARD] = [0, 1];

/** How long a hint stands in for its heading at the end of a run. */
const HINT_MILLISECONDS = 6000;

const LABELS = /** @type {const} */ (['label-world', 'label-board', 'label-chart', 'label-learners']);

export class Pictures {
  drawings;
  #demo;

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { shell, store, run, layout } = demo;
    this.drawings = LABELS.map((label) => new Drawing(shell.label(label), shell, () => run.redraws.request()));
    run.redraws.drawings = this.drawings;
    this.drawings.forEach((drawing, panel) => {
      layout.pictures[panel].frame.append(drawing.element);
      track(() => store.scenario && shell.words && drawing.tip(null));
      this.#readByPointer(drawing, panel);
      if (panel === WORLD) this.#inspectByKeys(drawing);
      else this.#readByKeys(drawing, panel);
      if (panel <= BOARD) addHandles(demo, drawing, panel);
    });
    demo.playback.onEnd = () => this.#hintOnce();
    shell.onPrint = () => this.#drawAtOnce();
  }

  /** Paper has a width of its own, and printing does not wait for the next frame. */
  #drawAtOnce() {
    const { shell, store, run } = this.#demo;
    for (const [panel, drawing] of this.drawings.entries()) {
      drawing.measure();
      if (drawing.size && store.frame && run.isLive)
        when(
          run.ask('picture', panel, ...drawing.size),
          (picture) => drawing.show(picture),
          (error) => shell.report(error),
        );
    }
  }

  toggleLearners() {
    const demo = this.#demo;
    const { section } = demo.store.view;
    const learners = !demo.staged.includes('learners');
    demo.store.setView({
      learners,
      node: null,
      painting: false,
      section: ['inside', 'lessons'].includes(section) ? '' : section,
    });
  }

  toggleMeans() {
    const { store, spotlight, usualView, isTeaser, staged } = this.#demo;
    if (store.view.measure === 'mean' && !staged.includes('learners'))
      return store.setView({ measure: isTeaser ? 'average' : usualView.measure });
    store.setView({ measure: 'mean', learners: false });
    spotlight.bringForward('curves');
  }

  inspect() {
    const { store } = this.#demo;
    store.setView({ node: store.view.node ?? 0 });
    this.#demo.spotlight.hold('grid');
    this.drawings[WORLD].canvas.focus();
  }

  /** Highlights a learner, or clears the highlight if it already has it. @param {AgentKind | null} learner */
  #stress(learner) {
    const { store } = this.#demo;
    if (learner === store.view.rival) store.setView({ rival: null });
    else if (this.#demo.offers('agent')) store.setView({ rival: learner });
  }

  #hintOnce() {
    this.#demo.playback.onEnd = () => {};
    const { classList } = this.#demo.shell.root;
    classList.add('hinting');
    setTimeout(() => classList.remove('hinting'), HINT_MILLISECONDS);
  }

  /**
   * Acts on what is at a point: inspects a state, goes to an episode, opens a move, or highlights a learner.
   * @param {number} panel
   * @param {Size} point
   */
  async pick(panel, point) {
    const { store, run, playback, sections } = this.#demo;
    const { node, episode, layer, learner } = await run.ask('probe', panel, ...point);
    if (learner !== null) return this.#stress(learner);
    this.#demo.spotlight.hold(PANELS[panel]);
    playback.pause();
    if (node !== null) return sections.choose({ node: node === store.view.node ? null : node });
    if (episode !== null) await playback.seek(episode);
    if (panel === BOARD) store.setView({ layer: layer === store.view.layer ? null : layer });
    const found = panel === BOARD ? store.view.layer : episode;
    this.#tip(panel, found === null ? null : await run.ask('values', panel, found), point[1]);
  }

  /** @type {(panel: number, table: TextTable | null, y: number) => void} On the board, it avoids the open test. */
  #tip(panel, table, y) {
    this.drawings[panel].tip(table, panel === BOARD && this.#demo.store.view.layer !== null ? Infinity : y);
  }

  /**
   * @param {Drawing} drawing
   * @param {number} panel
   */
  #readByPointer(drawing, panel) {
    const { shell, store, run } = this.#demo;
    /** @type {Size | null} */
    let pointer = null;
    let isAsking = false;
    const refresh = async () => {
      if (!pointer || isAsking) return;
      isAsking = true;
      try {
        const { node, episode, layer, learner, table } = await run.ask('probe', panel, ...pointer);
        if (!pointer) return;
        this.#tip(panel, table, pointer[1]);
        store.setTransient({ pointed: layer });
        drawing.canvas.classList.toggle(
          'pointing',
          [node, episode, layer, learner].some((found) => found !== null),
        );
      } finally {
        isAsking = false;
      }
    };
    drawing.canvas.addEventListener('pointermove', (event) => {
      pointer = event.pointerType === 'touch' ? null : drawing.pointOf(event);
      shell.attempt(refresh);
    });
    drawing.canvas.addEventListener('pointerleave', () => {
      pointer = null;
      store.setTransient({ pointed: null });
    });
    drawing.canvas.addEventListener('blur', () => store.setTransient({ pointed: null }));
    drawing.canvas.addEventListener('click', (event) => shell.attempt(() => this.pick(panel, drawing.pointOf(event))));
    onChange(
      () => store.frame,
      () => pointer && shell.attempt(refresh),
    );
  }

  /** @param {Drawing} drawing */
  #inspectByKeys(drawing) {
    const { shell, store, run } = this.#demo;
    /** @param {Size | undefined} arrow */
    const move = async (arrow) => {
      const { node } = store.view;
      store.setView({ node: node === null || !arrow ? (node ?? 0) : await run.ask('neighbour', node, ...arrow) });
    };
    drawing.canvas.addEventListener('keydown', (event) => {
      if (!arrowOf(event) && event.key !== 'Enter') return;
      event.preventDefault();
      shell.attempt(() => move(arrowOf(event)));
    });
  }

  /**
   * @param {Drawing} drawing
   * @param {number} panel
   */
  #readByKeys(drawing, panel) {
    const { shell, store, run, playback } = this.#demo;
    const read = async ([right, up] = [0, 0]) => {
      const layer = Math.max(0, Math.min((store.view.layer ?? 0) + right - up, store.facts.depth - 1));
      this.#demo.spotlight.hold(PANELS[panel]);
      if (panel === BOARD && (right || up)) store.setView({ layer });
      else if (right) await playback.stepEpisodes(right);
      else if (up) {
        const choices = [null, ...store.lineup];
        return this.#stress(choices.at((choices.indexOf(store.view.rival) - up) % choices.length) ?? null);
      }
      this.#tip(panel, await run.ask('values', panel, layer), 0);
    };
    drawing.canvas.addEventListener('focus', () => drawing.canvas.matches(':focus-visible') && shell.attempt(read));
    drawing.canvas.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') drawing.tip(null);
      if (event.key === 'Escape' && panel === BOARD && store.view.layer !== null) store.setView({ layer: null });
      if (!arrowOf(event)) return;
      event.preventDefault();
      shell.attempt(() => read(arrowOf(event)));
    });
  }
}

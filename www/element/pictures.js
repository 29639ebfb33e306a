// The three pictures: their canvases, which one a phone shows, and reading them by pointer and keys.

/** @import { Size } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { Drawing } from '../ui/canvas.js';
import { arrowOf, setAttributes } from '../ui/dom.js';
import { onChange, reactive, track, watch } from '../ui/reactive.js';
import { addHandles } from './handles.js';
import { PANELS } from './layout.js';

const [WORLD, BOARD, RACE] = [0, 1, 2];

/** How long a hint stands in for its heading at the end of a run. */
const HINT_MILLISECONDS = 6000;

const LABELS = [
  'The world, with the plan and the walk. Arrow keys inspect its states.',
  'The theories that are left for each move. Up and down open a move’s test.',
  'What each learner’s plans were worth. Left and right move through the walks.',
];

export class Pictures {
  drawings;
  #demo;
  /** The picture to show where only one fits. */
  #wanted = reactive({ panel: WORLD });

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { shell, store, run, layout } = demo;
    const current = () => [this.#wanted.panel, WORLD, BOARD, RACE].find((panel) => demo.offers(PANELS[panel]));
    this.drawings = LABELS.map((label) => new Drawing(label, shell, () => run.redraws.request()));
    run.redraws.drawings = this.drawings;
    this.drawings.forEach((drawing, panel) => {
      const { element, frame, tab } = layout.pictures[panel];
      frame.append(drawing.element);
      setAttributes(tab, { 'aria-pressed': () => panel === current(), onclick: () => this.bringForward(panel) });
      track(() => element.classList.toggle('current', panel === current()));
      track(() => store.scenario && drawing.tip(null));
      this.#readByPointer(drawing, panel);
      if (panel === WORLD) this.#inspectByKeys(drawing);
      else this.#readByKeys(drawing, panel);
      if (panel !== RACE) addHandles(demo, drawing, panel);
    });
    setAttributes(layout.scores, { 'data-fixed': () => !demo.offers('agent') });
    watch(
      () => store.glance.opening && store.frame?.spotlight,
      (panel) => typeof panel === 'number' && this.bringForward(panel),
    );
    demo.playback.onEnd = () => this.#hintOnce();
  }

  /** @param {number} panel */
  bringForward(panel) {
    if (this.#demo.offers(PANELS[panel])) this.#wanted.panel = panel;
  }

  inspect() {
    const { store } = this.#demo;
    this.bringForward(WORLD);
    store.setView({ node: store.view.node ?? 0 });
    this.drawings[WORLD].canvas.focus();
  }

  #hintOnce() {
    this.#demo.playback.onEnd = () => {};
    const { classList } = this.#demo.shell.root;
    classList.add('hinting');
    setTimeout(() => classList.remove('hinting'), HINT_MILLISECONDS);
  }

  /**
   * Acts on what is at a point: inspects a state, goes to an episode, or opens a row.
   * @param {number} panel
   * @param {Size} point
   */
  async pick(panel, point) {
    const { store, run, playback, sections } = this.#demo;
    const { node, episode, layer, table } = await run.ask('probe', panel, ...point);
    playback.pause();
    if (node !== null) return sections.choose({ node: node === store.view.node ? null : node });
    if (episode !== null) await playback.seek(episode);
    if (panel === BOARD) store.setGlance({ picked: layer === store.glance.picked ? null : layer });
    this.drawings[panel].tip(episode === null ? table : await run.ask('values', panel, 0), point[1]);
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
        const { node, episode, layer, table } = await run.ask('probe', panel, ...pointer);
        if (!pointer) return;
        drawing.tip(table, pointer[1]);
        store.setGlance({ pointed: layer });
        drawing.canvas.classList.toggle('pointing', node !== null || episode !== null);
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
      store.setGlance({ pointed: null });
    });
    drawing.canvas.addEventListener('blur', () => store.setGlance({ pointed: null }));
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
    let layer = 0;
    const read = async ([right, up] = [0, 0]) => {
      const { depth } = store.facts;
      layer = Math.max(0, Math.min(layer - up, depth - 1));
      if (right) await playback.stepEpisodes(right);
      if (panel === BOARD) store.setGlance({ picked: layer });
      const y = panel === BOARD ? ((layer + 1.5) / depth) * (drawing.size?.[1] ?? 0) : 0;
      drawing.tip(await run.ask('values', panel, layer), y);
    };
    drawing.canvas.addEventListener('focus', () => drawing.canvas.matches(':focus-visible') && shell.attempt(read));
    drawing.canvas.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') drawing.tip(null);
      if (!arrowOf(event)) return;
      event.preventDefault();
      shell.attempt(() => read(arrowOf(event)));
    });
  }
}

// The three pictures: their canvases, which one a phone shows, and reading them by pointer and keys.

/** @import { Size } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { Drawing } from '../ui/canvas.js';
import { arrowOf } from '../ui/dom.js';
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
  #current = WORLD;
  #hasHinted = false;

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { run, palette, layout } = demo;
    this.drawings = LABELS.map((label) => new Drawing(label, palette, () => run.redraw()));
    run.redraws.drawings = this.drawings;
    this.drawings.forEach((drawing, panel) => {
      layout.pictures[panel].frame.append(drawing.element);
      layout.pictures[panel].tab.onclick = () => this.show(panel);
      this.#followPointer(drawing, panel);
      if (panel === WORLD) this.#inspectByKeys(drawing);
      else this.#readByKeys(drawing, panel);
      if (panel !== RACE) addHandles(demo, drawing, panel);
    });
    run.on('scenario', () => this.drawings.forEach((drawing) => drawing.tip(null)));
    run.on('frame', () => run.frame && run.isOpening && this.show(run.frame.spotlight));
    demo.playback.on('end', () => this.#hintOnce());
  }

  /** @param {number} panel The one to show where only one fits. */
  show(panel) {
    if (panel === this.#current || !this.#demo.offers(PANELS[panel])) return;
    this.#current = panel;
    this.#demo.layout.pictures.forEach(({ element, tab }, index) => {
      element.classList.toggle('current', index === panel);
      tab.ariaPressed = String(index === panel);
    });
  }

  #hintOnce() {
    if (this.#hasHinted) return;
    this.#hasHinted = true;
    const { classList } = this.#demo.root;
    classList.add('hinting');
    setTimeout(() => classList.remove('hinting'), HINT_MILLISECONDS);
  }

  /** Follows a change in which pictures are on offer. */
  renumber() {
    const demo = this.#demo;
    const offered = [WORLD, BOARD, RACE].filter((panel) => demo.offers(PANELS[panel]));
    demo.root.dataset.pictures = String(offered.length);
    demo.layout.pictures.forEach(({ renumber }, panel) =>
      renumber(offered.length > 1 ? offered.indexOf(panel) + 1 : 0),
    );
    if (offered.length && !offered.includes(this.#current)) this.show(offered[0]);
  }

  /**
   * Acts on what is at a point: inspects a state, goes to an episode, or opens a row.
   * @param {number} panel
   * @param {Size} point
   */
  async pick(panel, point) {
    const { run, playback, sections } = this.#demo;
    const { node, episode, layer, table } = await run.ask('probe', panel, ...point);
    playback.pause();
    if (node !== null) return sections.choose({ node: node === run.view.node ? null : node });
    if (episode !== null) await playback.seek(episode);
    if (panel === BOARD) run.pick(layer === run.picked ? null : layer);
    this.drawings[panel].tip(episode === null ? table : await run.ask('values', panel, 0), point[1]);
  }

  /**
   * @param {Drawing} drawing
   * @param {number} panel
   */
  #followPointer(drawing, panel) {
    const demo = this.#demo;
    const { run } = demo;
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
        run.point(layer);
        drawing.canvas.classList.toggle('pointing', node !== null || episode !== null);
      } finally {
        isAsking = false;
      }
    };
    drawing.canvas.addEventListener('pointermove', (event) => {
      pointer = event.pointerType === 'touch' ? null : drawing.pointOf(event);
      demo.attempt(refresh());
    });
    drawing.canvas.addEventListener('pointerleave', () => {
      pointer = null;
      run.point(null);
    });
    drawing.canvas.addEventListener('blur', () => run.point(null));
    drawing.canvas.addEventListener('click', (event) => demo.attempt(this.pick(panel, drawing.pointOf(event))));
    run.on('frame', () => pointer && demo.attempt(refresh()));
  }

  /** @param {Drawing} drawing */
  #inspectByKeys(drawing) {
    const { run } = this.#demo;
    /** @param {Size | undefined} arrow */
    const move = async (arrow) => {
      const { node } = run.view;
      run.look({ node: node === null || !arrow ? (node ?? 0) : await run.ask('neighbour', node, ...arrow) });
    };
    drawing.canvas.addEventListener('keydown', (event) => {
      if (!arrowOf(event) && event.key !== 'Enter') return;
      event.preventDefault();
      this.#demo.attempt(move(arrowOf(event)));
    });
  }

  /**
   * @param {Drawing} drawing
   * @param {number} panel
   */
  #readByKeys(drawing, panel) {
    const demo = this.#demo;
    const { run, playback } = demo;
    let layer = 0;
    const read = async ([right, up] = [0, 0]) => {
      const { depth } = run.facts;
      layer = Math.max(0, Math.min(layer - up, depth - 1));
      if (right) await playback.stepEpisodes(right);
      if (panel === BOARD) run.pick(layer);
      const y = panel === BOARD ? ((layer + 1.5) / depth) * (drawing.size?.[1] ?? 0) : 0;
      drawing.tip(await run.ask('values', panel, layer), y);
    };
    drawing.canvas.addEventListener('focus', () => drawing.canvas.matches(':focus-visible') && demo.attempt(read()));
    drawing.canvas.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') drawing.tip(null);
      if (!arrowOf(event)) return;
      event.preventDefault();
      demo.attempt(read(arrowOf(event)));
    });
  }
}

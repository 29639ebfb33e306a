// The pictures: their canvases, which one a phone shows, and reading them by pointer and keys.

/** @import { AgentId, Size } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { Drawing } from '../ui/canvas.js';
import { arrowOf, setAttributes } from '../ui/dom.js';
import { computed, onChange, track } from '../ui/reactive.js';
import { addHandles } from './handles.js';
import { PANELS } from './view.js';

const [WORLD, BOARD] = [0, 1];

/** How long a hint stands in for its heading at the end of a run. */
const HINT_MILLISECONDS = 6000;

const LABELS = [
  'The world, with the plan and the walk. Arrow keys inspect its states.',
  'The theories that are left for each move. Arrow keys open a move’s test.',
  'What each learner’s plans were worth. Left and right move through the walks; up and down pick a learner.',
  'Every learner’s plan, its worth and its beliefs. Left and right move through the walks; up and down pick a learner.',
];

export class Pictures {
  drawings;
  #demo;
  /** Whether the tab is kept only because the reader is working on its picture. */
  #isHeld = false;

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
    const { shell, store, run, layout } = demo;
    const spotlight = computed(() => store.frame?.spotlight);
    /** The picture to show where only one fits. */
    const current = computed(() => {
      const { staged } = demo;
      return [store.view.tab, spotlight.value].find((name) => name && staged.includes(name)) ?? staged[0];
    });
    this.drawings = LABELS.map((label) => new Drawing(label, shell, () => run.redraws.request()));
    run.redraws.drawings = this.drawings;
    run.redraws.shown = () => {
      const sized = PANELS.filter((_, panel) => this.drawings[panel].size);
      // Where only one fits and no tab is chosen, whichever the sentence is about comes forward.
      return sized.length > 1 ? sized : demo.staged.filter((name) => !store.view.tab || name === current.value);
    };
    this.drawings.forEach((drawing, panel) => {
      const [{ element, frame, tab }, name] = [layout.pictures[panel], PANELS[panel]];
      frame.append(drawing.element);
      setAttributes(tab, { 'aria-pressed': () => name === current.value, onclick: () => this.bringForward(panel) });
      track(() => element.classList.toggle('current', name === current.value));
      track(() =>
        element.classList.toggle(
          'spotlit',
          name === spotlight.value ||
            name === store.view.tab ||
            !demo.staged.some((other) => other === spotlight.value),
        ),
      );
      track(() => store.scenario && drawing.tip(null));
      this.#readByPointer(drawing, panel);
      if (panel === WORLD) this.#inspectByKeys(drawing);
      else this.#readByKeys(drawing, panel);
      if (panel <= BOARD) addHandles(demo, drawing, panel);
    });
    this.#followAgain();
    demo.playback.onEnd = () => this.#hintOnce();
  }

  /** A chosen tab gives way to Play and to playback's next sentence, and a held one to any control. */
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

  /** @param {number} panel Shows it where only one fits. */
  bringForward(panel) {
    const { store, layout } = this.#demo;
    this.#isHeld = false;
    if (layout.switcher.offsetParent && store.view.tab !== PANELS[panel]) store.setView({ tab: PANELS[panel] });
  }

  /** @param {number} panel Keeps it from changing under the reader's finger. */
  hold(panel) {
    if (this.#demo.store.view.tab === PANELS[panel]) return;
    this.bringForward(panel);
    this.#isHeld = true;
  }

  /** A link from a wider screen has no tab, but may have a tile or a move open. */
  showOpened() {
    const { tab, node, layer } = this.#demo.store.view;
    if (!tab && (node ?? layer) !== null) this.hold(node === null ? BOARD : WORLD);
  }

  toggleLearners() {
    const demo = this.#demo;
    const { section } = demo.store.view;
    const learners = !demo.staged.includes('learners');
    demo.store.setView({ learners, node: null, section: ['inside', 'lessons'].includes(section) ? '' : section });
  }

  inspect() {
    const { store } = this.#demo;
    store.setView({ node: store.view.node ?? 0 });
    this.hold(WORLD);
    this.drawings[WORLD].canvas.focus();
  }

  /** @param {AgentId | null} learner Stresses it, or lets it go if it is the one that is stressed. */
  #stress(learner) {
    const { store } = this.#demo;
    if (this.#demo.offers('agent')) store.setView({ rival: learner === store.view.rival ? null : learner });
  }

  #hintOnce() {
    this.#demo.playback.onEnd = () => {};
    const { classList } = this.#demo.shell.root;
    classList.add('hinting');
    setTimeout(() => classList.remove('hinting'), HINT_MILLISECONDS);
  }

  /**
   * Acts on what is at a point: inspects a state, goes to an episode, opens a move, or stresses a learner.
   * @param {number} panel
   * @param {Size} point
   */
  async pick(panel, point) {
    const { store, run, playback, sections } = this.#demo;
    const { node, episode, layer, learner } = await run.ask('probe', panel, ...point);
    if (learner !== null) return this.#stress(learner);
    this.hold(panel);
    playback.pause();
    if (node !== null) return sections.choose({ node: node === store.view.node ? null : node });
    if (episode !== null) await playback.seek(episode);
    if (panel === BOARD) store.setView({ layer: layer === store.view.layer ? null : layer });
    else this.drawings[panel].tip(episode === null ? null : await run.ask('values', panel, 0), point[1]);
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
        drawing.tip(table, pointer[1]);
        store.setGlance({ pointed: layer });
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
    const read = async ([right, up] = [0, 0]) => {
      const { agents } = store.scenario;
      const layer = Math.max(0, Math.min((store.view.layer ?? 0) + right - up, store.facts.depth - 1));
      this.hold(panel);
      if (panel === BOARD) store.setView({ layer });
      else if (right) await playback.stepEpisodes(right);
      else if (up) {
        const choices = [null, ...agents];
        return this.#stress(choices.at((choices.indexOf(store.view.rival) - up) % choices.length) ?? null);
      }
      // On the board, the tip must leave the open move's test in sight.
      drawing.tip(await run.ask('values', panel, layer), panel === BOARD ? Infinity : 0);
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

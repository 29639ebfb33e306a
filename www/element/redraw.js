/** @import { ShownRun } from './shown-run.js' */
/** @import { Panel } from '../types/internal.js' */
/** @import { Drawing } from '../ui/canvas.js' */
/** @import { Store } from './store.js' */
import { yieldToPage } from '../engine/calls.js';
import { abortError } from '../engine/errors.js';
import { hasStarted, whenStarted } from '../engine/wasm.js';
import { track } from '../ui/reactive.js';

/** Once a task has taken this long, drawing yields and continues in a new task. */
const TASK_MILLISECONDS = 3;
/**
 * By mode, the frames between full redraws, and between redraws of the world alone. The words, the counter and the
 * pictures change in one task, so that all their numbers belong to one walk.
 */
const STRIDES = { moveByMove: [12, 1], walkByWalk: [3, 3], pausedOnDrop: [2, 2] };

/** Brings the words and the pictures up to date with the run, without holding up the page. */
export class Redraws {
  /** @type {Drawing[]} */
  drawings = [];
  /** The pictures that the sentence may speak of. @type {() => Panel[]} */
  shown = () => [];
  drawnAt = 0;
  #store;
  #run;
  #fail;
  /** @type {(() => void)[]} */
  #waiting = [];
  #isStale = false;
  #isDrawing = false;
  #frames = 0;
  /** The stage of the story that is on screen. */
  #stage = 0;
  #taskBegan = 0;

  /**
   * @param {Readonly<Store>} store
   * @param {ShownRun} run
   * @param {(error: unknown) => void} fail
   */
  constructor(store, run, fail) {
    this.#store = store;
    this.#run = run;
    this.#fail = fail;
    track(() => store.view && store.transient && this.request());
    // Until the wasm's `player` part arrives, frames lack the open reports.
    if (!hasStarted('player')) whenStarted('player').then(() => this.request());
  }

  /**
   * Draws once, however often it is called in one task.
   * @param {(() => void)[]} waiting Called once the frame is on screen.
   * @param {number} taskBegan
   */
  request(waiting = [], taskBegan = performance.now()) {
    for (const resolve of waiting) this.#waiting.push(resolve);
    this.#isStale = true;
    if (this.#isDrawing) return;
    [this.#isDrawing, this.#taskBegan] = [true, taskBegan];
    queueMicrotask(async () => {
      while (this.#isStale) {
        const waiting = this.#waiting.splice(0);
        [this.#isStale, this.drawnAt] = [false, performance.now()];
        await this.#draw(waiting.length > 0).catch(this.#fail);
        for (const resolve of waiting) resolve();
      }
      this.#isDrawing = false;
    });
  }

  /** Draws everything, even in playback. @returns {Promise<void>} Resolves once that is on screen. */
  finished() {
    return new Promise((resolve) => this.request([resolve]));
  }

  /** @param {boolean} isAwaited Whether a caller is waiting, so that everything must be drawn now. */
  async #draw(isAwaited) {
    const [store, run] = [this.#store, this.#run];
    const { scenario, playing } = store;
    /** Yields if the task has run long, and abandons the frame if the scenario has changed. */
    const pace = async (/** @type {boolean} */ mayWait) => {
      if (mayWait && performance.now() - this.#taskBegan >= TASK_MILLISECONDS) {
        await yieldToPage();
        this.#taskBegan = performance.now();
      }
      if (store.scenario !== scenario) throw abortError();
    };
    await pace(!playing || run.isRemote);
    const { isRemote, place } = run;
    const [count, mode] = [this.#frames++, playing && !isRemote && !isAwaited && place.mode];
    const isNews = place.stage !== this.#stage || this.drawings.some(({ size, isBlank }) => size && isBlank);
    const isNewWalk = place.episode !== store.frame?.episode;
    const isWhole = !mode || isNews || count % STRIDES[mode][0] === 0 || (isNewWalk && mode !== 'walkByWalk');
    this.#stage = place.stage;
    /** @type {(Uint8Array | null)[]} */
    let pictures = [];
    // A worker's pictures come in one message, since each call waits behind a slice of work.
    const sizes = isRemote ? this.drawings.map(({ size }) => size) : [];
    if (isWhole) {
      const rendered = await run.call('render', store.view, { ...store.transient, shown: this.shown() }, sizes);
      await pace(!playing);
      pictures = rendered.pictures;
      store.setFrame(rendered.frame);
      // Laying out a new sentence and painting it are too much for one frame of a slow phone.
      if (!playing) void this.drawings[0]?.canvas.offsetHeight;
    } else if (count % STRIDES[mode][1] !== 0) return;
    for (const [panel, drawing] of this.drawings.slice(0, isWhole ? undefined : 1).entries()) {
      if (!drawing.size) continue;
      await pace(!playing);
      const size = isRemote ? sizes[panel] : drawing.size;
      const picture = isRemote ? pictures[panel] : size && (await run.ask('picture', panel, ...size));
      await pace(!playing);
      drawing.show(picture, size);
    }
  }
}

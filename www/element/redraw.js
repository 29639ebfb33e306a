/** @import { ShownRun } from './shown-run.js' */
/** @import { Drawing } from '../ui/canvas.js' */
import { breathe } from '../engine/calls.js';

/** Once a task has taken this long, the rest of the frame waits for the next. */
const TASK_MILLISECONDS = 8;
/**
 * Every how many frames the three pictures are drawn, and then the words. They take turns, so that no
 * frame does it all. A rush of walks would only flicker on the grid.
 */
const STRIDES = { still: [1, 1, 1, 1], walking: [1, 6, 6, 6], rushing: [24, 3, 3, 6], lingering: [2, 2, 6, 1] };
const WORDS = 3;

/** Brings the words and the pictures up to date with the run, without holding up the page. */
export class Redraws {
  /** @type {Drawing[]} */
  drawings = [];
  /** What playback is doing. @type {keyof typeof STRIDES} */
  gait = 'still';
  drawnAt = 0;
  #run;
  #fail;
  /** @type {(() => void)[]} */
  #waiting = [];
  #isStale = false;
  #isDrawing = false;
  #frames = 0;
  #taskBegan = 0;

  /**
   * @param {ShownRun} run
   * @param {(error: unknown) => void} fail
   */
  constructor(run, fail) {
    this.#run = run;
    this.#fail = fail;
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

  /** @param {boolean} isAwaited Then nothing may be left for a later frame. */
  async #draw(isAwaited) {
    const run = this.#run;
    const { scenario, isRemote, cue, pointed } = run;
    const [count, strides] = [this.#frames++, STRIDES[isRemote || isAwaited ? 'still' : this.gait]];
    const isDue = (/** @type {number} */ part) => (count + part) % strides[part] === 0;
    await this.#pace();
    /** @type {(Uint8Array | null)[]} */
    let pictures = [];
    if (isDue(WORDS)) {
      // A worker's pictures come in one message, since each call waits behind a slice of work.
      const sizes = isRemote ? this.drawings.map(({ size }) => size) : [];
      const shown = await run.call('show', run.view, { cue, pointed, board: this.#boardSize() }, sizes);
      if (run.scenario !== scenario) return;
      [run.frame, pictures] = [shown.frame, shown.pictures];
      run.emit('frame');
    }
    for (const [panel, drawing] of this.drawings.entries()) {
      if (!drawing.size || !(drawing.isBlank || isDue(panel))) continue;
      await this.#pace();
      if (run.scenario !== scenario) return;
      drawing.show(isRemote ? pictures[panel] : drawing.size && (await run.ask('picture', panel, ...drawing.size)));
    }
  }

  /** @returns {[number, number]} On a phone it may be out of sight, and is as large as the picture in sight. */
  #boardSize() {
    return this.drawings[1]?.size ?? this.drawings.find(({ size }) => size)?.size ?? [0, 0];
  }

  async #pace() {
    if (performance.now() - this.#taskBegan < TASK_MILLISECONDS) return;
    await breathe();
    this.#taskBegan = performance.now();
  }
}

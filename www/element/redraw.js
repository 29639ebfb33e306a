/** @import { ShownRun } from './shown-run.js' */
/** @import { Drawing } from '../ui/canvas.js' */
import { breathe } from '../engine/calls.js';

/** Once a task has taken this long, the rest of the frame waits for the next. */
const TASK_MILLISECONDS = 3;
/**
 * Every how many frames the three pictures are drawn in playback. They take turns, so that no
 * frame does it all. A rush of walks would only flicker on the grid.
 */
const STRIDES = { walking: [1, 6, 6], rushing: [24, 3, 3], lingering: [2, 2, 12] };
/** The words go with this picture, since the scoreboard counts what it draws. */
const CHART = 2;

/** Brings the words and the pictures up to date with the run, without holding up the page. */
export class Redraws {
  /** @type {Drawing[]} */
  drawings = [];
  drawnAt = 0;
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
    const { scenario, isRemote, isPlaying, pointed, picked, place } = run;
    // A new sentence comes in one task with all of its pictures.
    const isNews = isPlaying && place.gait !== null && place.stage !== this.#stage;
    const [count, gait] = [this.#frames++, isPlaying && !isNews && !isRemote && !isAwaited && place.gait];
    const isDue = (/** @type {number} */ panel) => !gait || (count + panel) % STRIDES[gait][panel] === 0;
    this.#stage = place.stage;
    if (!isNews) await this.#pace();
    /** @type {(Uint8Array | null)[]} */
    let pictures = [];
    if (isDue(CHART)) {
      // A worker's pictures come in one message, since each call waits behind a slice of work.
      const sizes = isRemote ? this.drawings.map(({ size }) => size) : [];
      const glance = { playing: run.isPlaying, opening: run.isOpening, pointed, picked };
      const shown = await run.call('show', run.view, glance, sizes);
      if (!isPlaying) await this.#pace();
      if (run.scenario !== scenario) return;
      [run.frame, pictures] = [shown.frame, shown.pictures];
      run.emit('frame');
      // Laying out a new sentence and painting it are too much for one frame of a slow phone.
      if (!isPlaying) void this.drawings[0]?.canvas.offsetHeight;
    }
    for (const [panel, drawing] of this.drawings.entries()) {
      if (!drawing.size || !(drawing.isBlank || isDue(panel))) continue;
      if (!isNews) await this.#pace();
      if (run.scenario !== scenario) return;
      const picture = isRemote ? pictures[panel] : drawing.size && (await run.ask('picture', panel, ...drawing.size));
      if (!isPlaying) await this.#pace();
      if (run.scenario !== scenario) return;
      drawing.show(picture);
    }
  }

  async #pace() {
    if (performance.now() - this.#taskBegan < TASK_MILLISECONDS) return;
    await breathe();
    this.#taskBegan = performance.now();
  }
}

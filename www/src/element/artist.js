/** @import { Player } from './player.js' */
/** @import { Surface } from './surface.js' */
import { breathe } from '../core/service.js';

/** Once a task has taken this long, the rest of the frame waits for the next. */
const TASK_MILLISECONDS = 8;
/** While rushing, every how many frames the world, the board and the curves are drawn. */
const RUSHED_STRIDES = [6, 2, 1];

/** Brings the words and the pictures up to date with the player, without holding up the page. */
export class Artist {
  /** @type {Surface[]} */
  surfaces = [];
  /** Set while playback is too quick for one walk to be followed, and the walks would only flicker. */
  isRushing = false;
  drawnAt = 0;
  #player;
  #fail;
  /** @type {(() => void)[]} */
  #waiting = [];
  #isStale = false;
  #isDrawing = false;
  #frames = 0;
  #taskBegan = 0;

  /**
   * @param {Player} player
   * @param {(error: unknown) => void} fail
   */
  constructor(player, fail) {
    this.#player = player;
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
        await this.#draw().catch(this.#fail);
        for (const resolve of waiting) resolve();
      }
      this.#isDrawing = false;
    });
  }

  async #draw() {
    const player = this.#player;
    const { scenario, isRemote } = player;
    const count = this.#frames++;
    await this.#pace();
    // A worker's pictures come in one message, since each call waits behind a slice of work.
    const sizes = isRemote ? this.surfaces.map(({ size }) => size) : [];
    const frame = await player.ask('frame', player.view, sizes);
    if (player.scenario !== scenario) return;
    player.frame = frame;
    player.emit('frame');
    for (const [panel, surface] of this.surfaces.entries()) {
      if (this.isRushing && !isRemote && (count + panel) % RUSHED_STRIDES[panel] !== 0) continue;
      await this.#pace();
      if (player.scenario !== scenario) return;
      surface.show(
        isRemote ? frame.pictures[panel] : surface.size && (await player.ask('picture', panel, surface.size)),
      );
    }
  }

  async #pace() {
    if (performance.now() - this.#taskBegan < TASK_MILLISECONDS) return;
    await breathe();
    this.#taskBegan = performance.now();
  }
}

/** @import { ShownRun } from './shown-run.js' */
import { breathe } from '../engine/calls.js';
import { prefersStillness } from '../ui/dom.js';
import { Emitter } from '../ui/emitter.js';

/** A frame that took longer than this was a hiccup, and playback does not leap to make it up. */
const LONGEST_FRAME_SECONDS = 0.25;
const SCOUT_MILLISECONDS = 8;

/**
 * Play, pause and the ways of stepping. Paused or off screen, it asks for no frames.
 * `end` is for a run that has played to its last walk.
 * @extends {Emitter<'playing' | 'end'>}
 */
export class Playback extends Emitter {
  playing = false;
  #run;
  #isVisible = false;
  #isStill = false;
  /** @type {Window} */
  #view = window;
  #request = 0;
  /** @type {number | undefined} */
  #lastTick;
  #searches = 0;

  /** @param {ShownRun} run */
  constructor(run) {
    super();
    this.#run = run;
    run.on('change', () => this.#searches++);
    // To the first line of the walk under way, or else of the next.
    run.on('inside', () => this.seek(run.destination.episode + Number(run.destination.phase === null), 0));
  }

  /**
   * @param {boolean} isVisible
   * @param {Window} view The window that shows it. This script's own may be hidden, and get no frames.
   */
  setVisible(isVisible, view = this.#view) {
    this.#view.cancelAnimationFrame(this.#request);
    [this.#isVisible, this.#view, this.#request] = [isVisible, view, 0];
    this.#schedule();
  }

  play() {
    const { scenario, destination } = this.#run;
    const isOver = destination.episode >= scenario.episodes && destination.phase === null;
    if (isOver) this.#run.seek({ episode: 0 });
    this.#isStill = prefersStillness();
    if (isOver || destination.episode === 0) this.#run.isOpening = true;
    this.#set(true);
  }

  pause() {
    this.handOver();
    this.#set(false);
  }

  /** Ends the opening's staging, since the reader has taken over. */
  handOver() {
    this.#run.isOpening = false;
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  replay() {
    this.seek(0);
    if (!prefersStillness()) this.play();
  }

  /**
   * @param {number} episode
   * @param {number | null} [phase]
   */
  seek(episode, phase = null) {
    this.pause();
    return this.#run.seek({ episode: Math.max(0, Math.min(episode, this.#run.scenario.episodes)), phase });
  }

  /** @param {number} episodes An episode under way counts as one, in either direction. */
  stepEpisodes(episodes) {
    const { episode, phase } = this.#run.destination;
    return this.seek(episode + episodes - (phase !== null && episodes > 0 ? 1 : 0));
  }

  /** @param {number} phases */
  stepPhases(phases) {
    this.pause();
    const { shift = 0, ...from } = this.#run.destination;
    return this.#run.seek({ ...from, shift: shift + phases });
  }

  /** @param {1 | -1} direction By a line while stepping inside, and otherwise by an episode. */
  step(direction) {
    return this.#run.view.section === 'inside' ? this.stepPhases(direction) : this.stepEpisodes(direction);
  }

  /** Goes to the watched agent's next elimination or change of policy. */
  async nextEvent() {
    const run = this.#run;
    this.pause();
    for (let isOver = false; !isOver;) {
      const searches = this.#searches;
      const [episode, isEvent] = await run.ask('scout', run.view.watch, SCOUT_MILLISECONDS);
      if (searches !== this.#searches || this.playing) return;
      isOver = isEvent === 1 || episode >= run.scenario.episodes;
      // Inside an episode, stop on the line that judges the prototypes.
      const isInside = isEvent && run.view.section === 'inside';
      const arriving = this.seek(episode, isInside ? 1 : null);
      const own = this.#searches;
      await arriving.then(breathe);
      if (own !== this.#searches) return;
    }
  }

  /** @param {boolean} playing */
  #set(playing) {
    if (playing === this.playing) return;
    this.playing = this.#run.isPlaying = playing;
    this.#run.redraw();
    this.#schedule();
    this.emit('playing');
  }

  #schedule() {
    this.#view.cancelAnimationFrame(this.#request);
    this.#lastTick = undefined;
    if (this.playing && this.#isVisible) this.#request = this.#view.requestAnimationFrame(this.#tick);
  }

  /** @param {number} now */
  #tick = (now) => {
    const run = this.#run;
    const seconds = Math.min((now - (this.#lastTick ?? now)) / 1000, LONGEST_FRAME_SECONDS);
    this.#request = this.#view.requestAnimationFrame(this.#tick);
    if (run.goal) return;
    this.#lastTick = now;
    if (run.place.finished < run.scenario.episodes) {
      return run.head({ seconds: seconds * 2 ** run.view.speed, isStill: this.#isStill });
    }
    this.pause();
    this.emit('end');
  };
}

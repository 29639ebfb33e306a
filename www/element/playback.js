/** @import { ShownRun } from './shown-run.js' */
import { breathe } from '../engine/calls.js';
import { advancePlayhead } from '../engine/wasm.js';
import { prefersStillness } from '../ui/dom.js';
import { Emitter } from '../ui/emitter.js';

/** A frame that took longer than this was a hiccup, and playback does not leap to make it up. */
const LONGEST_FRAME_SECONDS = 0.25;
const SCOUT_MILLISECONDS = 8;

/**
 * Play, pause and the ways of stepping. Paused or off screen, it asks for no frames.
 * @extends {Emitter<'playing'>}
 */
export class Playback extends Emitter {
  playing = false;
  #run;
  #isVisible = false;
  #isStill = false;
  #request = 0;
  #playhead = 0;
  /** @type {number | undefined} */
  #lastTick;
  /** The place that playback last saw; any other means that someone else has moved the run. @type {unknown} */
  #expected;
  #searches = 0;

  /** @param {ShownRun} run */
  constructor(run) {
    super();
    this.#run = run;
    run.on('change', () => this.#searches++);
    run.on('place', () => {
      if (this.#expected === 'moving' && !run.goal) this.#expected = run.place;
    });
    run.on('scenario', () => (this.#expected = undefined));
    // To the first line of the walk under way, or else of the next.
    run.on('inside', () => this.seek(run.destination.episode + Number(run.destination.phase === null), 0));
  }

  /** @param {boolean} isVisible */
  setVisible(isVisible) {
    this.#isVisible = isVisible;
    this.#schedule();
  }

  play() {
    const { scenario, destination } = this.#run;
    if (destination.episode >= scenario.episodes && destination.phase === null) this.#run.seek({ episode: 0 });
    this.#isStill = prefersStillness();
    this.#set(true);
  }

  pause() {
    this.#set(false);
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
    [this.playing, this.#expected] = [playing, undefined];
    this.#schedule();
    this.emit('playing');
  }

  #schedule() {
    cancelAnimationFrame(this.#request);
    this.#lastTick = undefined;
    if (this.#run.redraws.isRushing) this.#run.redraw();
    this.#run.redraws.isRushing = false;
    if (this.playing && this.#isVisible) this.#request = requestAnimationFrame(this.#tick);
  }

  /** @param {number} now */
  #tick = (now) => {
    const run = this.#run;
    const seconds = Math.min((now - (this.#lastTick ?? now)) / 1000, LONGEST_FRAME_SECONDS);
    this.#request = requestAnimationFrame(this.#tick);
    if (run.goal) return;
    this.#lastTick = now;
    if (run.place.finished === run.scenario.episodes) return this.pause();
    if (this.#expected !== run.place) this.#playhead = run.place.playhead;
    const [next, shown] = advancePlayhead(this.#playhead, seconds, 2 ** run.view.speed, run.scenario.episodes);
    [this.#playhead, this.#expected] = [next, 'moving'];
    run.redraws.isRushing = shown !== next;
    run.head({ playhead: this.#isStill ? Math.floor(shown) : shown });
  };
}

/** @import { Demo } from './demo.js' */
import { yieldToPage } from '../engine/calls.js';
import { prefersStillness } from '../ui/dom.js';
import { computed, track } from '../ui/reactive.js';

/** A cap on one frame's time step, so that playback does not jump after a stall. */
const LONGEST_FRAME_SECONDS = 0.25;
/** How long the end of a run stays, before a loop starts again. */
export const REST_SECONDS = 4.5;
const SCOUT_MILLISECONDS = 8;

/** Play, pause and the ways of stepping. Paused or off screen, it asks for no frames. */
export class Playback {
  /** Called when a run has played to its last walk. */
  onEnd = () => {};
  #shell;
  #store;
  #run;
  #isStill = false;

  /** @param {Pick<Demo, 'shell' | 'store' | 'run'>} demo */
  constructor({ shell, store, run }) {
    this.#shell = shell;
    this.#store = store;
    this.#run = run;
    // The script's own window may be hidden, and get no frames.
    const stage = computed(() => store.playing && shell.isVisible && shell.window);
    track(() => stage.value && this.#animate(stage.value));
  }

  play() {
    const { episode, phase } = this.#run.destination;
    const isOver = episode >= this.#store.scenario.episodes && phase === null;
    if (isOver) this.#run.seek({ episode: 0 });
    this.#isStill = prefersStillness();
    this.#store.setTransient({ playing: true });
  }

  pause() {
    this.#store.setTransient({ playing: false });
  }

  toggle() {
    if (this.#store.playing) this.pause();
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
    return this.#run.seek({ episode: Math.max(0, Math.min(episode, this.#store.scenario.episodes)), phase });
  }

  /** Steps by whole episodes. An unfinished episode counts as one, in either direction. @param {number} episodes */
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
    return this.#store.view.section === 'inside' ? this.stepPhases(direction) : this.stepEpisodes(direction);
  }

  /** Goes to the first line of the walk under way, or else of the next. */
  stepInside() {
    const { episode, phase } = this.#run.destination;
    return this.seek(episode + Number(phase === null), 0);
  }

  /** Goes to the watched agent's next elimination or change of policy, unless the reader does something else first. */
  async nextEvent() {
    const store = this.#store;
    this.pause();
    for (let isOver = false; !isOver;) {
      const { changes } = store;
      const [episode, isEvent] = await this.#run.ask('scout', store.view.watch, SCOUT_MILLISECONDS);
      if (changes !== store.changes) return;
      isOver = isEvent === 1 || episode >= store.scenario.episodes;
      // Inside an episode, stop on the line that judges the prototypes.
      const isInside = isEvent && store.view.section === 'inside';
      const arriving = this.seek(episode, isInside ? 1 : null);
      const own = store.changes;
      await arriving.then(yieldToPage);
      if (own !== store.changes) return;
    }
  }

  /**
   * @param {Window} view
   * @returns {() => void} Stops it.
   */
  #animate(view) {
    const [store, run] = [this.#store, this.#run];
    /** @type {number | undefined} */
    let last;
    let rested = 0;
    /** @param {number} now */
    const tick = (now) => {
      const seconds = Math.min((now - (last ?? now)) / 1000, LONGEST_FRAME_SECONDS);
      request = view.requestAnimationFrame(tick);
      if (run.goal) return;
      last = now;
      if (run.place.finished < store.scenario.episodes)
        return run.head({ seconds: seconds * 2 ** store.view.speed, isStill: this.#isStill });
      if (this.#shell.attributes.loop === null) {
        this.pause();
        this.onEnd();
      } else if ((rested += seconds) >= REST_SECONDS) {
        rested = 0;
        run.head({ episode: 0 });
      }
    };
    let request = view.requestAnimationFrame(tick);
    return () => view.cancelAnimationFrame(request);
  }
}

/** @import { Player } from './player.js' */
import { breathe } from '../core/service.js';
import { advancePlayhead } from '../core/wasm.js';
import { prefersStillness } from './dom.js';
import { Emitter } from './emitter.js';

/** A frame that took longer than this was a hiccup, and playback does not leap to make it up. */
const LONGEST_FRAME_SECONDS = 0.25;
const SCOUT_MILLISECONDS = 8;

/**
 * Play, pause and the ways of stepping. Paused or off screen, it asks for no frames.
 * @extends {Emitter<'playing'>}
 */
export class Transport extends Emitter {
  playing = false;
  #player;
  #isVisible = false;
  #isStill = false;
  #request = 0;
  #playhead = 0;
  /** @type {number | undefined} */
  #lastTick;
  /** The place that playback last saw; any other means that someone else has moved the run. @type {unknown} */
  #expected;
  #searches = 0;

  /** @param {Player} player */
  constructor(player) {
    super();
    this.#player = player;
    player.on('change', () => this.#searches++);
    player.on('place', () => {
      if (this.#expected === 'moving' && !player.goal) this.#expected = player.place;
    });
    player.on('scenario', () => (this.#expected = undefined));
  }

  /** @param {boolean} isVisible */
  setVisible(isVisible) {
    this.#isVisible = isVisible;
    this.#schedule();
  }

  play() {
    const { scenario, destination } = this.#player;
    if (destination.episode >= scenario.episodes && destination.phase === null) this.#player.seek({ episode: 0 });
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
    return this.#player.seek({ episode: Math.max(0, Math.min(episode, this.#player.scenario.episodes)), phase });
  }

  /** @param {number} episodes An episode under way counts as one, in either direction. */
  stepEpisodes(episodes) {
    const { episode, phase } = this.#player.destination;
    return this.seek(episode + episodes - (phase !== null && episodes > 0 ? 1 : 0));
  }

  /** @param {number} phases */
  stepPhases(phases) {
    this.pause();
    const { shift = 0, ...from } = this.#player.destination;
    return this.#player.seek({ ...from, shift: shift + phases });
  }

  /** @param {1 | -1} direction By a line while stepping inside, and otherwise by an episode. */
  step(direction) {
    return this.#player.view.section === 'inside' ? this.stepPhases(direction) : this.stepEpisodes(direction);
  }

  /** Goes to the watched agent's next elimination or change of policy. */
  async nextEvent() {
    const player = this.#player;
    this.pause();
    for (let isOver = false; !isOver;) {
      const searches = this.#searches;
      const found = await player.ask('scout', player.view.watch, SCOUT_MILLISECONDS);
      if (searches !== this.#searches || this.playing) return;
      isOver = found.isEvent || found.episode >= player.scenario.episodes;
      // Inside an episode, stop on the line that judges the prototypes.
      const isInside = found.isEvent && player.view.section === 'inside';
      const arriving = this.seek(found.episode, isInside ? 1 : null);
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
    if (this.#player.artist.isRushing) this.#player.redraw();
    this.#player.artist.isRushing = false;
    if (this.playing && this.#isVisible) this.#request = requestAnimationFrame(this.#tick);
  }

  /** @param {number} now */
  #tick = (now) => {
    const player = this.#player;
    const seconds = Math.min((now - (this.#lastTick ?? now)) / 1000, LONGEST_FRAME_SECONDS);
    this.#request = requestAnimationFrame(this.#tick);
    if (player.goal) return;
    this.#lastTick = now;
    if (player.place.finished === player.scenario.episodes) return this.pause();
    if (this.#expected !== player.place) this.#playhead = player.place.playhead;
    const [next, shown] = advancePlayhead(this.#playhead, seconds, 2 ** player.view.speed, player.scenario.episodes);
    [this.#playhead, this.#expected] = [next, 'moving'];
    player.artist.isRushing = shown !== next;
    player.head({ playhead: this.#isStill ? Math.floor(shown) : shown });
  };
}

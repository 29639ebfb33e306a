/** @import { LoadedRun } from '../engine/run.js' */
/** @import { Run } from '../engine/wasm.js' */
/** @import { Goal, RunPosition, Service, Snapshot, TraceLine, Wording } from '../types/internal.js' */
/** @import { Store } from './store.js' */
import { abortError } from '../engine/errors.js';
import { copy } from '../engine/json-values.js';
import { yieldToPage, when } from '../engine/calls.js';
import { onChange } from '../ui/reactive.js';
import { Redraws } from './redraw.js';

/** The time slice of a seek, on the main thread and in a worker. */
const SLICE_MILLISECONDS = { local: 8, remote: 60 };
/** How often a long seek shows where it has got to. */
const PROGRESS_MILLISECONDS = 120;
/** @type {RunPosition} */
const START = { episode: 0, phase: null, finished: 0, playhead: 0, mode: null, stage: 0 };

/** The run on screen: its engine, where it stands and where it is going. It moves in every frame, so it is not reactive. */
export class ShownRun {
  place = START;
  /** Set while it is on its way somewhere. @type {Goal | null} */
  goal = null;
  /** Whether the engine is in a worker. */
  isRemote = false;
  /** Each is called after every move. @type {(() => void)[]} */
  onMove = [];
  /** @type {Redraws} */
  redraws;
  #store;
  /** @type {Service<LoadedRun> | undefined} */
  #engine;
  #isMoving = false;
  /** @type {TraceLine[]} */
  #lines = [];
  /** The resolvers of the promises that wait for the goal. @type {(() => void)[]} */
  #travelling = [];
  #wording;
  #fail;

  /**
   * @param {Readonly<Store>} store
   * @param {() => Wording} wording It is tracked.
   * @param {(error: unknown) => void} fail
   */
  constructor(store, wording, fail) {
    this.#wording = wording;
    this.#store = store;
    this.#fail = fail;
    this.redraws = new Redraws(store, this, fail);
    onChange(wording, () => {
      if (!this.#engine) return;
      when(this.#engine.call('reword', wording()), (facts) => store.setFacts(facts), fail);
      this.redraws.finished();
    });
  }

  get isLive() {
    return this.#engine !== undefined;
  }

  /** Where it stands, or will once it has caught up. @returns {{ episode: number, phase: number | null, shift?: number }} */
  get destination() {
    const { episode, phase } = this.place;
    return this.goal && 'episode' in this.goal ? { phase: null, ...this.goal } : { episode, phase };
  }

  /**
   * Takes over an engine that has loaded the store's scenario, or is about to.
   * @param {{ engine: Service<LoadedRun>, isRemote: boolean }} loaded
   * @param {Goal} goal
   */
  adopt({ engine, isRemote }, goal) {
    this.#engine?.close();
    [this.#engine, this.isRemote] = [engine, isRemote];
    [this.#isMoving, this.#lines, this.place] = [false, [], START];
    when(
      engine.call('start', this.#store.view.run, this.#wording()),
      (facts) => this.#store.setFacts(facts),
      this.#fail,
    );
    return this.seek(goal);
  }

  /** Frees the engine. The place stays. */
  release() {
    this.#lines = this.#currentLines();
    this.#engine?.close();
    this.#engine = undefined;
    this.#letGo();
  }

  /** @type {Service<LoadedRun>['call']} */
  call(method, ...args) {
    return this.#engine ? this.#engine.call(method, ...args) : Promise.reject(abortError());
  }

  /** Calls a method of the wasm's `Run`, on this thread or in the worker. @type {Service<Run>['call']} */
  ask(method, ...args) {
    return this.call('ask', method, /** @type {any} */ (args));
  }

  /**
   * @param {Goal} goal
   * @returns {Promise<void>} Resolves once it, or a later goal, is on screen.
   */
  seek(goal) {
    return new Promise((resolve) => {
      if (this.#engine) this.#travelling.push(resolve);
      else resolve();
      this.head(goal);
      this.#store.noteSeek();
    });
  }

  /**
   * Starts moving towards a goal. A short move finishes before this returns.
   * @param {Goal} goal
   */
  head(goal) {
    this.goal = goal;
    this.#advance();
  }

  #advance() {
    const [engine, goal] = [this.#engine, this.goal];
    if (!engine || !goal || this.#isMoving) return;
    this.#isMoving = true;
    const began = performance.now();
    when(
      engine.call('move', goal, SLICE_MILLISECONDS[this.isRemote ? 'remote' : 'local'], this.isRemote),
      ({ arrived, place, lines }) => {
        if (engine !== this.#engine) return;
        [this.#isMoving, this.place, this.#lines] = [false, place, lines];
        if (arrived && goal === this.goal) this.goal = null;
        if (this.goal) yieldToPage().then(() => this.#advance());
        if (arrived || began - this.redraws.drawnAt > PROGRESS_MILLISECONDS) {
          this.redraws.request(this.goal ? [] : this.#travelling.splice(0), this.isRemote ? undefined : began);
        }
        for (const listener of this.onMove) listener();
      },
      (error) => {
        if (engine !== this.#engine) return;
        this.goal = null;
        this.#letGo();
        this.#fail(error);
      },
    );
  }

  #letGo() {
    for (const resolve of this.#travelling.splice(0)) resolve();
  }

  #currentLines() {
    return this.#engine && !this.isRemote ? /** @type {TraceLine[]} */ (this.ask('lines')) : copy(this.#lines);
  }

  /** @returns {Snapshot} */
  snapshot() {
    const lines = this.#currentLines();
    return { episode: this.place.finished, agents: Object.fromEntries(lines.map((line) => [line.agent, line])) };
  }
}

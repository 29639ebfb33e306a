/** @import { LoadedRun } from '../engine/run.js' */
/** @import { Run } from '../engine/wasm.js' */
/** @import { Facts, Frame, FullScenario, Goal, Place, Service, Snapshot, TraceLine, View } from '../types/internal.js' */
import { dropped } from '../engine/errors.js';
import { copy } from '../engine/json-values.js';
import { breathe, when } from '../engine/calls.js';
import { Redraws } from './redraw.js';
import { Emitter } from '../ui/emitter.js';
import { DEFAULT_VIEW } from './view.js';

/** How long one piece of a seek may take, here and in a worker. */
const SLICE_MILLISECONDS = { local: 8, remote: 60 };
/** How often a long seek shows where it has got to. */
const PROGRESS_MILLISECONDS = 120;
/** @type {Place} */
const START = { episode: 0, phase: null, finished: 0, playhead: 0, gait: null, stage: 0 };

/**
 * The run on screen: where it stands, where it is going, and what the reader has chosen to see.
 * `change` is for what a link holds; `place` follows every move, and `frame` every redraw.
 * `inside` is for a reader who has just opened Step inside, which a link does not do.
 * @extends {Emitter<'scenario' | 'view' | 'place' | 'frame' | 'change' | 'inside'>}
 */
export class ShownRun extends Emitter {
  scenario = /** @type {FullScenario} */ (/** @type {unknown} */ (null));
  /** @type {Facts} */
  facts = {
    truth: '',
    depth: 0,
    nodes: 0,
    prototypes: [],
    success: [],
    notes: [],
  };
  place = START;
  /** @type {Frame | undefined} */
  frame;
  view = DEFAULT_VIEW;
  /** What sections keep in the link. @type {Record<string, string>} */
  notes = {};
  /** Set while it is on its way somewhere. @type {Goal | null} */
  goal = null;
  isPlaying = false;
  /** Whether it is playing from the start, untouched, so that things arrive one at a time. */
  isOpening = false;
  /** The move that a pointer is on. @type {number | null} */
  pointed = null;
  /** The move whose row the reader has opened. @type {number | null} */
  picked = null;
  /** Whether the engine is in a worker. */
  isRemote = false;

  /** @type {Redraws} */
  redraws;

  /** @type {Service<LoadedRun> | undefined} */
  #engine;
  #isMoving = false;
  /** @type {TraceLine[]} */
  #lines = [];
  /** Callers who wait for the goal. @type {(() => void)[]} */
  #travelling = [];
  #fail;

  /** @param {(error: unknown) => void} fail */
  constructor(fail) {
    super();
    this.#fail = fail;
    this.redraws = new Redraws(this, fail);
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
   * Takes over an engine that has loaded a scenario, or is about to.
   * @param {{ engine: Service<LoadedRun>, isRemote: boolean, scenario: FullScenario }} run
   * @param {Goal} goal
   */
  adopt({ engine, isRemote, scenario }, goal) {
    this.#engine?.close();
    [this.#engine, this.isRemote, this.scenario] = [engine, isRemote, scenario];
    [this.#isMoving, this.#lines] = [false, []];
    [this.place, this.picked] = [START, null];
    if (!scenario.agents.includes(this.view.watch)) this.view = { ...this.view, watch: scenario.agents[0] };
    this.goal = goal;
    const announce = (/** @type {Facts} */ facts) => {
      this.facts = facts;
      if ((this.view.node ?? 0) >= facts.nodes) this.view = { ...this.view, node: null };
      this.emit('scenario');
      this.emit('view');
    };
    when(engine.call('start', this.view.run), announce, this.#fail);
    return this.seek(goal);
  }

  /** Frees the engine. The scenario, the place and the view stay. */
  release() {
    this.#lines = this.#currentLines();
    this.#engine?.close();
    this.#engine = undefined;
    this.#letGo();
  }

  /** @type {Service<LoadedRun>['call']} */
  call(method, ...args) {
    return this.#engine ? this.#engine.call(method, ...args) : Promise.reject(dropped());
  }

  /** Asks the run in the wasm, wherever that is. @type {Service<Run>['call']} */
  ask(method, ...args) {
    return this.call('ask', method, /** @type {any} */ (args));
  }

  /** @param {Partial<View>} change */
  look(change) {
    const stepsInside = change.section === 'inside' && this.view.section !== 'inside';
    this.view = { ...this.view, ...change };
    if (stepsInside) this.emit('inside');
    this.emit('view');
    this.emit('change');
    this.redraw();
  }

  /** @param {number | null} layer Lights up in the grid and on the board. */
  point(layer) {
    if (layer === this.pointed) return;
    this.pointed = layer;
    this.redraw();
  }

  /** @param {number | null} layer Opens on the board. */
  pick(layer) {
    this.picked = layer;
    this.redraw();
  }

  /** @param {Record<string, string | undefined>} change `undefined` removes a note. */
  note(change) {
    const entries = Object.entries({ ...this.notes, ...change }).filter(([, value]) => value !== undefined);
    this.notes = /** @type {Record<string, string>} */ (Object.fromEntries(entries));
    this.emit('change');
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
      this.emit('change');
    });
  }

  /**
   * Sets off for a goal. A short way is covered before this returns.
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
        if (this.goal) breathe().then(() => this.#advance());
        if (arrived || began - this.redraws.drawnAt > PROGRESS_MILLISECONDS) {
          this.redraws.request(this.goal ? [] : this.#travelling.splice(0), this.isRemote ? undefined : began);
        }
        this.emit('place');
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

  redraw() {
    this.redraws.request();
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

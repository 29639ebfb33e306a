/** @import { Files, FullScenario, Goal, Service, Source } from '../types/internal.js' */
/** @import { ShownRun } from './shown-run.js' */
import { LoadedRun } from '../engine/run.js';
import { dropped, missingFile } from '../engine/errors.js';
import { mayBeTable } from '../engine/scenario.js';
import { remote } from '../engine/remote.js';
import { local } from '../engine/calls.js';
import { textLength } from '../engine/json-values.js';
import { Emitter } from '../ui/emitter.js';

/** Less text than this is read in a few milliseconds. */
const LIGHT_TEXT = 100_000;
const UNDO_STEPS = 100;
/** Older steps are let go once their tables' text passes this. */
const UNDO_TEXT = 250_000_000;

/**
 * @typedef {object} Change
 * @property {Goal | 'here'} [goal] Where the new run should stand; the start, if not given.
 * @property {number} [runNumber] Which run to show. An edit stays in the same one; anything else opens run 0.
 * @property {(path: string) => Promise<Uint8Array>} [fetchFile] Gets a CSV file that it names.
 * @property {unknown} [gesture] Changes with the same gesture, such as one drag, undo as one.
 * @property {boolean} [forget] Leaves the undo history alone.
 * @property {() => void} [before] Runs once the scenario has proved valid, before it is shown.
 */

/**
 * Changes the scenario. A bad one throws and leaves the last good one running.
 * @extends {Emitter<'loading'>}
 */
export class Edits extends Emitter {
  /** @type {FullScenario[]} */
  past = [];
  /** @type {FullScenario[]} */
  future = [];
  #run;
  /** The worker that is reading a scenario. @type {Service<LoadedRun> | undefined} */
  #reader;
  /** The fields that it is changing. */
  #pending = {};
  /** @type {unknown} */
  #gesture;

  /** @param {ShownRun} run */
  constructor(run) {
    super();
    this.#run = run;
  }

  get isLoading() {
    return this.#reader !== undefined;
  }

  /**
   * Validates on this thread, so that it can throw.
   * @param {Source} source
   * @param {Change} [change]
   */
  set(source, change = {}) {
    const engine = new LoadedRun();
    const { scenario, heavy } = engine.load(source);
    this.cancel();
    if (!heavy) return this.#show({ engine: local(engine), isRemote: false, scenario }, change);
    engine.free();
    const worker = remote('LoadedRun');
    // A worker that fails here fails the run's calls too, and those are reported.
    Promise.resolve(worker.call('load', scenario)).catch(() => {});
    return this.#show({ engine: worker, isRemote: true, scenario }, change);
  }

  /**
   * Validates in a worker whatever might be slow, which is any table or large file.
   * @param {Source} source
   * @param {Change} [change]
   */
  async load(source, change = {}) {
    if (isQuick(source)) return this.set(source, change);
    this.cancel();
    const reader = remote('LoadedRun');
    this.#setReader(reader);
    let read;
    try {
      read = await readWithFiles(reader, source, change.fetchFile);
      if (reader !== this.#reader) throw dropped();
    } catch (error) {
      reader.close();
      throw error;
    } finally {
      if (reader === this.#reader) this.#setReader(undefined);
    }
    const { scenario, heavy } = read;
    if (heavy || textLength(scenario) > LIGHT_TEXT)
      return this.#show({ engine: reader, isRemote: true, scenario }, change);
    reader.close();
    return this.set(scenario, change);
  }

  /**
   * Replaces some fields, and recomputes the run up to the same place.
   * @param {object} fields
   * @param {Change} [change]
   */
  edit(fields, change) {
    // An edit that is still being read would otherwise be lost to this one.
    const pending = { ...this.#pending, ...fields };
    const loading = this.load(
      { ...this.#run.scenario, ...pending },
      { goal: 'here', runNumber: this.#run.view.run, ...change },
    );
    if (this.isLoading) this.#pending = pending;
    return loading;
  }

  forgetHistory() {
    [this.past, this.future] = [[], []];
  }

  undo() {
    return this.#travel(this.past, this.future);
  }

  redo() {
    return this.#travel(this.future, this.past);
  }

  /** Drops a scenario that is still being read. */
  cancel() {
    this.#reader?.close();
    this.#setReader(undefined);
  }

  /**
   * @param {FullScenario[]} from
   * @param {FullScenario[]} to
   */
  async #travel(from, to) {
    const before = () => {
      from.pop();
      to.push(this.#run.scenario);
    };
    if (from.length) await this.edit(from[from.length - 1], { forget: true, before });
  }

  /**
   * @param {Parameters<ShownRun['adopt']>[0]} loaded
   * @param {Change} change
   */
  #show(loaded, { goal = { episode: 0 }, runNumber = 0, gesture, forget, before }) {
    const last = this.#run.scenario;
    if (last && !forget && (gesture === undefined || gesture !== this.#gesture)) {
      this.past.push(last);
      this.future = [];
      while (this.past.length > UNDO_STEPS || (this.past.length > 1 && textLength(this.past, 4) > UNDO_TEXT))
        this.past.shift();
    }
    this.#gesture = gesture;
    before?.();
    this.#run.view = { ...this.#run.view, run: runNumber };
    return this.#run.adopt(loaded, goal === 'here' ? this.#run.destination : goal);
  }

  /** @param {Service<LoadedRun> | undefined} reader */
  #setReader(reader) {
    if (reader === this.#reader) return;
    [this.#reader, this.#pending] = [reader, {}];
    this.emit('loading');
  }
}

/** @param {Source} source */
function isQuick(source) {
  return !mayBeTable(source) && (typeof source !== 'string' || source.length < LIGHT_TEXT);
}

/**
 * @param {Service<LoadedRun>} reader
 * @param {Source} source
 * @param {Change['fetchFile']} fetchFile
 */
async function readWithFiles(reader, source, fetchFile) {
  /** @type {Files} */
  const files = new Map();
  for (;;) {
    try {
      return await reader.call('load', source, files);
    } catch (error) {
      const path = missingFile(error);
      if (path === undefined || !fetchFile) throw error;
      files.set(path, await fetchFile(path));
    }
  }
}

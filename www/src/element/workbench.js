/** @import { Files, FullScenario, Goal, Service, Source } from '../types.js' */
/** @import { Player } from './player.js' */
import { Engine } from '../core/engine.js';
import { dropped, missingFile } from '../core/errors.js';
import { compileFull } from '../core/load.js';
import { isFile } from '../core/model.js';
import { remote } from '../core/remote.js';
import { local } from '../core/service.js';
import { textLength } from '../core/values.js';
import { Emitter } from './emitter.js';

/** Less text than this is read in a few milliseconds. */
const LIGHT_TEXT = 100_000;
const UNDO_STEPS = 100;
/** Older steps are let go once their tables' text passes this. */
const UNDO_TEXT = 250_000_000;

/** @type {Promise<unknown> | undefined} */
let instantiated;

/**
 * @typedef {object} Change
 * @property {Goal | 'here'} [goal] Where the new run should stand; the start, if not given.
 * @property {(path: string) => Promise<Uint8Array>} [fetchFile] Gets a CSV file that it names.
 * @property {unknown} [gesture] Changes with the same gesture, such as one drag, undo as one.
 * @property {boolean} [forget] Leaves the undo history alone.
 * @property {() => void} [before] Runs once the scenario has proved valid, before it is shown.
 */

/**
 * Changes the scenario. A bad one throws and leaves the last good one running.
 * @extends {Emitter<'loading'>}
 */
export class Workbench extends Emitter {
  /** @type {FullScenario[]} */
  past = [];
  /** @type {FullScenario[]} */
  future = [];
  #player;
  #Engine = Engine;
  /** The worker that is reading a scenario. @type {Service<Engine> | undefined} */
  #reader;
  /** The fields that it is changing. */
  #edits = {};
  /** @type {unknown} */
  #gesture;

  /** @param {Player} player */
  constructor(player) {
    super();
    this.#player = player;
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
    const engine = new this.#Engine();
    const { scenario, heavy } = engine.load(source);
    this.cancel();
    if (!heavy) return this.#show({ engine: local(engine), isRemote: false, scenario }, change);
    engine.free();
    const worker = remote('Engine');
    // A worker that fails here fails the player's calls too, and those are reported.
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
    const reader = remote('Engine');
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
    const edits = { ...this.#edits, ...fields };
    const loading = this.load({ ...this.#player.scenario, ...edits }, { goal: 'here', ...change });
    if (this.isLoading) this.#edits = edits;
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

  /** Moves the run to the full wasm, which can also inspect it, step inside it and export it. */
  async deepen() {
    const [full, module] = await Promise.all([import('../core/full-engine.js'), compileFull()]);
    await (instantiated ??= full.instantiate({ module_or_path: module }));
    if (this.#Engine === full.Engine) return;
    this.#Engine = full.Engine;
    const { scenario, destination, isLive, isRemote } = this.#player;
    if (!isLive || isRemote) return;
    const engine = new full.Engine();
    engine.load(scenario);
    await this.#player.adopt({ engine: local(engine), isRemote, scenario }, destination);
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
      to.push(this.#player.scenario);
    };
    if (from.length) await this.edit(from[from.length - 1], { forget: true, before });
  }

  /**
   * @param {Parameters<Player['adopt']>[0]} run
   * @param {Change} change
   */
  #show(run, { goal = { episode: 0 }, gesture, forget, before }) {
    const last = this.#player.scenario;
    if (last && !forget && (gesture === undefined || gesture !== this.#gesture)) {
      this.past.push(last);
      this.future = [];
      while (this.past.length > UNDO_STEPS || (this.past.length > 1 && textLength(this.past, 4) > UNDO_TEXT))
        this.past.shift();
    }
    this.#gesture = gesture;
    before?.();
    return this.#player.adopt(run, goal === 'here' ? this.#player.destination : goal);
  }

  /** @param {Service<Engine> | undefined} reader */
  #setReader(reader) {
    if (reader === this.#reader) return;
    [this.#reader, this.#edits] = [reader, {}];
    this.emit('loading');
  }
}

/** @param {Source} source */
function isQuick(source) {
  if (typeof source === 'string') return source.length < LIGHT_TEXT && !source.includes('table');
  return !isFile(source) && source?.world?.kind !== 'table';
}

/**
 * @param {Service<Engine>} reader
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

/** @import { Files, FullScenario, Goal, Service, Source, View } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
/** @import { Fields } from './view.js' */
import { LoadedRun } from '../engine/run.js';
import { abortError, refusalOf } from '../engine/errors.js';
import { loadWasm } from '../engine/load.js';
import { mayBeMap, mayBeTable } from '../engine/scenario.js';
import { hasStarted } from '../engine/wasm.js';
import { remote } from '../engine/remote.js';
import { local } from '../engine/calls.js';
import { textLength } from '../engine/json-values.js';
import { batch, reactive } from '../ui/reactive.js';

/** Less text than this is read in a few milliseconds. */
const LIGHT_TEXT = 100_000;
/** The same for a map, which is unrolled as it is read. */
const LIGHT_MAP_TEXT = 700;
const UNDO_STEPS = 100;
/** The oldest undo steps are dropped once their tables' text exceeds this length. */
const UNDO_TEXT = 250_000_000;

/**
 * @typedef {object} Change
 * @property {Goal | 'here'} [goal] Where the new run should stand; the start, if not given.
 * @property {Partial<View>} [view] View fields to change too. An edit stays in the same run; anything else opens run 0.
 * @property {Fields} [fields] Replace the store's fields.
 * @property {boolean} [pauses]
 * @property {Files} [files] The CSV files that it names, if they are at hand.
 * @property {(path: string) => Promise<Uint8Array>} [fetchFile] Fetches a file that is not in `files`.
 * @property {unknown} [gesture] Changes with the same gesture, such as one drag, undo as one.
 * @property {boolean} [isByHand] Whether the reader made it on the pictures, where the bar then offers Undo.
 * @property {Record<string, string>} [loan] Set when the lessons borrow the player: a link's fields for where it was.
 * @property {boolean} [isRedoable] With a new history, whether Redo leads to the scenario that is left.
 * @property {'keep' | 'undo' | 'redo' | Step[]} [history] What becomes of the undo history, if it does not grow.
 */

/**
 * An undo step: a scenario, with the view fields and the position that changed on leaving it.
 * @typedef {{ scenario: FullScenario, view: Partial<View>, goal: Goal | 'here' } & Cause} Step
 * @typedef {Pick<Change, 'isByHand' | 'loan'> & { section: string }} Cause The edit's origin and open section.
 */

/** What is reading a scenario, such as a worker. @typedef {{ close(): void }} Reader */

/** Changes the scenario. A bad one throws and leaves the last good one running. The fields are reactive. */
export class Edits {
  /** @type {Step[]} */
  past = [];
  /** @type {Step[]} */
  future = [];
  isLoading = false;
  #store;
  #run;
  /** @type {Reader | undefined} */
  #reader;
  /** The scenario fields changed by the edit that is still loading. */
  #pending = {};
  /** @type {unknown} */
  #gesture;

  /** @param {Pick<Demo, 'store' | 'run'>} demo */
  constructor({ store, run }) {
    this.#store = store;
    this.#run = run;
    reactive(this);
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
    if (!heavy) return this.#commit({ engine: local(engine), isRemote: false, scenario }, change);
    engine.free();
    const worker = remote('LoadedRun');
    // A worker that fails here fails the run's calls too, and those are reported.
    Promise.resolve(worker.call('load', scenario)).catch(() => {});
    return this.#commit({ engine: worker, isRemote: true, scenario }, change);
  }

  /**
   * Validates in a worker whatever might be slow, which is any table, or a large map or file.
   * @param {Source} source
   * @param {Change} [change]
   */
  async load(source, change = {}) {
    if (isQuick(source)) {
      if (!hasStarted('player') && mayBeMap(source)) await this.#whileReading({ close() {} }, loadWasm('player'));
      return this.set(source, change);
    }
    const reader = remote('LoadedRun');
    const read = await this.#whileReading(reader, readWithFiles(reader, source, change));
    const { scenario, heavy } = read;
    if (heavy || textLength(scenario) > LIGHT_TEXT)
      return this.#commit({ engine: reader, isRemote: true, scenario }, change);
    reader.close();
    return this.set(scenario, change);
  }

  /**
   * Waits for some work towards a scenario, which a later scenario aborts.
   * @template T
   * @param {Reader} reader
   * @param {Promise<T>} work
   */
  async #whileReading(reader, work) {
    this.cancel();
    this.#setReader(reader);
    try {
      const result = await work;
      if (reader !== this.#reader) throw abortError();
      return result;
    } catch (error) {
      reader.close();
      throw error;
    } finally {
      if (reader === this.#reader) this.#setReader(undefined);
    }
  }

  /**
   * Replaces some fields, and recomputes the run up to the same place.
   * @param {object} fields
   * @param {Change} [change]
   */
  edit(fields, change) {
    // An edit that is still being read would otherwise be lost to this one.
    const pending = { ...this.#pending, ...fields };
    const { scenario, view } = this.#store;
    const loading = this.load(
      { ...scenario, ...pending },
      { goal: 'here', ...change, view: { run: view.run, ...change?.view } },
    );
    if (this.isLoading) this.#pending = pending;
    return loading;
  }

  undo() {
    return this.#retrace(this.past.at(-1), 'undo');
  }

  redo() {
    return this.#retrace(this.future.at(-1), 'redo');
  }

  /** @type {(step: Step | undefined, history: 'undo' | 'redo') => Promise<void>} */
  async #retrace(step, history) {
    if (!step) return;
    const { scenario, ...change } = step;
    await this.edit(scenario, { ...change, pauses: step.goal !== 'here', history });
  }

  /** Drops a scenario that is still being read. */
  cancel() {
    this.#reader?.close();
    this.#setReader(undefined);
  }

  /**
   * @param {{ engine: Service<LoadedRun>, isRemote: boolean, scenario: FullScenario }} loaded
   * @param {Change} change
   */
  #commit(loaded, { goal = { episode: 0 }, gesture, ...change }) {
    const isSameGesture = gesture !== undefined && gesture === this.#gesture;
    this.#gesture = gesture;
    return batch(() => {
      if (this.#store.isChosen && !isSameGesture) [this.past, this.future] = this.#historyAfter({ ...change, goal });
      this.#store.open(loaded.scenario, change);
      return this.#run.adopt(loaded, goal === 'here' ? this.#run.destination : goal);
    });
  }

  /** The undo and redo stacks after a change. @param {Change} change */
  #historyAfter({ history, goal, view: changed = {}, isByHand, loan, isRedoable }) {
    const [{ past, future }, { scenario, view }] = [this, this.#store];
    // Which section is open is a matter for Back, and not for Undo.
    const undone = Object.entries(view).filter(
      ([name, value]) => name !== 'section' && name in changed && Reflect.get(changed, name) !== value,
    );
    const step = {
      scenario,
      view: Object.fromEntries(undone),
      goal: goal === 'here' ? goal : this.#run.destination,
      isByHand,
      loan,
      section: view.section,
    };
    if (history === 'keep') return [past, future];
    if (Array.isArray(history)) return [history, isRedoable ? [step] : []];
    if (history === 'undo') return [past.slice(0, -1), [...future, step]];
    const longer = [...past, step].slice(-UNDO_STEPS);
    while (longer.length > 1 && textLength(longer, 6) > UNDO_TEXT) longer.shift();
    return [longer, history === 'redo' ? future.slice(0, -1) : []];
  }

  /** @param {Reader | undefined} reader */
  #setReader(reader) {
    [this.#reader, this.#pending, this.isLoading] = [reader, {}, reader !== undefined];
  }
}

/** @param {Source} source */
function isQuick(source) {
  if (mayBeTable(source)) return false;
  if (typeof source === 'string') return source.length < (mayBeMap(source) ? LIGHT_MAP_TEXT : LIGHT_TEXT);
  return !mayBeMap(source) || JSON.stringify(source).length < LIGHT_MAP_TEXT;
}

/**
 * @param {Service<LoadedRun>} reader
 * @param {Source} source
 * @param {Change} change
 */
async function readWithFiles(reader, source, { files = new Map(), fetchFile }) {
  for (;;) {
    try {
      return await reader.call('load', source, files);
    } catch (error) {
      const path = refusalOf(error).missing;
      if (typeof path !== 'string' || !fetchFile || files.has(path)) throw error;
      files.set(path, await fetchFile(path));
    }
  }
}

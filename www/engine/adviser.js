/** @import { Answer } from './wasm.js' */
/** @import { Files, Log, Source } from '../types/internal.js' */
import { withModel } from './scenario.js';
import { Consultation } from './wasm.js';

/** Advice on one table of models. It works the same on the main thread and in a worker. */
export class Adviser {
  /** @type {Consultation | undefined} */
  #consultation;
  /** @type {Answer | undefined} */
  #answer;

  /**
   * @param {Source} source
   * @param {Files} [files]
   */
  load(source, files) {
    this.free();
    this.#consultation = withModel(source, files, (model) => new Consultation(model));
  }

  get #loaded() {
    if (!this.#consultation) throw new Error('No models are loaded.');
    return this.#consultation;
  }

  /**
   * Each state's id followed by its actions', or nothing if there are more than `most` states.
   * @param {number} most
   */
  states(most) {
    const length = this.#loaded.stateCount();
    return length > most ? [] : Array.from({ length }, (_, state) => this.#loaded.state(state));
  }

  /**
   * @param {number} place
   * @param {Log} [log] Without one, the log at that place no longer counts.
   */
  setLog(place, log) {
    if (!log) return this.#loaded.clearLog(place);
    const columns = Object.entries(log.columns ?? {}).filter(([, column]) => column !== undefined && column !== null);
    this.#loaded.setLog(place, log.name, log.bytes, columns.flat().map(String), log.step);
  }

  /** The columns of the log that was last set, even if it was refused. */
  survey() {
    return this.#loaded.survey();
  }

  /** @param {number} effort */
  setEffort(effort) {
    this.#loaded.setEffort(effort);
  }

  /** Searches for about this long. Returns whether there may be more to do. @param {number} milliseconds */
  search(milliseconds) {
    return this.#loaded.search(milliseconds);
  }

  /** Takes a snapshot of the advice. Pictures and files use the snapshot, even as the search goes on. */
  answer() {
    this.#answer?.free();
    this.#answer = this.#loaded.answer();
    return this.#answer.text();
  }

  /** @param {Parameters<Answer['picture']>} args */
  picture(...args) {
    return this.#answer?.picture(...args);
  }

  /** @param {Parameters<Answer['values']>} args */
  values(...args) {
    return this.#answer?.values(...args);
  }

  /** @param {string[]} [omissions] Sentences on logs that were left out, which the file's notes must include. */
  json(omissions = []) {
    const figures = this.#answer?.figures();
    return JSON.stringify(figures && { ...figures, notes: [...omissions, ...figures.notes] });
  }

  /** @param {string[]} [omissions] */
  csv(omissions = []) {
    return this.#answer?.csv(omissions.join(' ') || undefined);
  }

  free() {
    this.#consultation?.free();
    this.#answer?.free();
    this.#consultation = this.#answer = undefined;
  }
}

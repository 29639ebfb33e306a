/** @import { Files, Source } from '../types/internal.js' */
import { withModel } from './scenario.js';
import { Consultation } from './wasm.js';

/** Advice on one table of models. It works the same on the main thread and in a worker. */
export class Adviser {
  /** @type {Consultation | undefined} */
  #consultation;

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

  /** @param {Parameters<Consultation['setLog']>} args */
  setLog(...args) {
    this.#loaded.setLog(...args);
  }

  report() {
    return this.#loaded.report();
  }

  json() {
    return JSON.stringify(this.#loaded.figures());
  }

  csv() {
    return this.#loaded.csv();
  }

  free() {
    this.#consultation?.free();
    this.#consultation = undefined;
  }
}

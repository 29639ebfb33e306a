/** @import { FullScenario } from '../types/internal.js' */
/** @import { ValidScenario } from './wasm.js' */
import { readModel } from './scenario.js';

/** Plays the runs of some studies. */
export class Runner {
  /** @type {ValidScenario[]} */
  #models = [];

  /** @param {FullScenario[]} scenarios */
  load(scenarios) {
    this.free();
    for (const scenario of scenarios) this.#models.push(readModel(scenario));
  }

  /**
   * @param {number} study
   * @param {number} first
   * @param {number} count
   */
  play(study, first, count) {
    const began = performance.now();
    const records = this.#models[study].play(first, count);
    return { records, milliseconds: performance.now() - began };
  }

  free() {
    for (const model of this.#models.splice(0)) model.free();
  }
}

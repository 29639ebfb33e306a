/** @import { FullScenario } from '../types.js' */
import { scenarioFile } from './model.js';
import { svg } from './wasm.js';

/** Turns what is on screen into files. */
export class Printer {
  /**
   * @param {Uint8Array} picture
   * @param {object} scenario What reproduces it.
   */
  svg(picture, scenario) {
    return new Blob([svg(picture, JSON.stringify(scenario))], { type: 'image/svg+xml' });
  }

  /** @param {FullScenario} scenario */
  json(scenario) {
    return scenarioFile(scenario);
  }
}

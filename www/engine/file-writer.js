/** @import { FullScenario } from '../types/internal.js' */
import { scenarioFile } from './scenario.js';
import { svg } from './wasm.js';

/** Turns what is on screen into files. */
export class FileWriter {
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

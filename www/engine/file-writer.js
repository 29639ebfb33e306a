/** @import { FullScenario } from '../types/internal.js' */
import { scenarioFile } from './scenario.js';
import { svg } from './wasm.js';

/** Turns what is on screen into files. */
export class FileWriter {
  /**
   * @param {Uint8Array} picture
   * @param {Uint32Array} colours
   * @param {object} scenario What reproduces it.
   */
  svg(picture, colours, scenario) {
    return new Blob([svg(picture, colours, JSON.stringify(scenario))], { type: 'image/svg+xml' });
  }

  /** @param {FullScenario} scenario */
  json(scenario) {
    return scenarioFile(scenario);
  }
}

/** @import { Job, Size, StudyChartChoice, Wording } from '../types/internal.js' */
import { readModel } from './scenario.js';
import { Studies } from './wasm.js';
import { PLAIN_ENGLISH, phrasebookOf } from './words.js';

/** Adds finished runs into their studies, and says what they show. */
export class Collector {
  /** @type {Studies | undefined} */
  #opened;
  #wording = PLAIN_ENGLISH;

  /** @param {Wording} wording */
  reword(wording) {
    this.#wording = wording;
  }

  get #phrasebook() {
    return phrasebookOf(this.#wording);
  }

  get #studies() {
    return (this.#opened ??= new Studies());
  }

  /**
   * @param {Pick<Job, 'name' | 'scenario' | 'hasYours'>[]} studies
   * @param {boolean} thinned Whether a long run may leave episodes out.
   */
  open(studies, thinned) {
    this.free();
    for (const { name, scenario, hasYours } of studies) {
      const model = hasYours ? readModel(scenario).withYours() : readModel(scenario);
      this.#studies.open(name, model, thinned);
      model.free();
    }
  }

  /**
   * @param {number} study
   * @param {Uint8Array} records
   * @returns {number} How many runs it has now used.
   */
  add(study, records) {
    return this.#studies.add(study, records);
  }

  /**
   * @param {number} study
   * @param {StudyChartChoice} chartChoice
   * @param {Size} [size] No size means a file's.
   */
  chart(study, chartChoice, size) {
    const picture = this.#studies.chart(study, chartChoice, this.#phrasebook, new Float32Array(size ?? []));
    return { picture, ...this.#studies.notes(study, chartChoice, this.#phrasebook) };
  }

  /**
   * @param {number} study
   * @param {StudyChartChoice} chartChoice
   * @param {Size} size
   * @param {number} x
   */
  probe(study, chartChoice, size, x) {
    return this.#studies.probe(study, chartChoice, this.#phrasebook, new Float32Array(size), x) ?? null;
  }

  /** @param {number} study */
  means(study) {
    return this.#studies.means(study);
  }

  report() {
    return this.#studies.report(this.#phrasebook);
  }

  /** @param {number} study */
  csv(study, isFile = false) {
    return this.#studies.csv(study, isFile);
  }

  free() {
    this.#opened?.free();
    this.#opened = undefined;
  }
}

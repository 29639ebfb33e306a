/** @import { AgentId, Block, Measure, Size, Table } from '../types/internal.js' */
import { Studies } from './wasm.js';

/** Adds finished runs into their studies, and says what they show. */
export class Collector {
  /** @type {Studies | undefined} */
  #opened;

  get #studies() {
    return (this.#opened ??= new Studies());
  }

  /**
   * @param {{ name: string, agents: AgentId[], episodes: number }[]} studies
   * @param {boolean} thinned Whether a long run may leave episodes out.
   */
  open(studies, thinned) {
    this.free();
    for (const { name, agents, episodes } of studies) this.#studies.open(name, agents, episodes, thinned);
  }

  /**
   * @param {number} study
   * @param {Uint8Array} records
   * @returns {number} How many runs are now in its means.
   */
  add(study, records) {
    return this.#studies.add(study, records);
  }

  /**
   * @param {number} study
   * @param {{ title: string, measure: Measure, log: boolean, size?: Size }} options No size means a file's.
   */
  chart(study, { title, measure, log, size }) {
    return this.#studies.chart(study, title, measure, log, new Float32Array(size ?? []));
  }

  /**
   * @param {number} study
   * @param {number} x
   * @returns {Table | null}
   */
  probe(study, x) {
    return this.#studies.probe(study, x) ?? null;
  }

  /** @returns {Block[]} */
  report() {
    return this.#studies.report();
  }

  /** @param {number} study */
  csv(study) {
    return this.#studies.csv(study);
  }

  free() {
    this.#opened?.free();
    this.#opened = undefined;
  }
}

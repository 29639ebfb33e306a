// Plays runs with the reader's own learner, on this thread. The wasm's `Referee` has the rules.

/** @import { Files, Learner, Source, Wording } from '../types/internal.js' */
/** @import { ValidScenario } from './wasm.js' */
import { readModel } from './scenario.js';
import { Referee } from './wasm.js';

/** A mistake of the learner's. Its `cause` is what the learner threw, if it threw. */
export class LearnerError extends Error {}

/**
 * Where a learner comes from, and who is told of its turns.
 * @typedef {object} Host
 * @property {(random: () => number) => Learner} learner Called once for each run.
 * @property {(turn: { run: number, episode: number } | null) => void} [onTurn] Episode 0 is its start, and null its end.
 * @property {(text: string) => void} [warn]
 */

export class YourRunner {
  /** @type {ValidScenario[]} */
  #models = [];
  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * @param {Source[]} scenarios
   * @param {Files} [files]
   */
  load(scenarios, files) {
    this.free();
    for (const scenario of scenarios) this.#models.push(readModel(scenario, files).withYours());
  }

  /**
   * As a study's `Runner` does.
   * @param {number} study
   * @param {number} first
   * @param {number} count
   */
  play(study, first, count) {
    const began = Date.now();
    const runs = Array.from({ length: count }, (_, place) => this.#playRun(study, first + place).record());
    const records = new Uint8Array(runs.reduce((sum, { length }) => sum + length, 0));
    runs.reduce((offset, run) => (records.set(run, offset), offset + run.length), 0);
    return { records, milliseconds: Date.now() - began };
  }

  /** @param {number} run Gives its policies, packed for the run on screen. */
  record(run) {
    return this.#playRun(0, run).recording();
  }

  /** @param {number} run The caller frees the result. */
  trace(run) {
    return this.#playRun(0, run).trace();
  }

  /**
   * @param {number} run
   * @param {string} against
   * @param {Wording['terms']} terms
   */
  check(run, against, terms) {
    return this.#playRun(0, run, against).outcome(terms);
  }

  /**
   * @param {number} study
   * @param {number} run
   * @param {string} [against]
   */
  #playRun(study, run, against) {
    const { learner, onTurn, warn } = this.#host;
    const referee = new Referee(this.#models[study], run, against);
    const random = () => referee.random();
    const world = { ...referee.briefing(), random };
    const inRun = run ? ` of run ${run}` : '';
    let place = `at the start${inRun}`;
    /** @type {<T>(call: () => T) => T} */
    const ask = (call) => {
      try {
        return call();
      } catch (cause) {
        const thrown = cause instanceof Error ? `${cause.name}: ${cause.message}` : `it threw ${String(cause)}`;
        throw new LearnerError(`Your learner, ${place}: ${thrown}`, { cause });
      }
    };
    try {
      onTurn?.({ run, episode: 0 });
      const own = ask(() => learner(random)(world));
      if (typeof own?.plan !== 'function' || !['function', 'undefined'].includes(typeof own.observe))
        throw new LearnerError('Your learner must return { plan(episode), observe(moves) }, and not be async.');
      if (!own.observe) warn?.('Your learner has no observe(moves), so it is never told what happens.');
      for (let episode = referee.nextEpisode(); episode; episode = referee.nextEpisode()) {
        onTurn?.({ run, episode });
        place = `in plan(${episode})${inRun}`;
        const turn = episode;
        const moves = referee.play(ask(() => own.plan(turn)));
        if (typeof moves === 'string') throw new LearnerError(`Your learner, ${place}: ${moves}.`);
        place = `in observe() after plan(${episode})${inRun}`;
        ask(() => own.observe?.(moves));
      }
      return referee;
    } catch (error) {
      referee.free();
      throw error;
    } finally {
      onTurn?.(null);
    }
  }

  free() {
    for (const model of this.#models.splice(0)) model.free();
  }
}

/** @import { FullScenario, Runner, Service } from '../types/internal.js' */

/** Batches are sized to take about this long, so that stale work ends soon. */
const BATCH_MILLISECONDS = 10;
/** If a cancelled batch is still running after this long, the workers are terminated. */
const GRACE_MILLISECONDS = 250;

/** One worker per core, but not so many that starting them outlasts a study. */
export function defaultWorkers() {
  return Math.min(navigator.hardwareConcurrency || 2, 8);
}

/** Shares the runs of some studies among runners, which it keeps from one study to the next. */
export class Pool {
  /** @type {(Service<Runner> | undefined)[]} */
  #runners;
  #start;

  /**
   * @param {number} size
   * @param {() => Service<Runner>} start
   */
  constructor(size, start) {
    this.#runners = Array.from({ length: size });
    this.#start = start;
  }

  /** Starts any runner that is not there yet. */
  start() {
    return this.#runners.map((_, lane) => (this.#runners[lane] ??= this.#start()));
  }

  /**
   * Plays every run, taking the studies in turn. It settles only once all runners are idle.
   * @param {{ scenario: FullScenario, total: number }[]} jobs
   * @param {(study: number, records: Uint8Array) => Promise<void>} collect
   * @param {AbortSignal} signal
   */
  async run(jobs, collect, signal) {
    const scenarios = jobs.map(({ scenario }) => scenario);
    const handedOut = scenarios.map(() => 0);
    let failed = false;

    /** @param {number} wanted */
    const take = (wanted) => {
      const left = jobs.map(({ total }, study) => total - handedOut[study]);
      const study = left.indexOf(Math.max(...left));
      const count = Math.min(wanted, Math.ceil(left[study] / this.#runners.length));
      if (count === 0 || failed || signal.aborted) return null;
      handedOut[study] += count;
      return { study, first: handedOut[study] - count, count };
    };

    /** @param {Service<Runner>} runner */
    const work = async (runner) => {
      let wanted = 1;
      for (let batch; (batch = take(wanted));) {
        const { records, milliseconds } = await runner.call('play', batch.study, batch.first, batch.count);
        const each = milliseconds / batch.count;
        wanted = Math.max(1, Math.min(2 * batch.count, Math.floor(BATCH_MILLISECONDS / each)));
        if (!signal.aborted) await collect(batch.study, records);
      }
    };

    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let grace;
    const hurry = () => (grace = setTimeout(() => this.close(), GRACE_MILLISECONDS));
    signal.addEventListener('abort', hurry);
    const outcomes = await Promise.allSettled(
      this.start().flatMap((runner) => {
        const loading = runner.call('load', scenarios);
        // Two loops, so that the next batch is queued while the last is being collected.
        return [0, 1].map(async () => {
          try {
            await loading;
            await work(runner);
          } catch (error) {
            failed = true;
            throw error;
          }
        });
      }),
    );
    signal.removeEventListener('abort', hurry);
    clearTimeout(grace);
    if (failed) this.close();
    signal.throwIfAborted();
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  close() {
    for (const runner of this.#runners) runner?.close();
    this.#runners.fill(undefined);
  }
}

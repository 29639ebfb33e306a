/** @import { Collector } from '../../engine/study-collector.js' */
/** @import { Job, Service } from '../../types/internal.js' */
import { Pool, defaultWorkers } from '../../engine/study-pool.js';
import { remote } from '../../engine/remote.js';

/** How often running studies are shown. Stale work goes on this long, so that a drag shows something. */
const SHOW_MILLISECONDS = 160;

/** Runs studies in workers, always the latest asked for. The main thread only passes bytes on. */
export class StudyWork {
  /** The studies that the collector holds. @type {Job[]} */
  jobs = [];
  /** How many runs are in each one's means. @type {number[]} */
  finished = [];
  isRunning = false;
  #pool = new Pool(defaultWorkers(), () => remote('Runner'));
  /** @type {Service<Collector> | undefined} */
  #collector;
  /** @type {Job[] | undefined} */
  #next;
  #stop = new AbortController();
  #show;

  /** @param {() => Promise<void>} show Called as runs come in, and when they end. */
  constructor(show) {
    this.#show = show;
  }

  get collector() {
    return (this.#collector ??= remote('Collector'));
  }

  /** @param {Job[]} jobs */
  async request(jobs) {
    this.#next = jobs;
    if (this.isRunning) return;
    this.isRunning = true;
    try {
      while (this.#next) await this.#run(this.#next);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      this.isRunning = false;
      await this.#show();
    }
  }

  /** @param {Job[]} jobs */
  async #run(jobs) {
    const stop = (this.#stop = new AbortController());
    const finished = jobs.map(() => 0);
    [this.#next, this.jobs, this.finished] = [undefined, jobs, finished];
    const { collector } = this;
    const studies = jobs.map(({ name, scenario: { agents, episodes } }) => ({ name, agents, episodes }));
    await collector.call('open', studies, true);

    /** @type {Promise<void> | undefined} */
    let showing;
    const ticker = setInterval(() => {
      if (this.#next) stop.abort();
      showing ??= this.#show().finally(() => (showing = undefined));
    }, SHOW_MILLISECONDS);
    /** @type {(study: number, records: Uint8Array) => Promise<void>} */
    const collect = async (study, records) => void (finished[study] = await collector.call('add', study, records));
    try {
      await this.#pool.run(
        jobs.map(({ scenario }) => scenario),
        collect,
        stop.signal,
      );
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    } finally {
      clearInterval(ticker);
      await showing;
    }
  }

  /** Stops, and keeps the runs that are in. */
  cancel() {
    this.#next = undefined;
    this.#stop.abort();
  }

  /** Frees the workers that play, until the next request. */
  rest() {
    this.cancel();
    this.#pool.close();
  }

  close() {
    this.rest();
    this.#collector?.close();
    [this.#collector, this.jobs, this.finished] = [undefined, [], []];
  }
}

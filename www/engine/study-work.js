/** @import { Collector } from './study-collector.js' */
/** @import { Job, Runner, Service, Wording } from '../types/internal.js' */
import { Pool, defaultWorkers } from './study-pool.js';
import { remote } from './remote.js';
import { reactive } from '../ui/reactive.js';

/** How often a running study is shown, after the first run of each chart has been. */
const SHOW_MILLISECONDS = 160;

/** Runs studies in workers, always the latest asked for. The main thread only passes bytes on. The fields are reactive. */
export class StudyWork {
  /** The studies that the collector holds. @type {Job[]} */
  jobs = [];
  /** How many runs each has used. @type {number[]} */
  finished = [];
  isRunning = false;
  /** Whether these studies have been on screen. Stale work goes on until then, so that a drag shows something. */
  hasShown = false;
  #pool;
  /** @type {Service<Collector> | undefined} */
  #collector;
  /** @type {Job[] | undefined} */
  #next;
  #stop = new AbortController();
  #wording;
  #show;

  /**
   * @param {Wording} wording
   * @param {() => Promise<void>} show Called as runs come in, and when they end.
   * @param {() => Service<Runner>} startRunner
   */
  constructor(wording, show, startRunner = () => remote('Runner')) {
    this.#pool = new Pool(defaultWorkers(), startRunner);
    this.#wording = wording;
    this.#show = show;
    reactive(this);
  }

  get collector() {
    if (!this.#collector) {
      this.#collector = remote('Collector');
      // A worker that fails here fails the later calls too, and those are reported.
      Promise.resolve(this.#collector.call('reword', this.#wording)).catch(() => {});
    }
    return this.#collector;
  }

  /** Whether other studies are waiting to take the place of these. */
  get isStale() {
    return this.#next !== undefined;
  }

  /** The runs in a study's mean curves, not counting those on single instances. @param {number} study */
  averaged(study) {
    return Math.min(this.finished[study] ?? 0, this.jobs[study]?.scenario.runs ?? 0);
  }

  /** Starts the workers ahead of a request. */
  prepare() {
    void this.collector;
    this.#pool.start();
  }

  /** @param {Job[]} jobs */
  async request(jobs) {
    this.#next = jobs;
    if (this.hasShown) this.#stop.abort();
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
    [this.#next, this.jobs, this.finished, this.hasShown] = [undefined, jobs, finished, false];
    const { collector } = this;

    /** @type {Promise<void> | undefined} */
    let showing;
    const show = () => {
      // More stale runs would only compete with the drawing.
      if (this.#next) stop.abort();
      showing ??= this.#show().finally(() => {
        [showing, this.hasShown] = [undefined, true];
        if (this.#next) stop.abort();
      });
    };
    const ticker = setInterval(show, SHOW_MILLISECONDS);
    /** @type {(study: number, records: Uint8Array) => Promise<void>} */
    const collect = async (study, records) => {
      finished[study] = await collector.call('add', study, records);
      if (!this.hasShown && finished.every((count) => count > 0)) show();
    };
    try {
      await Promise.all([collector.call('open', jobs, true), this.#pool.run(jobs, collect, stop.signal)]);
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    } finally {
      clearInterval(ticker);
      await showing;
    }
  }

  /** Stops, keeps the finished runs, and closes the runners' workers until the next request. */
  rest() {
    this.#next = undefined;
    this.#stop.abort();
    this.#pool.close();
  }

  close() {
    this.rest();
    this.#collector?.close();
    [this.#collector, this.jobs, this.finished] = [undefined, [], []];
  }
}

// The means over a scenario's runs, for the chart. Workers play and add the runs, as they do for a study.

/** @import { Demo } from './demo.js' */
import { abortError } from '../engine/errors.js';
import { StudyWork } from '../engine/study-work.js';
import { PLAIN_ENGLISH } from '../engine/words.js';
import { onChange, watch } from '../ui/reactive.js';
import { PANELS } from './view.js';

/** Work that takes longer than this is given up while the player is out of sight. */
const UNSEEN_MILLISECONDS = 3000;

export class Means {
  /** The packed means of the scenario on screen, once they have every run. @type {Uint8Array | undefined} */
  #packed;
  #demo;
  /** @type {StudyWork | undefined} */
  #work;
  #began = 0;
  /** The callers that wait for every run. @type {{ resolve(): void, reject(error: unknown): void }[]} */
  #waiting = [];

  /** @param {Demo} demo */
  constructor(demo) {
    const { shell, store } = (this.#demo = demo);
    onChange(
      () => store.scenario,
      () => {
        this.#packed = undefined;
        this.#refuse(abortError());
        this.#request();
      },
    );
    onChange(
      () => store.entrant,
      () => {
        this.#packed = undefined;
        this.#stop();
        // They are of other code.
        shell.attempt(() => demo.run.ask('setMeans', undefined));
        this.#request();
      },
    );
    watch(
      () => [this.#isWanted, shell.isVisible],
      () => (this.#isWanted ? this.#work || this.#request() : this.#stop()),
    );
  }

  get #isWanted() {
    const { shell, store } = this.#demo;
    return store.view.measure === 'mean' && store.isChosen && !shell.isRemoved;
  }

  /** Gives the packed means once they have every run. It rejects if the chart turns to something else first. */
  async finished() {
    if (!this.#work) this.#request();
    if (this.#work)
      await /** @type {Promise<void>} */ (new Promise((resolve, reject) => this.#waiting.push({ resolve, reject })));
    return this.#packed;
  }

  #request() {
    if (!this.#isWanted || this.#packed) return;
    const { shell, store } = this.#demo;
    const { scenario, entrant } = store;
    /** @type {StudyWork} */
    const work = (this.#work ??= new StudyWork(
      PLAIN_ENGLISH,
      () => this.#show(work).catch(fail),
      entrant?.startRunner,
    ));
    /** @param {unknown} error */
    const fail = (error) => {
      if (work !== this.#work) return;
      this.#refuse(error);
      this.#stop();
      if (entrant) entrant.fail(error);
      else shell.report(error);
    };
    this.#began = performance.now();
    this.#markBusy(true);
    work.request([{ name: '', scenario, total: scenario.runs, hasYours: Boolean(entrant) }]).catch(fail);
  }

  /** @param {StudyWork} work */
  async #show(work) {
    const { shell, store, run } = this.#demo;
    const { scenario } = store;
    const isCurrent = () => work === this.#work && work.jobs[0]?.scenario === scenario && scenario === store.scenario;
    const runs = work.averaged(0);
    if (!isCurrent() || !runs) return;
    const packed = await work.collector.call('means', 0);
    if (!isCurrent()) return;
    await run.ask('setMeans', packed);
    await run.redraws.finished();
    if (!isCurrent()) return;
    if (runs === scenario.runs) this.#packed = packed;
    const isUnwatched = !shell.isVisible && !this.#waiting.length;
    if (this.#packed || (isUnwatched && performance.now() - this.#began > UNSEEN_MILLISECONDS)) this.#stop();
  }

  #stop() {
    this.#work?.close();
    this.#work = undefined;
    this.#markBusy(false);
    if (!this.#packed) this.#refuse(abortError());
    for (const { resolve } of this.#waiting.splice(0)) resolve();
  }

  /** @param {unknown} error */
  #refuse(error) {
    for (const { reject } of this.#waiting.splice(0)) reject(error);
  }

  /** @param {boolean} isBusy */
  #markBusy(isBusy) {
    this.#demo.pictures.drawings[PANELS.indexOf('curves')].canvas.setAttribute('aria-busy', String(isBusy));
  }
}

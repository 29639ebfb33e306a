/** @import { Adviser } from '../../engine/adviser.js' */
/** @import { Scenario, Service } from '../../types/internal.js' */
/** @import { LogSource } from './log-form.js' */
import { dropped, isDropped, messageOf } from '../../engine/errors.js';
import { remote } from '../../engine/remote.js';
import { fill, h } from '../../ui/dom.js';
import { csvBlob, downloads } from '../../ui/files.js';
import { reactive, track } from '../../ui/reactive.js';
import { Report } from '../../ui/report.js';
import { logForm } from './log-form.js';

/** Past this many states, menus are no way to enter a move. */
const MOST_LISTED_STATES = 500;

/** The advice, which follows the models and the log. A worker works it out. The fields are reactive. */
export class Advice {
  log = logForm((source) => this.#update([source]));
  element;
  /** @type {ReturnType<Adviser['report']> | undefined} */
  report = undefined;
  failure = '';
  waiting = 0;
  /** @type {Service<Adviser> | undefined} */
  #adviser;
  /** Work is done in turn, so that a slow file cannot overtake a later change. */
  #queue = Promise.resolve();

  /** @param {AbortSignal} signal */
  constructor(signal) {
    reactive(this);
    signal.addEventListener('abort', () => this.#adviser?.close());
    const file = async (/** @type {'csv' | 'json'} */ kind) => (await this.#adviser?.call(kind)) ?? '';
    const exports = downloads('the advice', [
      ['The plans, CSV', () => 'plans.csv', async () => csvBlob(await file('csv'))],
      ['All the figures, JSON', () => 'advice.json', async () => new Blob([await file('json')])],
    ]);
    const [plan, details, notes] = [h('ul', { class: 'plan' }), new Report(), new Report()];
    const warning = h('p', { class: 'warning', hidden: () => !this.report?.warnings.length }, () =>
      this.report?.warnings.join(' '),
    );
    track(() => {
      fill(plan, ...(this.report?.plan ?? []).map((line) => h('li', {}, line)));
      details.show(this.report?.details ?? []);
      notes.show(this.report?.notes.map((text) => ({ text })) ?? []);
    });
    const summary = h('div', { 'aria-live': 'polite' }, warning, plan);
    const answer = [summary, details.element, exports, h('div', { class: 'muted reader-notes' }, notes.element)];
    this.element = h(
      'div',
      { class: 'advice', 'aria-busy': () => this.waiting > 0 },
      h('p', { class: 'muted' }, () => this.report?.basis ?? (this.failure ? '' : 'Working out each model’s plan…')),
      h('p', { class: 'warning problem', role: 'alert', hidden: () => !this.failure }, () => this.failure),
      h('div', { class: 'answer', hidden: () => !this.report }, answer),
    );
  }

  /** @param {Scenario} scenario */
  consult(scenario) {
    this.#adviser?.close();
    const adviser = (this.#adviser = remote('Adviser'));
    [this.report, this.failure] = [undefined, ''];
    this.log.offer([]);
    this.#update(this.log.sources, async () => {
      await adviser.call('load', scenario);
      this.log.offer(await adviser.call('states', MOST_LISTED_STATES));
    });
  }

  /**
   * @param {LogSource[]} sources Those to read again.
   * @param {() => Promise<void>} [prepare]
   */
  #update(sources, prepare) {
    const adviser = this.#adviser;
    if (!adviser) return;
    const work = async () => {
      await prepare?.();
      for (const source of sources) await source.problem.attempt(() => this.#send(adviser, source));
      if (this.waiting === 1) this.report = await adviser.call('report');
    };
    this.waiting++;
    this.#queue = this.#queue
      .then(work)
      .catch((error) => this.#fail(error))
      .then(() => void this.waiting--);
  }

  /**
   * @param {Service<Adviser>} adviser
   * @param {LogSource} source
   */
  async #send(adviser, source) {
    const place = this.log.sources.indexOf(source);
    try {
      await adviser.call('setLog', place, ...(await source.read()));
    } catch (error) {
      if (adviser !== this.#adviser) throw dropped();
      // A file may be refused before it is sent, and then the one before it must go too.
      await adviser.call('setLog', place, '', new Uint8Array());
      throw new Error(`${messageOf(error)}\nNone of this log counts until that is put right.`, { cause: error });
    }
  }

  /** @param {unknown} error */
  #fail(error) {
    if (isDropped(error)) return;
    this.#adviser?.close();
    [this.#adviser, this.report, this.failure] = [undefined, undefined, messageOf(error)];
  }
}

/** @import { Adviser } from '../../engine/adviser.js' */
/** @import { Scenario, Service } from '../../types/internal.js' */
/** @import { LogSource } from './log-form.js' */
import { dropped, isDropped, messageOf } from '../../engine/errors.js';
import { remote } from '../../engine/remote.js';
import { fill, h, setText } from '../../ui/dom.js';
import { csvBlob, downloads } from '../../ui/files.js';
import { Report } from '../../ui/report.js';
import { logForm } from './log-form.js';

/** Past this many states, menus are no way to enter a move. */
const MOST_LISTED_STATES = 500;

/** The advice, which follows the models and the log. A worker works it out. */
export class Advice {
  log = logForm((source) => this.#update([source]));
  element;

  #basis = h('p', { class: 'muted' });
  #warnings = h('div');
  #plan = h('ul', { class: 'plan' });
  #details = new Report();
  #notes = new Report();
  #failure = h('p', { class: 'warning problem', role: 'alert' });
  #answer;
  /** @type {Service<Adviser> | undefined} */
  #adviser;
  /** Work is done in turn, so that a slow file cannot overtake a later change. */
  #queue = Promise.resolve();
  #waiting = 0;

  /** @param {AbortSignal} signal */
  constructor(signal) {
    signal.addEventListener('abort', () => this.#adviser?.close());
    const file = async (/** @type {'csv' | 'json'} */ kind) => (await this.#adviser?.call(kind)) ?? '';
    const exports = downloads('the advice', [
      ['The plans, CSV', () => 'plans.csv', async () => csvBlob(await file('csv'))],
      ['All the figures, JSON', () => 'advice.json', async () => new Blob([await file('json')])],
    ]);
    const summary = h('div', { 'aria-live': 'polite' }, this.#warnings, this.#plan);
    const notes = h('div', { class: 'muted reader-notes' }, this.#notes.element);
    this.#answer = h('div', { class: 'answer', hidden: true }, summary, this.#details.element, exports, notes);
    this.element = h('div', { class: 'advice' }, this.#basis, this.#failure, this.#answer);
  }

  /** @param {Scenario} scenario */
  consult(scenario) {
    this.#adviser?.close();
    const adviser = (this.#adviser = remote('Adviser'));
    this.#answer.hidden = true;
    setText(this.#failure, '');
    setText(this.#basis, 'Working out each model’s plan…');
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
      if (this.#waiting === 1) this.#show(await adviser.call('report'));
    };
    this.#count(1);
    this.#queue = this.#queue
      .then(work)
      .catch((error) => this.#fail(error))
      .then(() => this.#count(-1));
  }

  /** @param {number} change */
  #count(change) {
    this.#waiting += change;
    this.element.setAttribute('aria-busy', String(this.#waiting > 0));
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

  /** @param {ReturnType<Adviser['report']>} report */
  #show({ basis, warnings, plan, details, notes }) {
    setText(this.#basis, basis);
    fill(this.#warnings, warnings.length > 0 && h('p', { class: 'warning' }, warnings.join(' ')));
    fill(
      this.#plan,
      plan.map((line) => h('li', {}, line)),
    );
    this.#details.show(details);
    this.#notes.show(notes.map((text) => ({ text })));
    this.#answer.hidden = false;
  }

  /** @param {unknown} error */
  #fail(error) {
    if (isDropped(error)) return;
    this.#adviser?.close();
    [this.#adviser, this.#answer.hidden] = [undefined, true];
    setText(this.#basis, '');
    setText(this.#failure, messageOf(error));
  }
}

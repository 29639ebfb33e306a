/** @import { AnswerText } from '../../../build/shapes.js' */
/** @import { Adviser } from '../../engine/adviser.js' */
/** @import { Scenario, Service } from '../../types/internal.js' */
/** @import { LogInput, LogSource } from './log-source.js' */
import { isAbort, messageOf } from '../../engine/errors.js';
import { remote } from '../../engine/remote.js';
import { readFile } from '../../ui/files.js';
import { parseNumber } from '../../ui/form.js';
import { reactive } from '../../ui/reactive.js';
import { logForm } from './log-form.js';

/** Past this many states, menus are no way to enter a move. */
const MOST_LISTED_STATES = 500;
/** The search's time slice. Between slices the worker can take a new log or draw a picture. */
const SLICE_MILLISECONDS = 50;
/** While the search goes on, the answer changes no faster than this. */
const REFRESH_MILLISECONDS = 500;
const LONGER = 10;

/** The advice, which follows the models and the log. A worker works it out. The public fields are reactive. */
export class Consultation {
  log;
  /** @type {Service<Adviser> | undefined} */
  adviser = undefined;
  /** @type {AnswerText | undefined} */
  answer = undefined;
  failure = '';
  /** Whether the answer is to an earlier question. */
  isStale = false;
  /** `searching` means that better plans may follow the answer. @type {'idle' | 'searching' | 'stopped'} */
  search = 'idle';
  #effort = 1;
  #waiting = 0;
  /** Work is done in turn, so that a slow file cannot overtake a later change. */
  #queue = Promise.resolve();

  /**
   * @param {Readonly<import('../../element/store.js').Store>} store
   * @param {AbortSignal} signal
   */
  constructor(store, signal) {
    this.log = logForm({ store, changed: (source) => this.#reread([source]) });
    reactive(this);
    signal.addEventListener('abort', () => this.adviser?.close());
  }

  /** @param {Scenario} scenario */
  consult(scenario) {
    this.adviser?.close();
    const adviser = remote('Adviser');
    [this.answer, this.failure, this.adviser] = [undefined, '', adviser];
    this.log.offer([]);
    this.#reread(this.log.sources, async () => {
      await adviser.call('load', scenario);
      this.log.offer(await adviser.call('states', MOST_LISTED_STATES));
    });
  }

  /** Ends the search, and keeps the best plans so far. */
  stop() {
    this.search = 'stopped';
  }

  /** Takes up a search that was stopped, or gives one that ran out of work some more. */
  goOn() {
    if (this.search === 'idle') this.#effort *= LONGER;
    this.search = 'searching';
    this.#enqueue(async () => {});
  }

  /**
   * @param {LogSource[]} sources
   * @param {() => Promise<void>} [prepare]
   */
  #reread(sources, prepare) {
    [this.isStale, this.search, this.#effort] = [true, 'idle', 1];
    this.#enqueue(async (adviser) => {
      await prepare?.();
      for (const source of sources) await this.#send(adviser, source);
    });
  }

  /** Queues a change, followed by a search. @param {(adviser: Service<Adviser>) => Promise<void>} change */
  #enqueue(change) {
    const { adviser } = this;
    if (!adviser) return;
    this.#waiting++;
    this.#queue = this.#queue
      .then(() => change(adviser))
      .then(() => this.#searchOn(adviser))
      .catch((error) => this.#fail(error))
      .then(() => void this.#waiting--);
  }

  /** Searches until done or stopped, or until a later change is waiting. @param {Service<Adviser>} adviser */
  async #searchOn(adviser) {
    await adviser.call('setEffort', this.#effort);
    for (let [hasMore, due] = [true, 0]; hasMore && this.#waiting === 1;) {
      hasMore = this.search !== 'stopped' && (await adviser.call('search', SLICE_MILLISECONDS));
      const asked = performance.now();
      if (this.#waiting > 1 || (hasMore && asked < due)) continue;
      const answer = await adviser.call('answer');
      // On a large table an answer is slow too, and must leave most of the time to the search.
      due = performance.now() + Math.max(REFRESH_MILLISECONDS, 4 * (performance.now() - asked));
      this.answer = answer;
      if (this.#waiting > 1) return;
      this.isStale = false;
      if (this.search !== 'stopped') this.search = hasMore ? 'searching' : 'idle';
    }
  }

  /**
   * @param {Service<Adviser>} adviser
   * @param {LogSource} source
   */
  async #send(adviser, source) {
    const [place, given, { standIn }] = [this.log.sources.indexOf(source), source.given(), source];
    /** Sends a log, and returns the refusal if there is one. @param {LogInput} [log] */
    const send = async (log) => {
      try {
        // Clears the previous log first, because the new file may be refused before it is sent.
        await adviser.call('setLog', place);
        if (log) await adviser.call('setLog', place, await asLog(log));
        return undefined;
      } catch (error) {
        return { error };
      }
    };
    const refusal = await send(given);
    const survey = await adviser.call('survey');
    const instead = refusal && standIn && !(await send(standIn)) ? standIn.file.name : undefined;
    source.show(given, survey, refusal && { ...refusal, instead });
  }

  /** @param {unknown} error */
  #fail(error) {
    if (isAbort(error)) return;
    this.adviser?.close();
    [this.answer, this.adviser, this.failure, this.search] = [undefined, undefined, messageOf(error), 'idle'];
  }
}

/** @param {LogInput} given */
async function asLog({ file, columns, step }) {
  if (!file.size) throw new Error(`${file.name} is empty.`);
  const bytes = await readFile(file, false);
  return { name: file.name, bytes, columns, step: step ? Number(parseNumber(step)) : undefined };
}

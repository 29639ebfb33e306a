// The lessons borrow the player. Its previous scenario is kept as an undo step, so it survives a reload.

/** @import { FullScenario } from '../types/internal.js' */
/** @import { Demo } from '../element/demo.js' */
/** @import { Change } from '../element/edits.js' */
import { isEqual } from '../engine/json-values.js';
import { complete } from '../engine/scenario.js';

export class Loan {
  /** The lesson's scenario that the player last held. A link into a lesson has only this. @type {FullScenario | undefined} */
  lent;
  #demo;

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
  }

  /** How the loan began, or nothing if the player holds a scenario of the reader's own. */
  get #start() {
    const [{ past }, { scenario }] = [this.#demo.edits, this.#demo.store];
    const after = (/** @type {number} */ place) => past[place + 1]?.scenario ?? scenario;
    // Edits on the pictures and new seeds stay within the lesson. Another world, or an edit in the Lab, ends it.
    const place = past.findLastIndex(
      (step, place) =>
        step.loan || step.section !== 'lessons' || !(step.isByHand || isEqual(step.scenario.world, after(place).world)),
    );
    const own = past[place]?.loan ? past[place] : undefined;
    const history = past.slice(0, place + 1);
    return own || isEqual(after(place), this.lent)
      ? { own, history, isPlayedWith: history.length < past.length }
      : null;
  }

  get isOpen() {
    return Boolean(this.#start);
  }

  /**
   * All lessons together are one step for Undo.
   * @param {FullScenario} scenario
   * @param {Change} change
   */
  show(scenario, change) {
    const [demo, start] = [this.#demo, this.#start];
    this.lent = scenario;
    return demo.edits.set(scenario, {
      ...change,
      ...(start ? { history: start.history } : { loan: demo.save().view }),
    });
  }

  /** Restores the player's scenario from before the lessons, or else the page's preset. */
  async handBack() {
    const [demo, start] = [this.#demo, this.#start];
    if (!start) return;
    const { own, history, isPlayedWith } = start;
    const { view, fields, ...change } = demo.changeTo(own?.loan ?? {});
    this.lent = undefined;
    await demo.edits.load(own?.scenario ?? complete(demo.shell.attributes.preset ?? demo.store.scenario), {
      ...change,
      view: { ...view, section: demo.store.view.section, tables: demo.store.view.tables },
      fields: { ...fields, lesson: undefined, guess: undefined },
      history: own ? history.slice(0, -1) : history,
      isRedoable: isPlayedWith,
    });
  }
}

/** @import { Files, FullScenario, TransientView, Goal, Method, Panel, Size, Source, View, Wording } from '../types/internal.js' */
/** @import { ValidScenario } from './wasm.js' */
import { readModel } from './scenario.js';
import { Run, hasStarted } from './wasm.js';
import { phrasebookOf } from './words.js';

/** A scenario and its run. It works the same on the main thread and in a worker. */
export class LoadedRun {
  /** @type {ValidScenario | undefined} */
  #model;
  #run = /** @type {Run} */ (/** @type {unknown} */ (undefined));

  /**
   * @param {Source} source
   * @param {Files} [files]
   * @returns {{ scenario: FullScenario, heavy: boolean }}
   */
  load(source, files) {
    const model = readModel(source, files);
    this.free();
    this.#model = model;
    return { scenario: /** @type {FullScenario} */ (model.scenario()), heavy: model.isHeavy() };
  }

  /**
   * @param {number} number Which of the scenario's runs, from 0.
   * @param {Wording} wording
   */
  start(number, wording) {
    if (!this.#model) throw new Error('No scenario is loaded.');
    this.#run = new Run(this.#model, number, phrasebookOf(wording));
    return this.#facts();
  }

  /** @param {Wording} wording */
  reword(wording) {
    this.#run.reword(phrasebookOf(wording));
    return this.#facts();
  }

  #facts() {
    const facts = this.#run.facts();
    // Only a table has one, and a table is not read without that part.
    const caveat = hasStarted('player') && this.#run.caveat();
    return caveat ? { ...facts, notes: [...facts.notes, caveat] } : facts;
  }

  /**
   * Calls any method of the run.
   * @template {keyof Run} Name
   * @param {Name} name
   * @param {Method<Run, Name>['args']} args
   * @returns {any}
   */
  ask(name, args) {
    return /** @type {any} */ (this.#run)[name](...args);
  }

  /**
   * Works towards a goal for a while.
   * @param {Goal} goal
   * @param {number} milliseconds
   * @param {boolean} withLines Whether to return the trace lines, since `snapshot()` cannot wait for a worker.
   */
  move(goal, milliseconds, withLines) {
    const run = this.#run;
    const arrived =
      'seconds' in goal
        ? run.play(goal.seconds, goal.isStill, milliseconds)
        : run.seek(goal.episode, goal.phase, goal.shift ?? 0, milliseconds);
    return { arrived, place: run.place(), lines: withLines ? run.lines() : [] };
  }

  /**
   * The words, and a packed picture for each panel that has a size.
   * @param {View} view
   * @param {TransientView & { shown: Panel[] }} transient
   * @param {(Size | null)[]} sizes
   */
  render(view, transient, sizes) {
    const words = this.#run.frame(view, transient);
    const details = hasStarted('player') ? this.#run.details(view) : undefined;
    const frame = { ...words, ...details, sentence: details?.line ?? words.sentence };
    return { frame, pictures: sizes.map((size, panel) => size && this.#run.picture(panel, ...size)) };
  }

  free() {
    this.#run?.free();
    this.#model?.free();
    this.#run = this.#model = /** @type {never} */ (undefined);
  }
}

/** @import { LogQuestion, Survey } from '../../../build/shapes.js' */
/** @import { Chosen } from './column-picker.js' */
import { messageOf, refusalOf } from '../../engine/errors.js';
import { button, fill, h } from '../../ui/dom.js';
import { labelled } from '../../ui/form.js';
import { reactive, watch } from '../../ui/reactive.js';
import { columnPicker } from './column-picker.js';

/**
 * @typedef {{ columns?: Chosen, step: string }} LogSettings The user's choice of columns and time step for a log.
 * @typedef {LogSettings & { file: File }} LogInput
 */

/** One of the ways in which moves are given, with its columns and what is asked of it. The fields are reactive. */
export class LogSource {
  /** @type {Survey | undefined} */
  survey = undefined;
  /** Why the log was refused, or ''. */
  problem = '';
  /** @type {LogQuestion['answers']} */
  answers = [];
  /** A sentence saying that the advice leaves this log out, or ''. */
  omission = '';
  /** An earlier log, which counts while this one is refused. @type {LogInput | undefined} */
  standIn = undefined;
  /** Told what was read, and whether it was accepted. @type {(given: LogInput | undefined, isGood: boolean) => void} */
  onRead = () => {};
  name;
  #contents;
  #columns;
  #step;

  /**
   * @param {string} name
   * @param {() => File | undefined} contents Nothing if none is given.
   * @param {(source: LogSource) => void} changed
   */
  constructor(name, contents, changed) {
    this.name = name;
    reactive(this);
    const onchange = () => changed(this);
    this.#contents = contents;
    this.#step = h('input', {
      type: 'text',
      placeholder: 'usual',
      'aria-label': `Time of one step in ${name}`,
      onchange,
    });
    this.#columns = columnPicker(() => this.survey, {
      of: name,
      changed: onchange,
      more: labelled('Time of one step', this.#step),
      hasShortcut: () => this.answers.length > 0,
    });
    const answers = h('div', { class: 'answers', role: 'group', 'aria-label': `How to read ${name}` });
    /** @param {LogQuestion['answers'][number]} answer */
    const offer = ({ columns, label, condition }) =>
      h(
        'p',
        {},
        button(`Read with ${label}`, () => this.#answer(columns), { class: 'small' }),
        ` ${condition}`,
      );
    watch(
      () => this.answers,
      (all) => fill(answers, all.map(offer)),
    );
    const problem = h('p', { class: 'warning problem', role: 'alert' }, () => this.problem);
    this.element = h('div', {}, problem, answers, this.#columns.element);
  }

  /** @param {LogQuestion['answers'][number]['columns']} columns */
  #answer(columns) {
    // Moves the focus, because the clicked button is about to be removed.
    this.#columns.element.querySelector('summary')?.focus();
    this.#columns.add(columns);
  }

  /** @returns {LogSettings} */
  said() {
    return { columns: this.#columns.chosen(), step: this.#step.value.trim() };
  }

  /** @returns {LogInput | undefined} */
  given() {
    const file = this.#contents();
    return file && { file, ...this.said() };
  }

  /**
   * @param {LogInput | undefined} given
   * @param {Survey} survey
   * @param {{ error: unknown, instead?: string }} [refusal] With the name of any log that counts in its place.
   */
  show(given, survey, refusal) {
    const { question } = refusalOf(refusal?.error);
    const cause = (question?.text ?? messageOf(refusal?.error)).replace(/(?<![.?])$/, '.');
    const instead = refusal?.instead ? ` The earlier ${refusal.instead} counts instead.` : '';
    this.problem = refusal ? `${cause}\nNone of this log is used until that is settled.${instead}` : '';
    this.omission = refusal ? `The advice leaves out ${given?.file.name}, which could not be read.${instead}` : '';
    this.answers = question?.answers ?? [];
    this.survey = survey;
    this.onRead(given, !refusal);
  }

  /** Replaces the choices that were made for another log. @param {LogSettings} [said] */
  reset(said) {
    this.survey = undefined;
    this.#columns.reset(said?.columns);
    this.#step.value = said?.step ?? '';
  }
}

/** @import { Fields } from '../element/view.js' */
/** @import { Setting } from './live.js' */
import { verdicts } from '../../src/article/study/overview.json';
import { button, fill, h } from '../ui/dom.js';
import { reactive, track, until, watch } from '../ui/reactive.js';
import { verdictMarks } from './verdicts.js';

const CHOICES = ['rerun', 'radius', 'study-runs', 'study-measure', 'study-axis'];

/** The settings of a rerun, which are the page's and not the wasm's. The fields are reactive. */
export class RerunChoices {
  /** @type {Fields} */
  fields;

  /** @param {string} state */
  constructor(state) {
    this.fields = Object.fromEntries([...new URLSearchParams(state)].filter(([name]) => this.takes(name)));
    reactive(this);
  }

  get isOn() {
    return this.fields.rerun === '1';
  }

  /** @param {string} name */
  takes(name) {
    return CHOICES.includes(name);
  }

  /** @param {Fields} change */
  setFields(change) {
    this.fields = { ...this.fields, ...change };
  }

  state() {
    const given = Object.entries(this.fields).filter(([, value]) => this.isOn && value !== undefined);
    return String(new URLSearchParams(/** @type {string[][]} */ (given)));
  }
}

/**
 * The settled verdicts and figures. A reader may swap the figures for a rerun of their own.
 * @param {HTMLElement} settled
 * @param {Setting} setting
 * @param {RerunChoices} kept
 */
export function studyAround(settled, { shell }, kept) {
  const rerun = h('div');
  const isRerun = () => kept.isOn;
  const toggle = button(
    () => shell.say(isRerun() ? 'overview-back' : 'overview-rerun'),
    () => kept.setFields({ rerun: isRerun() ? undefined : '1' }),
  );
  // A rerun starts again in another language.
  watch(
    () => isRerun() && shell.words.wording,
    (isOn, signal) =>
      shell.attempt(async () => {
        const [extras] = isOn ? await Promise.all([shell.extras(), shell.language.settle()]) : [];
        if (signal.aborted) return;
        fill(rerun, extras && until(signal, () => extras.studyFigure.create(shell, kept, signal)));
        settled.hidden = Boolean(isOn);
      }),
  );
  const marks = h('div');
  track(() => {
    const { source, terms } = shell.language;
    // The article has the marks in its own HTML, in plain English.
    const isUsual = !source?.catalogues.length && terms === 'plain';
    const own = verdictMarks(verdicts, shell.say);
    fill(marks, isUsual ? h('slot', { name: 'verdicts' }, own) : own);
  });
  return h('div', {}, marks, h('div', { class: 'figure-controls figure-rerun' }, toggle), settled, rerun);
}

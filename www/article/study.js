/** @import { Fields } from '../element/view.js' */
/** @import { Setting } from './live.js' */
import { verdicts } from '../../src/article/study/overview.json';
import { loadWasm } from '../engine/load.js';
import { button, fill, h } from '../ui/dom.js';
import { reactive, until, watch } from '../ui/reactive.js';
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
    () => (isRerun() ? 'Back to the settled result' : 'Rerun it in your browser'),
    () => kept.setFields({ rerun: isRerun() ? undefined : '1' }),
  );
  watch(isRerun, (isOn, signal) =>
    shell.attempt(async () => {
      const [extras] = isOn ? await Promise.all([shell.extras(), loadWasm('player')]) : [];
      if (signal.aborted) return;
      fill(rerun, extras && until(signal, () => extras.studyFigure.create(shell, kept, signal)));
      settled.hidden = isOn;
    }),
  );
  return h(
    'div',
    {},
    // The article has the marks in its own HTML.
    h('slot', { name: 'verdicts' }, verdictMarks(verdicts)),
    h('div', { class: 'figure-controls figure-rerun' }, toggle),
    settled,
    rerun,
  );
}

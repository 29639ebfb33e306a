/** @import { Setting } from './live.js' */
import { verdicts } from '../../src/article/study/overview.json';
import { loadWasm } from '../engine/load.js';
import { button, fill, h } from '../ui/dom.js';
import { until, watch } from '../ui/reactive.js';
import { verdictMarks } from './verdicts.js';

/**
 * The settled verdicts and figures. A reader may swap the figures for a rerun of their own.
 * @param {HTMLElement} settled
 * @param {Setting} setting
 */
export function studyAround(settled, setting) {
  const [{ shell, kept }, rerun] = [setting, h('div')];
  const isRerun = () => kept.fields.rerun !== undefined;
  const toggle = button(
    () => (isRerun() ? 'Back to the settled result' : 'Rerun it in your browser'),
    () => kept.setFields({ rerun: isRerun() ? undefined : '' }),
  );
  watch(isRerun, (isOn, signal) =>
    shell.attempt(async () => {
      const [extras] = isOn ? await Promise.all([shell.extras(), loadWasm()]) : [];
      if (signal.aborted) return;
      fill(rerun, extras && until(signal, () => extras.studyFigure.create({ ...setting, signal })));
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

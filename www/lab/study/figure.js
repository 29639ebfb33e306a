// The paper's study without the Lab around it, for the article.

/** @import { Palette } from '../../element/palette.js' */
/** @import { Surroundings } from './chart.js' */
/** @import { Notes } from './controls.js' */
import { complete } from '../../engine/scenario.js';
import { h } from '../../ui/dom.js';
import { Form, problemLine, row } from '../../ui/form.js';
import { effortChoice, lookOf, plotSwitch, radiusDial } from './controls.js';
import { paperJobs, paperScenario } from './jobs.js';
import { Results } from './results.js';

/**
 * It works only while it is visible.
 * @param {{ shadow: ShadowRoot, palette: Palette, signal: AbortSignal, openRun?: Surroundings['openRun'] }} options
 */
export function create({ shadow, palette, signal, openRun }) {
  const [form, problem] = [new Form(), problemLine()];
  let scenario = paperScenario();
  /** @type {Notes} */
  const notes = {};
  let isAsked = false;
  const look = () => lookOf(notes, scenario.agents);
  const attempt = (/** @type {Promise<unknown>} */ work) => void work.catch(() => problem.attempt(() => work));
  const results = new Results({ palette, attempt, openRun }, { shadow, signal, look });
  const jobs = () => paperJobs(scenario, notes['study-runs']);

  function start() {
    isAsked = true;
    form.refresh();
    problem.attempt(() => results.work.request(jobs()));
  }

  const radius = radiusDial(form, {
    get: () => scenario.radius_scale,
    set(radius_scale) {
      scenario = complete({ ...scenario, radius_scale });
      start();
    },
  });
  const effort = effortChoice(
    form,
    () => notes,
    (change) => (Object.assign(notes, change), start()),
  );
  const plots = plotSwitch(form, look, (change) => {
    Object.assign(notes, change);
    form.refresh();
    attempt(results.show());
  });
  results.layOut(jobs());
  const element = h(
    'div',
    { class: 'study compact' },
    row(plots),
    results.figures,
    row(radius.control, effort, results.bar),
    radius.warning,
    problem.element,
    results.outcome,
    results.verdicts,
    results.conditions,
  );

  /** @param {boolean} isVisible */
  function setVisible(isVisible) {
    if (isVisible) return void (isAsked || start());
    if (results.work.isRunning) isAsked = false;
    results.work.rest();
  }
  return { element, setVisible };
}

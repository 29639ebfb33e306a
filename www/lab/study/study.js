/** @import { Job, Section, State } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
/** @import { Binding } from '../../ui/bind.js' */
import { runs, verdicts } from '../../../src/article/study/overview.json';
import verdictsCss from '../../article/verdicts.css';
import { verdictMarks } from '../../article/verdicts.js';
import { builtIns } from '../../engine/load.js';
import { english } from '../../engine/words.js';
import { isEqual } from '../../engine/json-values.js';
import { fromFields } from '../../element/view.js';
import { button, grouped, h, prefersStillness, setAttributes } from '../../ui/dom.js';
import { agentFlags, field } from '../scenario-fields.js';
import { Form, row } from '../../ui/form.js';
import { section, showPlayer } from '../../ui/boxes.js';
import { track } from '../../ui/reactive.js';
import { Report } from '../../ui/report.js';
import { bandDial, dial, effortChoice, chartChoiceOf, plotSwitch } from './controls.js';
import { ownJobs, paperJobs, paperScenario } from './jobs.js';
import { Results } from './results.js';
import { againstSettled } from './settled.js';

const INTRODUCTION = `The paper averages 100 runs in each of four settings. The marks are the verdicts on its sentences after ${grouped(runs)}. Rerun it for the full table.`;
const STALE = 'These results are for earlier settings. Run the study again.';
const FAIRNESS =
  'The paper has no public code. It leaves open δ, the number of walks and the fixed-gap recipe, so a verdict is on this demo’s reading, ' +
  'not on the authors’ own runs. Move the choices and the verdicts follow.';

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  const { shell, store } = demo;
  shell.addStyles(verdictsCss);
  /** @param {boolean} isOwn */
  const jobsFor = (isOwn) => (isOwn ? ownJobs(store.scenario) : paperJobs(store.scenario, store.fields['study-runs']));
  const isOpen = () => store.view.section === 'study';
  const wanted = () => (isOpen() && store.fields.study ? jobsFor(store.fields.study === 'own') : undefined);
  const agents = (/** @type {Job[]} */ jobs) => (jobs[0] ?? store).scenario.agents;
  const chartChoice = (/** @type {Job[]} */ jobs) => chartChoiceOf(store.fields, agents(jobs));
  const results = new Results(
    { shell, words: english, openRun: (state) => play(demo, state), hasFiles: true },
    {
      signal,
      chartChoice,
      wanted,
      sumUp: (report) => report.tally && `${report.tally} ${againstSettled(report, english.say)}`,
    },
  );
  const [{ work }, summary] = [results, new Report()];
  track(() => summary.show(results.report?.summary.rows.length ? [{ table: results.report.summary }] : []));

  /** @param {'paper' | 'own'} study */
  const start = (study) => {
    results.run(jobsFor(study === 'own'));
    store.setFields({ study });
  };
  const cancel = () => work.isRunning && store.setFields({ study: undefined });
  const isStale = () =>
    isOpen() && !store.fields.study && work.jobs.length > 0 && !isEqual(work.jobs, jobsFor(work.jobs.length === 1));
  const shown = h(
    'div',
    { hidden: () => !work.jobs.length },
    viewControls(demo, results.chartChoice, () => agents(work.jobs)),
    results.figures,
    results.outcome,
    results.verdicts,
    h('div', { class: 'summary' }, summary.element),
    results.conditions,
  );
  const element = section(
    demo,
    'study',
    'Does the paper’s study hold?',
    h('p', {}, INTRODUCTION),
    verdictMarks(verdicts, english.say),
    row(
      button('Run the paper’s study', () => start('paper'), { class: 'primary' }),
      button('Study the scenario on screen', () => start('own')),
      button('Cancel', cancel, { 'aria-disabled': () => !work.isRunning }),
      results.bar,
      results.count,
    ),
    results.problem.element,
    choices(demo),
    h('p', { class: 'warning', hidden: () => !isStale() }, STALE),
    shown,
    h('p', { class: 'muted' }, FAIRNESS),
  );
  return { element, opened: () => work.prepare() };
}

/**
 * Puts one of a study's runs in the player.
 * @param {Demo} demo
 * @param {State} state
 */
async function play({ shell, edits, playback }, { scenario, view: fields }) {
  const { run, watch } = fromFields(fields).view;
  await edits.load(scenario, { view: { run, watch, node: null } });
  showPlayer(shell);
  if (!prefersStillness()) playback.play();
}

/**
 * The choices that the paper leaves open. All but the number of runs are the scenario's own fields.
 * @param {Demo} demo
 */
function choices(demo) {
  const [{ shell, store, edits }, form] = [demo, new Form()];
  const [band, delta, paper] = [bandDial(form, field(demo, 'radius_scale')), field(demo, 'delta'), paperScenario()];
  /** @type {Binding<number>} */
  const logDelta = {
    get: () => Math.log10(delta.get()),
    set: (power, gesture) => delta.set(Number((10 ** power).toPrecision(2)), gesture),
  };
  const [effort, flags] = [effortChoice(form, store), agentFlags(demo, form)];
  const isOwn = () => store.fields.study === 'own';
  setAttributes(effort, { hidden: isOwn });
  // The paper's study always has the paper's agents.
  builtIns().learners.forEach((id, at) =>
    setAttributes(flags[at], { hidden: () => !isOwn() && paper.agents.includes(id) }),
  );
  const { seed, radius_scale, redraw } = paper;
  const reset = () => shell.attempt(() => edits.edit({ seed, delta: paper.delta, radius_scale, redraw }));
  return [
    row(
      band.control,
      dial(form, 'Failure chance, δ', delta, [-6, -0.1, 0.1], logDelta),
      form.number('Seed', field(demo, 'seed'), { whole: true }),
      effort,
      button('Reset choices', reset),
    ),
    row(form.flag('New theories in every run', field(demo, 'redraw')), flags, band.warning),
  ];
}

/**
 * @param {Demo} demo
 * @param {() => ReturnType<typeof chartChoiceOf>} chartChoice
 * @param {() => string[]} agents
 */
function viewControls({ store }, chartChoice, agents) {
  const form = new Form();
  const spread = form.choice(
    'Show the runs of',
    builtIns().learners.map((id) => [id, english.learner(id).name]),
    { get: () => chartChoice().spread, set: (agent) => store.setFields({ 'study-spread': agent }) },
  );
  for (const option of spread.querySelectorAll('option'))
    setAttributes(option, { disabled: () => !agents().includes(option.value) });
  const axis = form.flag('Logarithmic axis', {
    get: () => chartChoice().log,
    set: (isOn) => store.setFields({ 'study-axis': isOn ? 'log' : 'linear' }),
  });
  return row(plotSwitch(store, chartChoice, english.say), spread, axis);
}

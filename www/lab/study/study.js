/** @import { Job, Section, State, StudyReport } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
/** @import { Notes } from './controls.js' */
import { isEqual } from '../../engine/json-values.js';
import { fromFields } from '../../element/view.js';
import { button, h, prefersStillness } from '../../ui/dom.js';
import { agentFlags, field } from '../scenario-fields.js';
import { Form, problemLine, row } from '../../ui/form.js';
import { section } from '../../ui/boxes.js';
import { Report } from '../../ui/report.js';
import { dial, effortChoice, lookOf, plotSwitch, radiusDial } from './controls.js';
import { outline, ownJobs, paperJobs, paperScenario } from './jobs.js';
import { Results } from './results.js';

const INTRODUCTION =
  'One run is an anecdote. The paper averages 100 in each of four settings. Rerun them here, and see which of its comparisons hold.';
const FAIRNESS =
  'The paper has no public code. It leaves open δ, the number of walks and the fixed-gap recipe, so a verdict is on our reading, ' +
  'not on the authors’ own runs. Move the choices and the verdicts follow.';

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  const { run } = demo;
  const [form, viewForm, problem, summary] = [new Form(), new Form(), problemLine(), new Report()];
  const stale = h(
    'p',
    { class: 'warning', hidden: true },
    'These results are for earlier settings. Run the study again.',
  );
  /** What was last asked for, while the study follows the controls. @type {Job[] | undefined} */
  let asked;

  const agents = () => (results.work.jobs[0] ?? run).scenario.agents;
  const look = () => lookOf(run.notes, agents());
  /** @param {boolean} isOwn */
  const jobsFor = (isOwn) => (isOwn ? ownJobs(run.scenario) : paperJobs(run.scenario, run.notes['study-runs']));
  /** @param {StudyReport} [report] */
  const onShow = (report) => {
    [cancel.ariaDisabled, shown.hidden] = [String(!work.isRunning), !work.jobs.length];
    if (report) summary.show(report.summary.rows.length ? [{ table: report.summary }] : []);
    else if (!work.hasShown) viewForm.refresh();
  };
  /** @type {Results} */
  const results = new Results(
    {
      palette: demo.palette,
      attempt: (work) => demo.attempt(work),
      openRun: (state) => demo.attempt(play(demo, state)),
      hasFiles: true,
    },
    { shadow: demo.shadow, signal, look, onShow },
  );
  const { work } = results;

  /** @param {string | undefined} subject `paper`, `own`, or nothing to stop. */
  function start(subject) {
    run.note({ study: subject });
    stale.hidden = true;
    results.outcome.textContent = '';
    asked = subject ? jobsFor(subject === 'own') : undefined;
    if (asked) problem.attempt(() => work.request(asked ?? []));
    else work.cancel();
    cancel.ariaDisabled = String(!asked);
    form.refresh();
  }

  const follow = () => {
    const subject = run.view.section === 'study' ? run.notes.study : undefined;
    if (subject && !isEqual(asked, jobsFor(subject === 'own'))) return start(subject);
    form.refresh();
    stale.hidden = Boolean(subject) || !work.jobs.length || isEqual(work.jobs, jobsFor(work.jobs.length === 1));
  };
  run.on('scenario', follow, signal);
  const rest = () => {
    if (run.view.section === 'study') return;
    if (work.isRunning) asked = undefined;
    work.rest();
  };
  run.on('view', rest, signal);

  /** @param {Notes} change */
  const restyle = (change) => {
    run.note(change);
    viewForm.refresh();
    demo.attempt(results.show());
  };
  const cancel = button('Cancel', () => work.isRunning && start(undefined), { 'aria-disabled': 'true' });
  const shown = h(
    'div',
    { hidden: true },
    viewControls(viewForm, look, agents, restyle),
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
    row(
      button('Run the paper’s study', () => start('paper'), { class: 'primary' }),
      button('Study the scenario on screen', () => start('own')),
      cancel,
      results.bar,
      results.count,
    ),
    problem.element,
    choices(demo, form, (change) => (run.note(change), follow())),
    stale,
    shown,
    h('p', { class: 'muted' }, FAIRNESS),
  );
  const opened = () => {
    work.prepare();
    follow();
  };
  return { element, opened };
}

/**
 * Puts one of a study's runs in the player.
 * @param {Demo} demo
 * @param {State} state
 */
async function play(demo, { scenario, view: fields }) {
  const { run: runNumber, watch } = fromFields(fields).view;
  await demo.edits.load(scenario, { runNumber, before: () => demo.run.look({ node: null, watch }) });
  demo.root.focus({ preventScroll: true });
  demo.root.scrollIntoView({ behavior: prefersStillness() ? 'instant' : 'smooth' });
  if (!prefersStillness()) demo.playback.play();
}

/**
 * The choices that the paper leaves open. All but the number of runs are the scenario's own fields.
 * @param {Demo} demo
 * @param {Form} form
 * @param {(change: Notes) => void} note
 */
function choices(demo, form, note) {
  const { run, edits } = demo;
  const [radius, delta, paper] = [radiusDial(form, field(demo, 'radius_scale')), field(demo, 'delta'), paperScenario()];
  /** @type {import('../../ui/form.js').Binding<number>} */
  const logDelta = {
    get: () => Math.log10(delta.get()),
    set: (power, gesture) => delta.set(Number((10 ** power).toPrecision(2)), gesture),
  };
  const [effort, flags] = [effortChoice(form, () => run.notes, note), agentFlags(demo, form)];
  form.follow(() => {
    const isOwn = (effort.hidden = run.notes.study === 'own');
    // The paper's study always has the paper's agents.
    outline().learners.forEach(([id], index) => (flags[index].hidden = !isOwn && paper.agents.includes(id)));
  });
  const { seed, radius_scale, redraw } = paper;
  const reset = () => demo.attempt(edits.edit({ seed, delta: paper.delta, radius_scale, redraw }));
  return [
    row(
      radius.control,
      dial(form, 'Failure chance, δ', delta, [-6, -0.1, 0.1], logDelta),
      form.number('Seed', field(demo, 'seed'), { whole: true }),
      effort,
      button('Reset choices', reset),
    ),
    row(form.flag('New theories in every run', field(demo, 'redraw')), flags, radius.warning),
  ];
}

/**
 * @param {Form} form
 * @param {() => ReturnType<typeof lookOf>} look
 * @param {() => string[]} agents
 * @param {(change: Notes) => void} note
 */
function viewControls(form, look, agents, note) {
  const spread = form.choice(
    'Show the runs of',
    outline().learners.map(([id, name]) => [id, name]),
    { get: () => look().spread, set: (agent) => note({ 'study-spread': agent }) },
  );
  form.follow(() => {
    for (const option of spread.querySelectorAll('option')) option.disabled = !agents().includes(option.value);
  });
  return row(
    plotSwitch(form, look, note),
    spread,
    form.flag('Logarithmic axis', {
      get: () => look().log,
      set: (isOn) => note({ 'study-axis': isOn ? 'log' : 'linear' }),
    }),
  );
}

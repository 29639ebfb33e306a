/** @import { Block, FullScenario, Job, Measure, Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { catalogue } from '../../engine/load.js';
import { complete } from '../../engine/scenario.js';
import { isEqual } from '../../engine/json-values.js';
import { adoptStyles, button, counted, fill, grouped, h, setText } from '../../ui/dom.js';
import css from './study.css';
import { agentFlags, field } from '../scenario-fields.js';
import { Form, problemLine, row } from '../../ui/form.js';
import { section } from '../../ui/boxes.js';
import { Report } from '../../ui/report.js';
import { studyChart } from './chart.js';
import { StudyWork } from './work.js';

/** The tables are slow to lay out and to read, so they follow a running study only this often. */
const REPORT_MILLISECONDS = 1500;

const INTRODUCTION =
  'One run is an anecdote. The paper averages 100 in each of four settings. Rerun them here, and see which of its comparisons hold.';
const FAIRNESS =
  'The paper has no public code. It leaves open δ, the number of episodes, the fixed-gap recipe, and whether each run draws new ' +
  'prototypes, so a verdict is on our reading, not on the authors’ own runs. Move the choices and the verdicts follow. At a radius ' +
  'scale of 0.25, RPO-AAS does much more as the paper describes on fixed-gap prototypes, and its guarantee no longer applies.';

/**
 * @param {FullScenario} scenario
 * @param {boolean} isOwn
 * @returns {Job[]}
 */
function jobsFor(scenario, isOwn) {
  if (isOwn) return [{ name: 'scenario', title: 'The scenario on screen', scenario }];
  const { agents, seed, delta, radius_scale, redraw } = scenario;
  const choices = { agents, seed, delta, radius_scale, redraw };
  return catalogue().presets.map(({ name, title }) => ({ name, title, scenario: { ...complete(name), ...choices } }));
}

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  adoptStyles(demo.shadow, css);
  const { run } = demo;
  const work = new StudyWork(() => show().catch((error) => demo.fail(error)));
  const [form, problem, report] = [new Form(), problemLine(), new Report()];
  const [bar, progress] = [
    h('progress', { 'aria-label': 'Runs finished', value: 0 }),
    h('span', { class: 'muted count' }),
  ];
  const outcome = h('p', { class: 'outcome', role: 'status' });
  const stale = h(
    'p',
    { class: 'warning', hidden: true },
    'These results are for earlier settings. Run the study again.',
  );
  const grid = h('div', { class: 'charts' });
  /** @type {ReturnType<typeof studyChart>[]} */
  let charts = [];
  let reportedAt = 0;
  let chartLife = new AbortController();
  /** What was last asked for, while the study follows the controls. @type {Job[] | undefined} */
  let asked;

  /** @type {() => { measure: Measure, log: boolean }} */
  const look = () => ({
    measure:
      /** @type {const} */ (['regret', 'downside']).find((name) => name === run.notes['study-measure']) ?? 'reward',
    log: run.notes['study-axis'] === 'log',
  });

  /** @param {string | undefined} subject `paper`, `own`, or nothing to stop. */
  function start(subject) {
    run.note({ study: subject });
    stale.hidden = true;
    reportedAt = performance.now();
    setText(outcome, '');
    asked = subject ? jobsFor(run.scenario, subject === 'own') : undefined;
    if (asked) problem.attempt(() => work.request(asked ?? []));
    else work.cancel();
    cancel.ariaDisabled = String(!asked);
  }

  async function show() {
    if (signal.aborted) return;
    if (charts.length !== work.jobs.length) {
      chartLife.abort();
      chartLife = new AbortController();
      charts = work.jobs.map((_, index) => studyChart(demo, work, { index, look, signal: chartLife.signal }));
      fill(
        grid,
        charts.map(({ element }) => element),
      );
    }
    const sum = (/** @type {number[]} */ counts) => counts.reduce((sum, count) => sum + count, 0);
    const [finished, runs, isRunning] = [
      sum(work.finished),
      sum(work.jobs.map(({ scenario }) => scenario.runs)),
      work.isRunning,
    ];
    [bar.value, cancel.ariaDisabled, results.hidden] = [runs && finished / runs, String(!isRunning), !runs];
    setText(progress, runs ? `${grouped(finished)} of ${counted(runs, 'run')}` : '');
    if (!runs) return;
    const { jobs } = work;
    for (const { draw } of charts) {
      await draw();
      if (isRunning && sum(work.finished) < runs) await nextFrame();
    }
    if (isRunning && performance.now() - reportedAt < REPORT_MILLISECONDS) return;
    const blocks = await work.collector.call('report');
    if (work.jobs !== jobs || work.isRunning !== isRunning) return;
    reportedAt = performance.now();
    if (blocks.length || !isRunning) report.show(blocks.toReversed());
    for (const cell of report.element.querySelectorAll('td:nth-child(3)'))
      cell.setAttribute('data-value', cell.textContent ?? '');
    setText(
      outcome,
      isRunning
        ? ''
        : `${finished < runs ? 'Stopped' : 'Finished'} after ${counted(finished, 'run')}. ${tally(blocks)}`,
    );
  }

  const follow = () => {
    form.refresh();
    const subject = run.view.section === 'study' ? run.notes.study : undefined;
    if (subject && !isEqual(asked, jobsFor(run.scenario, subject === 'own'))) start(subject);
    stale.hidden =
      Boolean(subject) || !work.jobs.length || isEqual(work.jobs, jobsFor(run.scenario, work.jobs.length === 1));
  };
  run.on('scenario', follow, signal);
  const rest = () => {
    if (run.view.section === 'study') return;
    if (work.isRunning) asked = undefined;
    work.rest();
  };
  run.on('view', rest, signal);
  signal.addEventListener('abort', () => {
    work.close();
    chartLife.abort();
  });

  const cancel = button('Cancel', () => work.isRunning && start(undefined), { 'aria-disabled': 'true' });
  const results = h(
    'div',
    { hidden: true },
    viewControls(demo, form, look, () => demo.attempt(show())),
    grid,
    report.element,
  );
  const element = section(
    demo,
    'study',
    'Does the paper’s study replicate?',
    h('p', {}, INTRODUCTION),
    row(
      button('Run the paper’s study', () => start('paper'), { class: 'primary' }),
      button('Study the scenario on screen', () => start('own')),
      cancel,
      bar,
      progress,
    ),
    problem.element,
    choices(demo, form),
    outcome,
    stale,
    results,
    h('p', { class: 'muted' }, FAIRNESS),
  );
  return { element, opened: follow };
}

/** Charts painted in one frame are rasterised in one task. A hidden tab has no frames to wait for. */
function nextFrame() {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 50);
  });
}

/** @param {Block[]} blocks */
function tally(blocks) {
  const verdicts = blocks.flatMap((block) =>
    'table' in block && block.table.head[2] === 'Verdict' ? block.table.rows.map((cells) => cells[2]) : [],
  );
  const count = (/** @type {string} */ verdict) => verdicts.filter((other) => other === verdict).length;
  const counts = `${count('holds')} hold, ${count('does not hold')} do not, and ${count('too close to call')} are too close to call`;
  if (count('not judged')) return 'Some comparisons are not judged, because they need agents that are switched off.';
  return verdicts.length ? `Of ${verdicts.length} comparisons, ${counts}.` : '';
}

/**
 * The choices that the paper leaves open. They are the scenario's own fields.
 * @param {Demo} demo
 * @param {Form} form
 */
function choices(demo, form) {
  const [scale, delta] = [field(demo, 'radius_scale'), field(demo, 'delta')];
  /** @type {import('../../ui/form.js').Binding<number>} */
  const logDelta = {
    get: () => Math.log10(delta.get()),
    set: (power, gesture) => delta.set(Number((10 ** power).toPrecision(2)), gesture),
  };
  const warning = h(
    'p',
    { class: 'caution' },
    'With the radius scaled below 1, RPO-AAS’s guarantee no longer applies.',
  );
  form.follow(() => (warning.style.visibility = scale.get() < 1 ? '' : 'hidden'));
  return [
    row(
      h(
        'div',
        { class: 'pair' },
        form.number('Radius scale', scale),
        form.slider('Radius scale', scale, [0.05, 1.5, 0.05]),
      ),
      h(
        'div',
        { class: 'pair' },
        form.number('Failure chance, δ', delta),
        form.slider('Failure chance, δ', logDelta, [-6, -0.1, 0.1]),
      ),
      form.number('Seed', field(demo, 'seed'), { whole: true }),
      form.flag('New prototypes in every run', field(demo, 'redraw')),
    ),
    row(agentFlags(demo, form), warning),
  ];
}

/**
 * @param {Demo} demo
 * @param {Form} form
 * @param {() => { measure: string, log: boolean }} look
 * @param {() => void} redraw
 */
function viewControls({ run }, form, look, redraw) {
  /** @param {Record<string, string | undefined>} change */
  const note = (change) => {
    run.note(change);
    redraw();
  };
  /** @type {[string, string][]} */
  const measures = [
    ['reward', 'Expected reward'],
    ['regret', 'Regret'],
    ['downside', 'Downside: runs below the floor'],
  ];
  return row(
    form.choice('Show', measures, { get: () => look().measure, set: (measure) => note({ 'study-measure': measure }) }),
    form.flag('Logarithmic episodes', {
      get: () => look().log,
      set: (isOn) => note({ 'study-axis': isOn ? 'log' : undefined }),
    }),
  );
}

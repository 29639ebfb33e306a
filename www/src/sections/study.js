/** @import { Block, FullScenario, Job, Section } from '../types.js' */
/** @import { App } from '../element/app.js' */
import { catalogue } from '../core/load.js';
import { complete } from '../core/model.js';
import { isEqual } from '../core/values.js';
import { button, counted, fill, grouped, h, setText } from '../element/dom.js';
import { agentFlags, field } from './bindings.js';
import { Form, problemLine, row } from './fields.js';
import { section } from './frames.js';
import { Report } from './report.js';
import { studyChart } from './study-chart.js';
import { StudyWork } from './study-work.js';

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
 * @param {App} app
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(app, signal) {
  const { player } = app;
  const work = new StudyWork(() => show().catch((error) => app.fail(error)));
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

  const look = () => ({
    measure: ['regret', 'downside'].find((name) => name === player.notes['study-measure']) ?? 'reward',
    log: player.notes['study-axis'] === 'log',
  });

  /** @param {string | undefined} subject `paper`, `own`, or nothing to stop. */
  function run(subject) {
    player.note({ study: subject });
    stale.hidden = true;
    reportedAt = performance.now();
    setText(outcome, '');
    asked = subject ? jobsFor(player.scenario, subject === 'own') : undefined;
    if (asked) problem.attempt(() => work.request(asked ?? []));
    else work.cancel();
    cancel.ariaDisabled = String(!asked);
  }

  async function show() {
    if (signal.aborted) return;
    if (charts.length !== work.jobs.length) {
      chartLife.abort();
      chartLife = new AbortController();
      charts = work.jobs.map((_, index) => studyChart(app, work, { index, look, signal: chartLife.signal }));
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
    const subject = player.view.section === 'study' ? player.notes.study : undefined;
    if (subject && !isEqual(asked, jobsFor(player.scenario, subject === 'own'))) run(subject);
    stale.hidden =
      Boolean(subject) || !work.jobs.length || isEqual(work.jobs, jobsFor(player.scenario, work.jobs.length === 1));
  };
  player.on('scenario', follow, signal);
  const rest = () => {
    if (player.view.section === 'study') return;
    if (work.isRunning) asked = undefined;
    work.rest();
  };
  player.on('view', rest, signal);
  signal.addEventListener('abort', () => {
    work.close();
    chartLife.abort();
  });

  const cancel = button('Cancel', () => work.isRunning && run(undefined), { 'aria-disabled': 'true' });
  const results = h(
    'div',
    { hidden: true },
    viewControls(app, form, look, () => app.attempt(show())),
    grid,
    report.element,
  );
  const element = section(
    app,
    'study',
    'Does the paper’s study replicate?',
    h('p', {}, INTRODUCTION),
    row(
      button('Run the paper’s study', () => run('paper'), { class: 'primary' }),
      button('Study the scenario on screen', () => run('own')),
      cancel,
      bar,
      progress,
    ),
    problem.element,
    choices(app, form),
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
 * @param {App} app
 * @param {Form} form
 */
function choices(app, form) {
  const [scale, delta] = [field(app, 'radius_scale'), field(app, 'delta')];
  /** @type {import('./fields.js').Binding<number>} */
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
      form.number('Seed', field(app, 'seed'), { whole: true }),
      form.flag('New prototypes in every run', field(app, 'redraw')),
    ),
    row(agentFlags(app, form), warning),
  ];
}

/**
 * @param {App} app
 * @param {Form} form
 * @param {() => { measure: string, log: boolean }} look
 * @param {() => void} redraw
 */
function viewControls({ player }, form, look, redraw) {
  /** @param {Record<string, string | undefined>} change */
  const note = (change) => {
    player.note(change);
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

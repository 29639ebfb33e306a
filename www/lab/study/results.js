// A study as it fills in: its progress, its charts and its verdicts.

/** @import { Finding, Job, StudyLook, StudyReport } from '../../types/internal.js' */
/** @import { Venue } from './chart.js' */
import boxes from '../../ui/boxes.css';
import { isEqual } from '../../engine/json-values.js';
import { adoptStyles, counted, fill, grouped, h, setText } from '../../ui/dom.js';
import { problemLine } from '../../ui/form.js';
import { onChange, until, watch } from '../../ui/reactive.js';
import css from './study.css';
import { studyChart } from './chart.js';
import { outline } from './jobs.js';
import { verdictList } from './verdicts.js';
import { StudyWork } from './work.js';

/** Verdicts are slow to work out and to read, so they follow a running study only this often. */
const REPORT_MILLISECONDS = 700;

const READINGS =
  'The paper does not say whether each of its runs drew new theories. If they did, read the mean curves. If one draw served a whole ' +
  'figure, read the share of single instances: a claim holds there if it does on most.';

/** @param {number[]} counts */
const sum = (counts) => counts.reduce((sum, count) => sum + count, 0);

/**
 * @typedef {object} Options
 * @property {AbortSignal} signal
 * @property {() => StudyLook} look
 * @property {(report: StudyReport) => void} [onReport]
 */

export class Results {
  work = new StudyWork(() => this.#venue.shell.attempt(() => this.#show()));
  bar = h('progress', { 'aria-label': 'Runs finished', value: 0 });
  count = h('span', { class: 'muted count' });
  outcome = h('p', { class: 'outcome', role: 'status' });
  /** What the figures rest on. */
  conditions = h('p', { class: 'muted conditions' });
  problem = problemLine();
  figures;
  verdicts;
  #caution = h('p', { class: 'caution differs' });
  #caption = h('p', { class: 'muted caption' });
  #key = h('p', { class: 'key' });
  #grid = h('div', { class: 'charts' });
  #list = verdictList((claim, presets) => this.#pick(claim, presets));
  #overview = new Charts();
  #picked = new Charts();
  /** @type {Venue} */
  #venue;
  /** @type {Options} */
  #options;
  /** What was last asked for, unless that was cut short. @type {Job[] | undefined} */
  #asked;
  /** The studies that the verdicts on screen are of, when they were asked for, and whether the means were all in. */
  #reported = { jobs: /** @type {Job[]} */ ([]), at: 0, hasMeans: false };
  /** What the last whole study found, and the one before the study on screen. @type {{ last?: Finding[], before?: Finding[] }} */
  #found = {};

  /**
   * @param {Venue} venue
   * @param {Options} options
   */
  constructor(venue, options) {
    [this.#venue, this.#options] = [venue, options];
    for (const sheet of [boxes, css]) adoptStyles(venue.shell.shadow, sheet);
    this.figures = h('div', {}, this.#key, this.#grid, this.#caption, this.#caution);
    this.verdicts = h('div', {}, this.#list.element, h('p', { class: 'muted' }, READINGS));
    options.signal.addEventListener('abort', () => {
      this.work.close();
      for (const charts of [this.#overview, this.#picked]) charts.replace(() => []);
    });
  }

  /** @param {() => Job[] | undefined} wanted These are run whenever they change. While there are none, it rests. */
  keepRunning(wanted) {
    watch(wanted, (jobs) => {
      if (jobs) return isEqual(jobs, this.#asked) || this.run(jobs);
      if (this.work.isRunning) this.#asked = undefined;
      return this.work.rest();
    });
    onChange(
      () => JSON.stringify(this.#options.look()),
      () => this.#venue.shell.attempt(() => this.#show()),
    );
  }

  /** @param {Job[]} jobs */
  run(jobs) {
    this.#asked = jobs;
    setText(this.outcome, '');
    this.problem.attempt(() => this.work.request(jobs));
  }

  /** @param {Job[]} jobs Makes room for their charts. */
  layOut(jobs) {
    const learners = outline().learners.filter(([id]) => jobs[0].scenario.agents.includes(id));
    const named = learners.map(([id, plain, name]) => {
      const word = h('b', {}, plain);
      word.style.color = `var(--_${id})`;
      return h('span', {}, word, ` ${name}`);
    });
    if (this.#key.textContent !== named.map((name) => name.textContent).join('')) fill(this.#key, named);
    if (this.#overview.all.length === jobs.length) return;
    const { look } = this.#options;
    this.#overview.replace(() =>
      jobs.map(({ title }, index) =>
        studyChart(this.#venue, this.work, { index, title, look, caption: index ? undefined : this.#caption }),
      ),
    );
    fill(this.#grid, this.#overview.elements);
    this.verdicts.hidden = jobs.length === 1;
  }

  /** @type {Parameters<typeof verdictList>[0]} */
  #pick(claim, presets) {
    const caption = h('p', { class: 'muted caption' });
    const look = () => ({ ...this.#options.look(), claim: claim ?? undefined });
    const venue = { ...this.#venue, openRun: undefined };
    this.#picked.replace(() =>
      outline().figures.flatMap(([name, title], index) =>
        presets.includes(name) ? [studyChart(venue, this.work, { index, title, look, caption })] : [],
      ),
    );
    return [...this.#picked.elements, caption];
  }

  async #show() {
    const { work } = this;
    const { jobs, isRunning, hasShown } = work;
    if (this.#options.signal.aborted) return;
    const [finished, total] = [sum(work.finished), sum(jobs.map(({ total }) => total))];
    this.bar.value = total && finished / total;
    setText(this.count, total ? `${grouped(finished)} of ${counted(total, 'run')}` : '');
    if (total) this.layOut(jobs);
    if (!total) return;
    if (this.#reported.jobs !== jobs) {
      this.#reported = { jobs, at: performance.now(), hasMeans: false };
      this.#found.before = this.#found.last;
      this.verdicts.classList.add('waiting');
      setText(this.outcome, '');
    }

    const charts = [...this.#picked.all, ...this.#overview.all];
    if (isRunning && hasShown) {
      for (const { draw } of charts) if (!work.isStale && (await draw())) await nextFrame();
    } else await Promise.all(charts.map(({ draw }) => draw()));

    const hasMeans = jobs.every(({ scenario }, study) => work.averaged(study) === scenario.runs);
    const { at, hasMeans: hadMeans } = this.#reported;
    const isDue = hasMeans !== hadMeans || performance.now() - at > REPORT_MILLISECONDS;
    if (isRunning && (work.isStale || !isDue)) return;
    const report = await work.collector.call('report');
    if (!report || work.jobs !== jobs || work.isRunning !== isRunning) return;
    this.#reported = { jobs, at: performance.now(), hasMeans };
    this.#report(report, hasMeans, !isRunning && finished === total);
    const ending = `${finished < total ? 'Stopped' : 'Finished'} after ${counted(finished, 'run')}.`;
    if (!isRunning) setText(this.outcome, finished < total ? ending : `${ending} ${report.tally}`);
  }

  /** @type {(report: StudyReport, hasMeans: boolean, isWhole: boolean) => void} */
  #report(report, hasMeans, isWhole) {
    if (report.tally || !this.work.isRunning) {
      this.#list.show(report.findings, { hasMeans, isWhole, before: this.#found.before });
      this.verdicts.classList.remove('waiting');
    }
    if (isWhole && report.tally) this.#found.last = report.findings;
    setText(this.conditions, report.conditions);
    setText(this.#caution, report.caution);
    this.#options.onReport?.(report);
  }
}

/** Some charts that are made and thrown away together. */
class Charts {
  /** @type {ReturnType<typeof studyChart>[]} */
  all = [];
  #life = new AbortController();

  get elements() {
    return this.all.map(({ element }) => element);
  }

  /** @param {() => Charts['all']} make */
  replace(make) {
    this.#life.abort();
    this.#life = new AbortController();
    this.all = until(this.#life.signal, make);
  }
}

/** Charts painted in one frame are rasterised in one task. A hidden tab has no frames to wait for. */
function nextFrame() {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 50);
  });
}

// A study as it fills in: its progress, its charts and its verdicts.

/** @import { AgentId, Finding, Job, Say, StudyChartChoice, StudyReport } from '../../types/internal.js' */
/** @import { Words } from '../../engine/words.js' */
/** @import { Venue } from './chart.js' */
/** @import { Verdicts } from './verdicts.js' */
import boxes from '../../ui/boxes.css';
import { builtIns } from '../../engine/load.js';
import { isEqual } from '../../engine/json-values.js';
import { fill, h, setText } from '../../ui/dom.js';
import { problemLine } from '../../ui/form.js';
import { reactive, watch } from '../../ui/reactive.js';
import css from './study.css';
import { studyChart } from './chart.js';
import { outline } from './jobs.js';
import { verdictList } from './verdicts.js';
import { StudyWork } from '../../engine/study-work.js';

/** Verdicts are slow to work out and to read, so they follow a running study only this often. */
const REPORT_MILLISECONDS = 700;

const READINGS =
  'The paper does not say whether each of its runs drew new theories. If they did, read the mean curves. If one draw served a whole ' +
  'figure, read the share of single instances: a claim holds there if it does on most.';

/** @param {number[]} counts */
const sum = (counts) => counts.reduce((sum, count) => sum + count, 0);

/**
 * @typedef {object} Options Its functions are tracked.
 * @property {AbortSignal} signal
 * @property {(jobs: Job[]) => StudyChartChoice} chartChoice
 * @property {() => Job[] | undefined} wanted The jobs, rerun whenever they change. `undefined` stops the work.
 * @property {Job[]} [expected] Makes room for their charts before any has run.
 * @property {(report: StudyReport, say: Say) => string} sumUp What to say of a whole study.
 */

/** The fields are reactive. */
export class Results {
  work;
  /** @type {StudyReport | undefined} */
  report = undefined;
  /** @type {Verdicts['standing']} */
  standing = { findings: outline().findings };
  /** @type {Verdicts['claim']} */
  claim = undefined;
  bar = h('progress', { value: 0 });
  count = h('span', { class: 'muted count' });
  outcome = h('p', { class: 'outcome', role: 'status' });
  problem = problemLine();
  #charts = /** @type {Record<'picked' | 'overview', ReturnType<typeof studyChart>[]>} */ ({});
  #shell;
  #say;
  #signal;
  #sumUp;
  /** What was last asked for, unless that was cut short. @type {Job[] | undefined} */
  #asked;
  /** The jobs behind the verdicts on screen, the time of that report, and whether the means were complete. */
  #reported = { jobs: /** @type {Job[]} */ ([]), at: 0, hasMeans: false };
  /**
   * The findings of the last complete study, and what those were when the study on screen began.
   * @type {{ last?: Finding[], before?: Finding[] }}
   */
  #found = {};

  /**
   * @param {Venue} venue
   * @param {Options} options
   */
  constructor(venue, { signal, chartChoice, wanted, expected = [], sumUp }) {
    const { words } = venue;
    this.work = new StudyWork(words.wording, () => this.#refresh());
    this.#say = words.say;
    this.bar.setAttribute('aria-label', words.say('study-progress'));
    const { work } = reactive(this);
    this.#shell = venue.shell;
    this.#signal = signal;
    this.#sumUp = sumUp;
    venue.shell.addStyles(boxes, css);
    signal.addEventListener('abort', () => work.close());
    const jobs = () => (work.jobs.length ? work.jobs : expected);
    this.chartChoice = () => chartChoice(jobs());
    const [key, overview, picked] = [h('p', { class: 'key' }), h('div', { class: 'charts' }), h('div')];
    const caption = h('p', { class: 'muted caption' });
    const caution = h('p', { class: 'caution', hidden: () => !this.report?.caution }, () => this.report?.caution);
    this.figures = h('div', {}, key, overview, caption, caution);
    const readings = h('p', { class: 'muted' }, READINGS);
    this.verdicts = h('div', { hidden: () => jobs().length === 1 }, verdictList(this, picked), readings);
    /** What the figures rest on. */
    this.conditions = h('p', { class: 'muted conditions' }, () => this.report?.conditions);

    watch(
      () => builtIns().learners.filter((id) => jobs()[0]?.scenario.agents.includes(id)),
      (learners) => fill(key, ...learners.map((id) => legendEntry(id, words))),
    );
    watch(
      () => jobs().map(({ title }) => (title ? words.say(title) : 'The scenario on screen')),
      (titles) => {
        this.#charts.overview = titles.map((title, index) =>
          studyChart(venue, work, {
            index,
            title,
            chartChoice: this.chartChoice,
            caption: index ? undefined : caption,
          }),
        );
        fill(overview, ...this.#charts.overview.map(({ element }) => element));
      },
    );
    watch(
      () => this.claim,
      (claim) => {
        const presets = claim ? this.standing.findings[claim[0]].parts[claim[1]].presets : [];
        const options = {
          chartChoice: () => ({ ...this.chartChoice(), claim }),
          caption: h('p', { class: 'muted caption' }),
        };
        this.#charts.picked = outline().figures.flatMap(({ name, title }, index) =>
          presets.includes(name)
            ? studyChart({ ...venue, openRun: undefined }, work, { ...options, index, title: words.say(title) })
            : [],
        );
        fill(picked, ...this.#charts.picked.map(({ element }) => element), options.caption);
      },
    );
    watch(this.chartChoice, () => this.#refresh());
    watch(wanted, (jobs) => {
      if (jobs) return isEqual(jobs, this.#asked) || this.run(jobs);
      if (work.isRunning) this.#asked = undefined;
      return work.rest();
    });
  }

  /** @param {Job[]} jobs */
  run(jobs) {
    this.#asked = jobs;
    setText(this.outcome, '');
    this.problem.attempt(() => this.work.request(jobs));
  }

  #refresh() {
    return this.#shell.attempt(() => this.#signal.aborted || this.#show());
  }

  async #show() {
    const { work } = this;
    const { jobs, isRunning, hasShown } = work;
    const [finished, total] = [sum(work.finished), sum(jobs.map(({ total }) => total))];
    this.bar.value = total && finished / total;
    setText(this.count, total ? this.#say('study-count', { done: finished, count: total }) : '');
    if (!total) return;
    if (this.#reported.jobs !== jobs) {
      this.#reported = { jobs, at: performance.now(), hasMeans: false };
      this.#found.before = this.#found.last;
      this.verdicts.classList.add('waiting');
      setText(this.outcome, '');
    }

    const charts = [...this.#charts.picked, ...this.#charts.overview];
    if (isRunning && hasShown) {
      for (const { draw } of charts) if (!work.isStale && (await draw())) await nextFrame();
    } else await Promise.all(charts.map(({ draw }) => draw()));

    const hasMeans = jobs.every(({ scenario }, study) => work.averaged(study) === scenario.runs);
    const { at, hasMeans: hadMeans } = this.#reported;
    const isDue = hasMeans !== hadMeans || performance.now() - at > REPORT_MILLISECONDS;
    if (isRunning && (work.isStale || !isDue)) return;
    const report = await work.collector.call('report');
    if (!report || work.jobs !== jobs || work.isRunning !== isRunning) return;
    [this.report, this.#reported] = [report, { jobs, at: performance.now(), hasMeans }];
    const isWhole = !isRunning && finished === total;
    if (report.tally || !isRunning) {
      this.standing = { findings: report.findings, hasMeans, isWhole, before: this.#found.before };
      this.verdicts.classList.remove('waiting');
    }
    if (isWhole && report.tally) this.#found.last = report.findings;
    const ending = this.#say(isWhole ? 'study-finished' : 'study-stopped', { count: finished });
    if (!isRunning) setText(this.outcome, isWhole ? `${ending} ${this.#sumUp(report, this.#say)}` : ending);
  }
}

/**
 * @param {AgentId} id
 * @param {Words} words
 */
function legendEntry(id, words) {
  const { name, acronym } = words.learner(id);
  const word = h('b', {}, name);
  word.style.color = `var(--_${id})`;
  return h('span', {}, word, ` ${acronym}`);
}

/** Charts painted in one frame are rasterised in one task. A hidden tab has no frames to wait for. */
function nextFrame() {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 50);
  });
}

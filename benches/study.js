// How soon the paper's study answers a click and a slider.

/** @import { Bench } from './browser.js' */

const PAGES = 5;
const DRAGS = 40;
/** A pointer reports about once a frame. */
const FRAME_MILLISECONDS = 16;

/** Runs in the page. Gives it a clock for each stage of a study. */
async function watchStudy() {
  window.demo.pause();
  await window.demo.restore({ scenario: window.demo.scenario, view: { section: 'study' } });
  await window.until(() => window.find('.study:not([hidden])'));
  /** Every picture starts by clearing its canvas. */
  const { clearRect } = CanvasRenderingContext2D.prototype;
  window.paints = [];
  CanvasRenderingContext2D.prototype.clearRect = function (...args) {
    if (this.canvas.closest('.charts')) window.paints.push({ canvas: this.canvas, at: performance.now() });
    return clearRect.apply(this, args);
  };
  /** The time from an action until all four charts have been painted. */
  window.untilCurves = async (act) => {
    const began = performance.now();
    window.paints = [];
    act();
    const firsts = () => new Map(window.paints.toReversed().map(({ canvas, at }) => [canvas, at]));
    await window.until(() => firsts().size === 4);
    return Math.max(...firsts().values()) - began;
  };
  window.drag = (scale) => {
    const slider = window.find('.study [type=range]');
    slider.value = scale;
    slider.dispatchEvent(new Event('input'));
  };
  window.haveMeans = () => window.find('.onMean').dataset.verdict;
  // A reader takes longer than this to find the button.
  await window.sleep(500);
}

/** Runs in the page. */
async function firstClick() {
  const began = performance.now();
  const curves = await window.untilCurves(() => window.find('.study .primary').click());
  await window.until(window.haveMeans);
  const means = performance.now() - began;
  await window.until(() => window.find('.outcome').textContent);
  return { curves, means, whole: performance.now() - began };
}

/**
 * Runs in the page. Each step comes while the last study is still running. Its mean curves are
 * all in by then, so no later paint can be the stale study's.
 * @param {number} count
 */
async function steps(count) {
  const times = [];
  for (let step = 0; step < count; step++) {
    times.push(await window.untilCurves(() => window.drag(30 + (step % 20) * 5)));
    await window.until(() => !window.find('.waiting') && window.haveMeans());
  }
  return times;
}

/**
 * Runs in the page. How often a chart is repainted during two seconds of dragging.
 * @param {number} frame
 */
async function sweep(frame) {
  const began = performance.now();
  window.paints = [];
  for (let step = 0; performance.now() - began < 2000; step++) {
    window.drag(30 + (step % 20) * 5);
    await window.sleep(frame);
  }
  return (performance.now() - began) / (window.paints.length / 4);
}

/**
 * Rows for the report.
 * @param {Bench} bench
 */
export async function studyRows(bench) {
  const clicks = [];
  let [drags, period] = [[], 0];
  for (let round = 1; round <= PAGES; round++) {
    const { page } = await bench.open();
    await page.evaluate(watchStudy);
    clicks.push(await page.evaluate(firstClick));
    if (round === PAGES)
      [drags, period] = [await page.evaluate(steps, DRAGS), await page.evaluate(sweep, FRAME_MILLISECONDS)];
    await page.close();
  }
  /** @type {(times: number[], share?: number) => string} */
  const within = (times, share = 0.5) => times.toSorted((a, b) => a - b)[Math.floor(share * times.length)].toFixed();
  const click = (/** @type {string} */ stage) => within(clicks.map((times) => times[stage]));
  return [
    ['The paper’s study, first click: first curves', `${click('curves')} ms`],
    ['The same: its 400 runs, and the verdicts on their means', `${click('means')} ms`],
    ['The same: 1,600 more runs on single instances, and all verdicts', `${click('whole')} ms`],
    ['A slider’s step to first curves: median, and 9 times in 10', `${within(drags)} ms and ${within(drags, 0.9)} ms`],
    ['Between new curves during a steady drag', `${period.toFixed()} ms`],
  ];
}

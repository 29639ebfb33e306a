// Scrolling through the article, while each figure starts and computes.

/** @import { Bench } from './browser.js' */

/** Runs in the page. Scrolls to each figure, and waits there until it has nothing left to do. */
async function readThrough() {
  let shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({
    type: 'layout-shift',
  });
  window.demo.pause();
  await window.sleep(1000);
  const longest = [];
  for (const figure of document.querySelectorAll('article proto-figure')) {
    window.longest = 0;
    while (figure.getBoundingClientRect().top > 40) {
      scrollBy(0, 40);
      await new Promise(requestAnimationFrame);
    }
    await window.until(() => figure.shadowRoot.querySelector('[aria-busy=false]'));
    await window.sleep(100);
    if (window.longest) longest.push(`${window.longest} ms at ${figure.getAttribute('name')}`);
  }
  return { longest, shift };
}

/**
 * Runs in the page. The time from reaching the thousand dots until some are painted, and until all are.
 * @param {number} rival
 */
async function timeDots(rival) {
  window.demo.pause();
  await window.sleep(1000);
  const figure = document.querySelector('[name=when-caution-pays]');
  figure.state = `rival=${rival}`;
  const began = performance.now();
  figure.scrollIntoView();
  const says = (pattern) => pattern.test(figure.shadowRoot.querySelector('.figure-sentence').textContent);
  await window.until(() => says(/of [1-9][\d,]* worlds/));
  await new Promise(requestAnimationFrame);
  const first = performance.now() - began;
  await window.until(() => figure.shadowRoot.querySelector('[aria-busy=false]'));
  return { first, all: performance.now() - began };
}

/** @param {Bench} bench The slowest of six fresh pages, two for each rival. */
async function dotsRow(bench) {
  const times = [];
  for (const rival of [0, 1, 2, 0, 1, 2]) {
    const { page } = await bench.open();
    times.push(await page.evaluate(timeDots, rival));
    await page.close();
  }
  const [first, all] = ['first', 'all'].map((stage) => Math.max(...times.map((own) => own[stage])).toFixed(0));
  return ['When caution pays: the first dots, and all 1,000', `${first} ms and ${all} ms`];
}

/**
 * Rows for the report.
 * @param {Bench} bench
 */
export async function articleRows(bench) {
  const { page } = await bench.open();
  const { longest, shift } = await page.evaluate(readThrough);
  await page.close();
  return [
    ['Scrolling through the article: tasks over 50 ms', longest.join(', ') || 'none'],
    ['The same: cumulative layout shift', shift.toFixed(3)],
    await dotsRow(bench),
  ];
}

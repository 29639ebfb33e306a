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
    await window.until(() => figure.shadowRoot.querySelector('[aria-busy=false], .outcome:not(:empty)'));
    await window.sleep(100);
    if (window.longest) longest.push(`${window.longest} ms at ${figure.getAttribute('name')}`);
  }
  return { longest, shift };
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
  ];
}

// How soon the teaser has its means.

/** @import { Bench } from './browser.js' */
import { median } from './browser.js';

const PAGES = 7;

/** Runs first in the page. Times the means from when the player has started, with the downloads that they need. */
function watchMeans() {
  window.meansTime = customElements.whenDefined('proto-mdp').then(async () => {
    const demo = document.querySelector('proto-mdp');
    await demo.started;
    const began = performance.now();
    const chart = demo.shadowRoot.querySelector('[data-panel=curves] canvas');
    await new Promise((resolve) => {
      const check = () => chart.getAttribute('aria-busy') === 'false' && resolve();
      new MutationObserver(check).observe(chart, { attributeFilter: ['aria-busy'] });
    });
    return performance.now() - began;
  });
}

/**
 * Rows for the report.
 * @param {Bench} bench
 */
export async function teaserRows(bench) {
  const times = [];
  while (times.length < PAGES) {
    const page = await bench.blank();
    await page.addInitScript(watchMeans);
    await page.goto(`${bench.url}embed.html?preset=fixed-gap-4&terms=paper&measure=mean&autoplay&loop`);
    times.push(await page.evaluate(() => window.meansTime));
    await page.close();
  }
  const [usual, slowest] = [median(times), Math.max(...times)].map((time) => `${time.toFixed()} ms`);
  return [['The teaser’s mean of 100 runs: median, and slowest', `${usual} and ${slowest}`]];
}

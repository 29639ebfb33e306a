// How long a reader's own learner takes over a run of the opening, which has 3,000 episodes.

/** @import { Bench } from './browser.js' */
import { execFileSync } from 'node:child_process';
import { median } from './browser.js';

const TRIES = 7;

/** Runs in the page. Times the Thompson example from a click on Run until its whole curve is drawn. */
async function timeRun() {
  const { demo, find, until, sleep } = window;
  demo.pause();
  demo.section = 'yours';
  await until(() => find('.yours .primary'));
  await sleep(1000);
  const [standing, began] = [find('.standing'), performance.now()];
  find('.yours .primary').click();
  await until(() => standing.textContent.includes('walk 3,000'));
  return performance.now() - began;
}

/** @type {(times: number[], write: (time: number) => string) => string} */
const summary = (times, write) => `${write(median(times))} and ${write(Math.max(...times))}`;

/**
 * Rows for the report.
 * @param {Bench} bench
 */
export async function yoursRows(bench) {
  const [inPage, asProgram] = [[], []];
  while (inPage.length < TRIES) {
    const { page } = await bench.open();
    inPage.push(await page.evaluate(timeRun));
    await page.close();
    const began = performance.now();
    const flags = ['trace', 'prize-and-pit', '--learner', `${process.env.PYTHON} examples/thompson.py`];
    execFileSync(process.env.PROTOMDP, flags, { stdio: ['ignore', 'ignore', 'inherit'] });
    asProgram.push(performance.now() - began);
  }
  return [
    [
      'Your learner, from Run to its whole curve: median, and slowest',
      summary(inPage, (time) => `${time.toFixed()} ms`),
    ],
    ['The same in Python, through `protomdp trace`', summary(asProgram, (time) => `${(time / 1000).toFixed(2)} s`)],
  ];
}

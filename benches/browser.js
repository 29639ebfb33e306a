// What scripts/bench measures in Chromium.

import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../scripts/lib/chromium.js';
import { serve, staticFile } from '../tests/browser/server.js';

export { studyRows } from './study.js';

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {Record<string, Promise<Awaited<ReturnType<typeof staticFile>>>>} */
const gzipped = {};

/** @param {string} path Answers as GitHub Pages does. */
const gzippedFile = (path) =>
  (gzipped[path] ??= staticFile('dist', path).then(({ status, headers, body }) => ({
    status,
    headers: { ...headers, 'content-encoding': 'gzip' },
    body: gzipSync(body),
  })));

export async function openBench() {
  const [browser, server] = [await launchChromium(), await serve(gzippedFile)];
  const blank = () => browser.newPage({ viewport: { width: 1280, height: 720 } });
  const open = async (slowdown = 1, network = undefined) => {
    const page = await blank();
    page.setDefaultTimeout(120_000);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    if (network) await devtools.send('Network.emulateNetworkConditions', network);
    await page.addInitScript(() => {
      window.longest = 0;
      new PerformanceObserver((list) => {
        for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
      }).observe({ type: 'longtask' });
      const demo = customElements.whenDefined('proto-mdp').then(() => document.querySelector('proto-mdp'));
      window.playingAt = demo.then(({ started }) => started).then(() => performance.now());
      window.readyAt = demo.then(({ ready }) => ready).then(() => performance.now());
      window.memories = [];
      const { instantiate } = WebAssembly;
      WebAssembly.instantiate = async (...args) => {
        const instance = await instantiate(...args);
        // The later parts share the first one's.
        if (instance.exports.memory) window.memories.push(instance.exports.memory);
        return instance;
      };
    });
    // On two cores, opening the tab and driving it would both slow a load that is being timed.
    if (network) await sleep(500);
    await page.goto(server.url);
    if (network) await sleep(3000);
    await page.evaluate(async () => {
      await window.readyAt;
      window.demo = document.querySelector('proto-mdp');
      // Playwright's own clicks run long scripts in the page, which would be counted.
      window.find = (selector) => window.demo.shadowRoot.querySelector(selector);
      window.sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
      window.until = async (test) => {
        while (!test()) await window.sleep(10);
      };
      window.runStudy = async () => {
        if (!window.find('.study')) window.find('[data-panel=study]').click();
        await window.until(() => window.find('.study:not([hidden])'));
        const began = performance.now();
        window.find('.outcome').textContent = '';
        window.find('.study .primary').click();
        await window.until(() => window.find('.outcome').textContent);
        return (performance.now() - began) / 1000;
      };
    });
    return { page, devtools };
  };
  const close = () => browser.close().then(server.close);
  return { open, blank, url: server.url, close, version: browser.version() };
}

/** @typedef {Awaited<ReturnType<typeof openBench>>} Bench */

/**
 * Gives a function that times a headless study, up to its last run.
 * @param {Bench} bench
 */
export async function studyTimer(bench) {
  const { page } = await bench.open();
  await page.evaluate(() => window.demo.pause());
  /** @type {(scenario: object, workers: number) => Promise<number>} */
  const seconds = (scenario, workers) =>
    page.evaluate(
      async ([scenario, workers]) => {
        const { study } = await import('./headless.js');
        const began = performance.now();
        let ended;
        await study(scenario, { workers, onProgress: () => (ended = performance.now()) });
        return (ended - began) / 1000;
      },
      [scenario, workers],
    );
  return { seconds, close: () => page.close() };
}

/**
 * The gzipped size of what an embed fetches before it plays.
 * @param {Bench} bench
 */
export async function downloadBytes(bench) {
  const { page } = await bench.open();
  await page.route('**/*-player.wasm', (route) => route.abort());
  await page.goto(new URL('embed.html', page.url()).href);
  const names = await page.evaluate(async () => {
    await customElements.whenDefined('proto-mdp');
    await document.querySelector('proto-mdp').started;
    return performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname);
  });
  await page.close();
  const needed = ['embed.html', ...names.filter((name) => !name.endsWith('player.wasm'))];
  return needed.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0);
}

/** @param {Bench} bench The seconds until index.html plays, and until it is ready, at 1.6 Mbit/s and 150 ms, in seven fresh pages. */
export async function slowStarts(bench) {
  const network = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
  const [playing, ready] = [[], []];
  while (ready.length < 7) {
    const { page } = await bench.open(1, network);
    playing.push((await page.evaluate(() => window.playingAt)) / 1000);
    ready.push((await page.evaluate(() => window.readyAt)) / 1000);
    await page.close();
  }
  return { playing, ready };
}

const ACTIVITIES = {
  'Playing the opening to its end': () => window.until(() => !window.demo.playing),
  'Playing Greedy’s run, which has no drops to rest on': async () => {
    await window.demo.restore({ scenario: window.demo.scenario, view: { watch: 'nrpo-npc', episode: '4' } });
    window.demo.play();
    await window.until(() => !window.demo.playing);
  },
  'Playing the opening side by side': async () => {
    await window.demo.restore({ scenario: window.demo.scenario, view: { learners: 'true' } });
    window.demo.play();
    await window.until(() => !window.demo.playing);
  },
  'Playing the opening’s averages': async () => {
    await window.demo.restore({ scenario: window.demo.scenario, view: { measure: 'mean' } });
    window.demo.play();
    await window.until(() => !window.demo.playing);
  },
  'Playing the cliff to its end': async () => {
    await window.demo.load('cliff');
    window.demo.play();
    await window.until(() => !window.demo.playing);
  },
  'Playing FrozenLake to its end': async () => {
    await window.demo.load('frozen-lake');
    window.demo.play();
    await window.until(() => !window.demo.playing);
  },
  'Scrubbing, and switching presets': async () => {
    for (let turn = 0; turn < 60; turn++) {
      if (turn % 10 === 0) window.demo.setAttribute('preset', ['random-10', 'fixed-gap-10'][(turn / 10) % 2]);
      await window.sleep(20);
      await window.demo.seek((turn * 977) % 3000);
      await window.sleep(20);
    }
  },
  'Running the paper’s study': async () => {
    window.demo.pause();
    await window.runStudy();
  },
  'Seeking to episode 1,000,000': async () => {
    await window.demo.load({ episodes: 1e6 });
    await window.demo.seek(1e6);
  },
  'Playing a 32×32 grid with 256 prototypes for 6 s': async () => {
    await window.demo.load({ world: { width: 32, height: 32, prototypes: { kind: 'random', count: 256 } } });
    window.demo.play();
    await window.sleep(6000);
  },
};

/**
 * Frames a second and the longest main-thread task during each activity. The browser reports only
 * tasks over 50 ms, so 0 means that there was none.
 * @param {Bench} bench
 * @param {number} slowdown
 */
export async function smoothness(bench, slowdown) {
  const [results, startUps] = [[], []];
  for (const [name, activity] of Object.entries(ACTIVITIES)) {
    const { page } = await bench.open(slowdown);
    const startUp = await page.evaluate(async () => {
      await window.sleep(300);
      const startUp = window.longest;
      [window.longest, window.frameCount, window.began] = [0, 0, performance.now()];
      const count = () => (window.frameCount++, requestAnimationFrame(count));
      count();
      return startUp;
    });
    startUps.push(startUp);
    await page.evaluate(activity);
    const measured = await page.evaluate(async () => {
      const rate = (1000 * window.frameCount) / (performance.now() - window.began);
      await window.sleep(200);
      return { rate, longest: window.longest };
    });
    results.push({ name, ...measured });
    await page.close();
  }
  return [
    { name: `Starting up: the median of ${startUps.length} fresh pages`, longest: median(startUps) },
    { name: 'The same: the worst', longest: Math.max(...startUps) },
    ...results,
  ];
}

/**
 * Memory after each fifth of a spell of playing, scrubbing and switching presets.
 * @param {Bench} bench
 * @param {number} minutes
 */
export async function soak(bench, minutes) {
  const { page, devtools } = await bench.open();
  const samples = [];
  for (let fifth = 1; fifth <= 5; fifth++) {
    const wasm = await page.evaluate(
      async (milliseconds) => {
        for (let turn = 0, end = performance.now() + milliseconds; performance.now() < end; turn++) {
          window.find('.worlds').click();
          await window.until(() => window.find('dialog[open]'));
          const cards = window.find('dialog[open]').querySelectorAll('.thumbnails button');
          await window.sleep(50);
          cards[turn % cards.length].click();
          await window.sleep(100);
          for (let scrub = 0; scrub < 10; scrub++) await window.demo.seek((turn * 131 + scrub * 977) % 2900);
          window.demo.play();
          await window.sleep(400);
        }
        return window.memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0);
      },
      (minutes * 60_000) / 5,
    );
    await devtools.send('HeapProfiler.collectGarbage');
    const [{ usedSize }, { nodes }] = [
      await devtools.send('Runtime.getHeapUsage'),
      await devtools.send('Memory.getDOMCounters'),
    ];
    samples.push({ minutes: (minutes * fifth) / 5, wasm, heap: usedSize, nodes });
  }
  await page.close();
  return samples;
}

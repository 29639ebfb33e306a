// A smoke test of the built page in the other two engines. iPhones open every page in WebKit.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'node:test';
import { openFirefox, openWebKit } from './engines.js';
import { ALL_AGENTS, SUB_PATH, eventually, native, nativeTrace, snapshotAt, text, tileIn, trueBox } from './harness.js';
import { example, planning } from './learners.js';
import { serve, staticFile } from './server.js';

const ENGINES = {
  Firefox: ['FIREFOX', openFirefox],
  'Firefox 115': ['OLD_FIREFOX', openFirefox],
  WebKit: ['WEBKIT_DRIVER', openWebKit],
};
const SCENARIO = { seed: 5, agents: ALL_AGENTS, episodes: 500, runs: 40 };

/** Runs first in the page. These drivers report neither errors nor workers. */
function keepWatch() {
  Object.assign(window, { problems: [], workers: 0 });
  addEventListener('error', (event) => window.problems.push(event.message ?? event.detail?.message), true);
  addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', () => window.workers++, { once: true });
    }
  };
}

async function watchedFile(path) {
  const file = await staticFile('dist', path.replace(SUB_PATH, '/'));
  const watched = () => String(file.body).replace('<head>', `<head><script>(${keepWatch})()</script>`);
  return path === SUB_PATH ? { ...file, body: watched() } : file;
}

async function smoke(name, browser, url) {
  /** Calls a function on the element. The result comes as JSON, which keeps every bit of a number. */
  const call = async (action, argument = null) => {
    const script = `(async () => {
      await customElements.whenDefined('proto-mdp');
      const element = document.querySelector('proto-mdp');
      await element.ready;
      return JSON.stringify((await (${action})(element, ${JSON.stringify(argument)})) ?? null);
    })()`;
    return JSON.parse(await browser.evaluate(script));
  };
  await browser.goto(url);
  await call((element, scenario) => element.load(scenario).then(() => element.seek(400)), SCENARIO);
  const trace = nativeTrace(SCENARIO);
  assert.deepEqual(await call((element) => element.snapshot()), snapshotAt(trace, 400));

  const painted = (element) =>
    [...element.shadowRoot.querySelectorAll('[part~=panel]:not([data-panel=learners]) canvas')].map((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return canvas.clientWidth > 200 && new Set(new Uint32Array(data.buffer)).size > 50;
    });
  await eventually(async () => assert.deepEqual(await call(painted), [true, true, true]));
  const colour = (element) => getComputedStyle(element.shadowRoot.querySelector('.play')).backgroundColor;
  assert.equal(await call(colour), 'rgb(11, 99, 184)');
  if (process.env.SCREENSHOTS) writeFileSync(join(process.env.SCREENSHOTS, `${name}.png`), await browser.screenshot());

  const play = await call((element) => {
    const buttons = [...element.shadowRoot.querySelectorAll('button')];
    const button = buttons.find((button) => (button.ariaLabel ?? button.textContent) === 'Play');
    button.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = button.getBoundingClientRect();
    return [x + width / 2, y + height / 2].map(Math.round);
  });
  await browser.click(...play);
  await eventually(async () => assert.ok((await call((element) => element.snapshot().episode)) > 400));
  const played = await call((element) => (element.pause(), element.snapshot()));
  assert.deepEqual(played, snapshotAt(trace, played.episode));

  const means = (element) =>
    element.restore({ scenario: element.scenario, view: { measure: 'mean' } }).then(() => element.svg('curves'));
  assert.match(await call(means), /mean of 40 runs/);

  await call((element) => element.restore({ scenario: element.scenario, view: { section: 'study' } }));
  const startStudy = (element) =>
    [...element.shadowRoot.querySelectorAll('button')]
      .find((button) => button.textContent === 'Study the scenario on screen')
      .click();
  await eventually(() => call(startStudy));
  await eventually(async () => assert.match(await call((element) => element.shadowRoot.textContent), /after 40 runs/));
  assert.ok((await call(() => window.workers)) > 0);

  const study = (_, scenario) =>
    import(new URL('headless.js', location.href).href)
      .then(({ study }) => study(scenario, { workers: 2 }))
      .then((rows) => rows.map(({ regret }) => regret));
  const [head, ...rows] = native('run', SCENARIO).trimEnd().split('\n');
  const column = head.split(',').indexOf('regret');
  assert.deepEqual(
    await call(study, SCENARIO),
    rows.map((row) => Number(row.split(',')[column])),
  );
  await call((element) => {
    const escape = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, composed: true });
    element.shadowRoot.querySelector('.play').dispatchEvent(escape);
  });
  assert.deepEqual(await call(() => window.problems), []);
  return call;
}

async function raceOwnLearner(call) {
  const shows = (text) =>
    eventually(async () => assert.match(await call((element) => element.shadowRoot.textContent), text));
  for (const [code, text] of [
    [planning('import("./headless.js").catch(() => console.log("refused", typeof fetch))'), /refused undefined/],
    [planning('world.nothing.here'), /Line 4\. Your learner, in plan\(1\)/],
    [example('thompson'), /Regret by walk 20,.*\n.*Yours:\s\d/],
  ]) {
    await call((element, code) => element.restore({ scenario: { episodes: 20 }, view: { code } }), code);
    await shows(/nothing runs until you press Run/);
    await call((element) => element.shadowRoot.querySelector('.yours .primary').click());
    await shows(text);
  }
}

async function clickEnlarged(browser, url) {
  await browser.goto(`${url}figure.html?name=the-promise`);
  const figure = `document.querySelector('proto-figure')`;
  const canvas = `${figure}.shadowRoot.querySelector('canvas')`;
  const box = await eventually(async () => {
    const box = await browser.evaluate(`(${trueBox})(${canvas})`);
    assert.ok(box.width > 1.15 * (await browser.evaluate(`${canvas}.clientWidth`)));
    assert.ok(Math.abs(box.pixels - box.width) <= 2, JSON.stringify(box));
    return box;
  });
  await browser.click(...tileIn(box, 3, 1));
  await eventually(async () => assert.match(await browser.evaluate(`${figure}.state`), /tile=11\b/));
}

/** From disk, example.html turns to standalone.js. */
async function averageFromDisk(browser) {
  await browser.goto(pathToFileURL(resolve('dist/example.html')).href);
  const svg = `customElements.whenDefined('proto-mdp').then(() => document.querySelector('proto-mdp').svg('curves'))`;
  assert.match(await browser.evaluate(svg), /mean of 100 runs/);
}

for (const [name, [variable, open]] of Object.entries(ENGINES)) {
  const path = process.env[variable];
  const options = { timeout: 120_000, skip: !path && `${name} is not installed, or ${variable} does not name it` };
  test(
    `${name} plays, matches the native trace, runs a study and a reader’s code, and takes enlarged clicks`,
    options,
    async (t) => {
      const asked = [];
      const [site, proxy] = [
        await serve((path) => (asked.push(path), watchedFile(path))),
        await serve(() => ({ ...text(''), status: 403 })),
      ];
      const life = new AbortController();
      t.after(() => (life.abort(), site.close(), proxy.close()));
      const browser = await open(path, new URL(proxy.url), life.signal);
      const call = await smoke(name, browser, new URL(SUB_PATH, site.url).href);
      assert.equal(asked.filter((path) => path.endsWith('first.wasm')).length, 1, 'the preload is used');
      await raceOwnLearner(call);
      await clickEnlarged(browser, new URL(SUB_PATH, site.url).href);
      await averageFromDisk(browser);
    },
  );
}

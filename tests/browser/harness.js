// One browser and one loopback server for each test file.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../scripts/lib/chromium.js';
import { serve, staticFile } from './server.js';

/** dist/ is always served from a sub-path, as on a project's page. */
export const SUB_PATH = '/some/project/';

export const scratch = mkdtempSync(join(tmpdir(), 'protomdp-'));
let browser;

before(async () => (browser = await launchChromium()));
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, maxRetries: 5 });
});

export const text = (body) => ({ status: 200, headers: { 'content-type': 'text/plain' }, body });

export const html = (body, headers) => ({
  status: 200,
  headers: { 'content-type': 'text/html; charset=utf-8', ...headers },
  body: `<!doctype html><html lang="en"><title>Host</title><link rel="icon" href="data:,">${body}`,
});

/**
 * A test with a fresh page. It fails on any uncaught error, any console error that `expected`
 * does not match, and any request to a server that the test did not start.
 */
export function browserTest(name, body, { expected = /$^/, flags, ...options } = {}) {
  test(name, { timeout: 120_000 }, async () => {
    const own = flags && (await launchChromium(...flags));
    const context = await (own ?? browser).newContext({ viewport: { width: 1280, height: 720 }, ...options });
    context.setDefaultTimeout(30_000);
    const [page, problems, requests, servers] = [await context.newPage(), [], [], []];
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (line) => line.type() === 'error' && !expected.test(line.text()) && problems.push(line.text()));
    context.on('request', (request) => {
      const isOwn = !request.url().startsWith('http') || servers.some(({ url }) => request.url().startsWith(url));
      if (!isOwn) problems.push(`a request left for ${request.url()}`);
    });

    /** `files` answers paths of its own; `alter` may change any answer. */
    const host = async (files = {}, alter = (answer) => answer) => {
      const server = await serve(async (path) => {
        const answer = alter(files[path] ?? (await staticFile('dist', path.replace(SUB_PATH, '/'))), path);
        requests.push({ path, body: answer.body });
        return answer;
      });
      servers.push(server);
      return { origin: server.url, dist: new URL(SUB_PATH, server.url).href };
    };
    try {
      const { dist } = await host();
      await body({ page, context, dist, host, requests, servers, demo: new Demo(page) });
      assert.deepEqual(problems, []);
    } finally {
      await context.close();
      await own?.close();
      for (const server of servers) server.close();
    }
  });
}

/** One element, as a test sees it. */
export class Demo {
  constructor(page, selector = 'proto-mdp') {
    this.page = page;
    this.element = page.locator(selector);
  }

  call(action, argument) {
    return this.element.evaluate(action, argument);
  }

  ready() {
    return this.call((element) => customElements.whenDefined('proto-mdp').then(() => element.ready));
  }

  /** Opens a page, and stands at an episode. */
  async open(url, episode = 0, scenario = undefined) {
    await this.page.goto(url);
    await this.ready();
    if (scenario) await this.call((element, scenario) => element.load(scenario), scenario);
    await this.seek(episode);
  }

  /** Waits until the chart has the means of every run. */
  averaged() {
    return this.find('[data-panel=curves] canvas[aria-busy=false]').waitFor({ state: 'attached' });
  }

  /** The text of a picture's SVG. */
  writing(panel) {
    return this.call(async (element, panel) => {
      const svg = new DOMParser().parseFromString(await element.svg(panel), 'image/svg+xml');
      return [...svg.querySelectorAll('text')].map(({ textContent }) => textContent.trim());
    }, panel);
  }

  /** The teaser has played by itself to its first drop, and has drawn the command line's means. */
  async assertTeaser() {
    await this.sees('is eliminated from layer 0');
    await this.averaged();
    assert.ok((await pixelsOf(this.canvas('curves'), 0x0b63b8)) > 100);
    await this.seek(3000);
    await this.sees('The means end between 6.23 and 6.37.');
  }

  seek(episode) {
    return this.call((element, episode) => element.seek(episode), episode);
  }

  snapshot() {
    return this.call((element) => element.snapshot());
  }

  async episode() {
    return (await this.snapshot()).episode;
  }

  scenario() {
    return this.call((element) => element.scenario);
  }

  view() {
    return this.call((element) => element.save().view);
  }

  button(name) {
    return this.element.getByRole('button', { name, exact: true });
  }

  /** Opens or closes a section, by its title. */
  async section(title) {
    if (title === 'Lessons') return this.button(title).click();
    const tab = this.find('.tabs').getByRole('button', { name: title, exact: true, includeHidden: true });
    const isOpen = (await tab.getAttribute('aria-expanded')) === 'true';
    if (isOpen || !(await tab.isVisible())) await this.button('Lab').click();
    if (!isOpen) await tab.click();
  }

  /** Opens the menu for a while. */
  async inMenu(act) {
    await this.button('More').click();
    await act();
    if (await this.find('.menu').isVisible()) await this.button('More').click();
  }

  async openDownloads() {
    await this.button('More').click();
    await this.button('Downloads and keys').click();
  }

  /** Chooses a world by its title, among the small pictures. */
  async chooseWorld(title) {
    await this.find('.worlds').click();
    await this.find('dialog').getByRole('button', { name: title, exact: true }).click();
    await this.find('.worlds').filter({ hasText: title }).waitFor();
  }

  /** Chooses from one of the menu's lists. */
  choose(label, value) {
    return this.inMenu(() => this.field(label).selectOption(value));
  }

  field(label) {
    return this.element.getByLabel(label, { exact: true });
  }

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  find(selector) {
    return this.element.locator(selector);
  }

  /** Waits for some text to show. */
  sees(text) {
    return this.element.getByText(text).filter({ visible: true }).first().waitFor();
  }

  canvas(panel) {
    return this.find(`[data-panel=${panel}] canvas`);
  }

  /** Painted whole, since painting a patch rounds the edges of shapes a little differently. */
  picture(panel) {
    return this.canvas(panel).evaluate((canvas) => {
      canvas.dispatchEvent(new Event('contextrestored'));
      return canvas.toDataURL();
    });
  }

  async download(name, within = this.element) {
    const started = this.page.waitForEvent('download');
    await within.getByRole('button', { name, exact: true }).first().click();
    return readFileSync(await (await started).path());
  }
}

/** How many pixels are mostly a colour such as 0x0b63b8, in part of a canvas given as shares. */
export function pixelsOf(canvas, colour, { left = 0, top = 0, right = 1, bottom = 1, tolerance = 10 } = {}) {
  return canvas.evaluate(
    (canvas, [colour, left, top, right, bottom, tolerance]) => {
      const { width, height } = canvas;
      const { data } = canvas
        .getContext('2d')
        .getImageData(left * width, top * height, (right - left) * width, (bottom - top) * height);
      const wanted = [colour >> 16, (colour >> 8) & 255, colour & 255];
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        count += data[at + 3] > 120 && wanted.every((part, index) => Math.abs(data[at + index] - part) < tolerance);
      }
      return count;
    },
    [colour, left, top, right, bottom, tolerance],
  );
}

/** Runs in a page. Where a canvas really is, found by hit-testing, since a browser may misreport that. */
export function trueBox(canvas) {
  const hits = (x, y) => canvas.getRootNode().elementsFromPoint(x, y).includes(canvas);
  const grid = Array.from({ length: 400 }, (_, at) => [(innerWidth * (at % 20)) / 20, (innerHeight * at) / 400]);
  const inside = grid.filter((point) => hits(...point));
  const [x, y] = inside[inside.length >> 1].map(Math.round);
  const reach = (right, down) => {
    let far = 0;
    for (let step = 512; step >= 1; step /= 2) if (hits(x + right * (far + step), y + down * (far + step))) far += step;
    return far;
  };
  const [left, top] = [x - reach(-1, 0), y - reach(0, -1)];
  return { left, top, width: x + reach(1, 0) + 1 - left, height: y + reach(0, 1) + 1 - top, pixels: canvas.width };
}

/** The middle of a tile of the 5×4 grid that fills a box. */
export function tileIn({ left, top, width, height }, x, y) {
  const cell = Math.min(width / 5, height / 4) * 0.98;
  return [left + width / 2 + (x - 2) * cell, top + (3.55 - y) * cell].map(Math.round);
}

/** A finger goes down at a point, moves, and comes to rest before it lifts. */
export async function dragFinger(page, [x, y], [right, down]) {
  const fingers = await page.context().newCDPSession(page);
  const began = Date.now() / 1000;
  // After a flick, the browser would take the next tap as stopping it.
  for (let step = 0; step <= 16; step++) {
    const [type, share] = [{ 0: 'touchStart', 16: 'touchEnd' }[step] ?? 'touchMove', Math.min(step / 10, 1)];
    const touchPoints = type === 'touchEnd' ? [] : [{ x: x + share * right, y: y + share * down }];
    await fingers.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: began + (step - 16) / 20 });
  }
  await fingers.detach();
}

/** Retries some assertions until they hold. */
export async function eventually(check, milliseconds = 20_000) {
  for (const deadline = Date.now() + milliseconds; ; await pause(40)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** What the native command prints for a scenario. */
export function native(command, scenario, ...flags) {
  const file = join(scratch, 'scenario.json');
  writeFileSync(file, JSON.stringify(scenario));
  const options = { encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe' };
  return execFileSync(process.env.PROTOMDP ?? 'target/debug/protomdp', [command, file, ...flags], options);
}

export function nativeTrace(scenario, ...flags) {
  return native('trace', scenario, ...flags)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The snapshot that a trace implies. */
export function snapshotAt(trace, episode) {
  const lines = trace.filter((line) => line.episode === episode);
  return { episode, agents: Object.fromEntries(lines.map((line) => [line.agent, line])) };
}

export const ALL_AGENTS = ['rpo-aas', 'nrpo-npc', 'nrpo-npc2', 'ucbvi', 'safe-ps', 'safe-pooled'];

/** A file for an input. */
export const csv = (name, text, encoding) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text, encoding) });

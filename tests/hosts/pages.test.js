// The manual's recipes, as written, in the real hosts and from the packed tarball.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { build, createServer, preview } from 'vite';
import { Figure } from '../browser/elements.js';
import {
  Demo,
  SUB_PATH,
  browserTest,
  eventually,
  html,
  nativeTrace,
  pause,
  pixelsOf,
  tileIn,
  trueBox,
} from '../browser/harness.js';
import { blocksUnder } from '../browser/manual.js';
import { installedProject, run, write } from '../browser/package.js';
import { staticFile } from '../browser/server.js';

const project = installedProject('react', 'react-dom', 'vue', '@vitejs');
const DENSE = { deviceScaleFactor: 2 };

const recipe = (heading) => blocksUnder('docs/hosts.md', heading).map((code) => code.replace('dist/', SUB_PATH));

const packaged = (path) => staticFile('node_modules', path);

function assertSharp(demo) {
  return eventually(async () => {
    const canvases = demo.find('canvas').filter({ visible: true });
    const errors = await canvases.evaluateAll((all) =>
      all.map((canvas) => canvas.width - canvas.getBoundingClientRect().width * devicePixelRatio),
    );
    assert.ok(errors.length > 0 && errors.every((error) => Math.abs(error) <= 1), `pixels to spare: ${errors}`);
  });
}

/** The state that a click picks, at a place given as shares of the world's picture. */
async function pick(demo, [across, down], nudge = 0) {
  const canvas = demo.canvas('grid');
  await canvas.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await canvas.boundingBox();
  await canvas.page().mouse.click(x + across * width + nudge, y + down * height + nudge);
  const { node } = await demo.view();
  await canvas.press('Escape');
  // Closing the inspector may resize the picture.
  await assertSharp(demo);
  return node;
}

const knownTargets = new Map();

/** Two states, each with a place well inside it, found in a plain page of the same width. */
async function targetsAt(width, { context, host }) {
  if (knownTargets.has(width)) return knownTargets.get(width);
  const body = `<script type="module" src="${SUB_PATH}protomdp.js"></script><proto-mdp style="width: ${width}px">`;
  const plain = new Demo(await context.newPage());
  await plain.open((await host({ '/': html(body) })).origin, 50, 'fixed-gap-4');
  const targets = new Map();
  for (let tries = 0; targets.size < 2; tries++) {
    assert.ok(tries < 12, 'clicks pick states');
    const place = targets.size ? [0.72 - tries / 40, 0.28 + tries / 40] : [0.3 + tries / 40, 0.64 - tries / 40];
    const state = await pick(plain, place, -3);
    if (state !== undefined && state === (await pick(plain, place, 3))) targets.set(state, place);
  }
  await plain.page.close();
  return knownTargets.set(width, targets).get(width);
}

/** It is visible, sharp and playable, and takes the pointer in the right place. */
async function assertAtHome(demo, tools) {
  await demo.ready();
  await demo.seek(50);
  const { x, width } = await demo.element.boundingBox();
  assert.ok(width > 900 && x >= 0 && x + width <= tools.page.viewportSize().width, `${width} px wide at ${x}`);
  await eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), 0x0b63b8)) > 300));
  await assertSharp(demo);
  await demo.button('Play').click();
  await eventually(async () => assert.ok((await demo.episode()) > 50));
  await demo.button('Pause').click();
  await demo.seek(50);
  for (const [state, place] of await targetsAt(await demo.call((element) => element.offsetWidth), tools))
    assert.equal(await pick(demo, place), state);
}

async function assertFitsPhone(page) {
  await page.setViewportSize({ width: 320, height: 640 });
  await eventually(async () => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320));
}

browserTest(
  'a Bulma project page',
  async (tools) => {
    const { page, demo, host } = tools;
    // Like the usual templates, this build of Bulma stays light for a reader who prefers dark.
    const css = await packaged('bulma/css/versions/bulma-no-dark-mode.min.css');
    const title =
      '<section class="hero"><div class="hero-body has-text-centered"><h1 class="title is-1">A paper</h1></div></section>';
    const body = `<link rel="stylesheet" href="bulma.css">${title}${recipe('Bulma')[0]}<div class="container">${Figure.script}${Figure.html}</div>`;
    await page.goto((await host({ '/': html(body), '/bulma.css': css })).origin);
    await assertAtHome(demo, tools);
    const figure = new Figure(page);
    await figure.adjust();
    await assertSharp(figure);
    await assertFitsPhone(page);
    await assertSharp(demo);
  },
  { ...DENSE, colorScheme: 'dark' },
);

for (const transition of ['zoom', 'none']) {
  browserTest(`a scaled reveal.js deck, with the transition “${transition}”`, async (tools) => {
    const { page, demo, host } = tools;
    const slides = `<section>First</section>${recipe('reveal.js')[0]}<section>${Figure.script}${Figure.html}</section><section>Last</section>`;
    const deck = `<link rel="stylesheet" href="reveal.css"><div class="reveal"><div class="slides">${slides}</div></div>
      <script src="reveal.js"></script><script>Reveal.initialize({ width: 1280, height: 720, transition: '${transition}', viewDistance: ${transition === 'none' ? 3 : 1} })</script>`;
    const files = { '/': html(deck) };
    for (const name of ['/reveal.css', '/reveal.js']) files[name] = await packaged(`reveal.js/dist${name}`);
    const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
    await page.setViewportSize({ width: 1600, height: 1000 });
    await page.goto((await host(files)).origin);
    await demo.ready();
    await pause(500);
    assert.deepEqual(await demo.view(), { episode: '0' }, 'it waits for its slide');

    await page.keyboard.press('ArrowRight');
    await eventually(async () => assert.notDeepEqual(await demo.view(), { episode: '0' }));
    await page.waitForFunction(() => document.getAnimations().length === 0);
    await assertAtHome(demo, tools);
    const { y, height } = await demo.element.boundingBox();
    assert.ok(y >= 0 && y + height <= 1000, 'it fits the screen');
    await demo.button('Play').press('ArrowRight');
    assert.deepEqual([await demo.episode(), await slide()], [51, 1]);
    await page.setViewportSize({ width: 900, height: 600 });
    await eventually(async () => assert.ok((await demo.element.boundingBox()).width < 900));
    await assertSharp(demo);
    await page.keyboard.press('PageDown');
    assert.equal(await slide(), 2);

    const figure = new Figure(page);
    await figure.ready();
    await page.waitForFunction(() => document.getAnimations().length === 0);
    await assertSharp(figure);
    await page.mouse.click(...tileIn(await figure.first.evaluate(trueBox), 1, 1));
    assert.match(await figure.settings(), /tile=4\b/);
    await page.keyboard.press('ArrowRight');
    assert.doesNotMatch(await figure.settings(), /tile=4\b/);
    assert.equal(await slide(), 2);
  });
}

browserTest(
  'an iframe on a second origin',
  async (tools) => {
    const { page, dist, host } = tools;
    const frame = recipe('An iframe')[0].replace('https://HOST/', dist);
    await page.goto(
      (await host({ '/': html(`<div style="display: grid; place-items: center">${frame}</div>`) })).origin,
    );
    await assertAtHome(new Demo(page.frameLocator('iframe')), tools);
    await assertFitsPhone(page);
  },
  DENSE,
);

/** Each app shows the manual's component, with the props given to `show`, and the episode that it last heard of. */
const APPS = {
  React: {
    'Figure.jsx': recipe('React')[0],
    'main.jsx': `
      import { StrictMode, useState } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import 'protomdp/figure';
      import { Figure } from './Figure.jsx';
      function App(props) {
        const [episode, setEpisode] = useState(0);
        return <><output id="heard">{episode}</output><Figure {...structuredClone(props)} onEpisode={setEpisode} /><proto-figure name="the-promise" state={props.state} /></>;
      }
      const root = createRoot(document.querySelector('main'));
      window.show = (props) => flushSync(() => root.render(<StrictMode><App {...props} /></StrictMode>));`,
  },
  Vue: {
    'Figure.vue': recipe('Vue')[0],
    'vite.config.js': recipe('Vue')[1],
    'main.jsx': `
      import { createApp, h, nextTick, ref } from 'vue';
      import 'protomdp/figure';
      import { advise } from 'protomdp/headless';
      import Figure from './Figure.vue';
      const [props, episode] = [ref(), ref(0)];
      const onEpisode = (number) => (episode.value = number);
      const render = () => props.value && [h('output', { id: 'heard' }, episode.value), h(Figure, { ...props.value, state: undefined, onEpisode }),
        h('proto-figure', { name: 'the-promise', state: props.value.state })];
      Object.assign(window, { ref, advise });
      createApp({ render }).mount('main');
      window.show = (next) => ((props.value = next), nextTick());`,
  },
};

const SERVERS = {
  'dev server': async (config) => (await createServer(config)).listen(),
  build: async (config) => (await build(config), preview(config)),
};

for (const [framework, files] of Object.entries(APPS)) {
  for (const [mode, start] of Object.entries(SERVERS)) {
    browserTest(`${framework}, from Vite’s ${mode}`, async (tools) => {
      const { page, demo, servers } = tools;
      const root = join(project, framework);
      write(root, {
        ...files,
        'index.html': html('<main></main><script type="module" src="./main.jsx"></script>').body,
      });
      const address = { host: '127.0.0.1', port: 0 };
      // Vite sets this for the whole process, and the first setting would hold for the rest.
      delete process.env.NODE_ENV;
      const vite = await start({ root, base: '/app/', logLevel: 'error', server: address, preview: address });
      const [url] = vite.resolvedUrls.local;
      servers.push({ url, close: () => vite.close() });
      await page.goto(url);
      const show = (props) => page.evaluate((props) => window.show(props), props);
      const state = () => demo.call((element) => [element.scenario.seed, element.snapshot().episode, element.playing]);

      await show({ scenario: { seed: 3 }, autoplay: false });
      await demo.ready();
      assert.deepEqual(await state(), [3, 0, false]);
      await assertAtHome(demo, tools);
      await page.locator('#heard').getByText('50').waitFor();
      await show({ scenario: { seed: 3 }, autoplay: false });
      assert.deepEqual(await state(), [3, 50, false]);
      await show({ scenario: { seed: 4 }, autoplay: false });
      assert.deepEqual(await state(), [4, 0, false]);
      await show({});
      assert.deepEqual(await state(), [1, 0, false]);
      await show({ autoplay: true });
      await demo.button('Pause').waitFor();

      // A table is read in a worker, whose program is a chunk that the bundler has to keep.
      const models = { text: 'idstatefrom,idaction,idstateto,probability,reward\n0,0,0,1,2' };
      await demo.call((element, models) => element.load({ world: { kind: 'table', models, horizon: 3 } }), models);
      await demo.seek(1);
      assert.equal((await demo.snapshot()).agents.ucbvi.expected_reward, 6);
      if (framework === 'Vue') {
        const proxied = async (element, models) => {
          const table = (horizon) => ({ world: { kind: 'table', models, horizon } });
          await element.load(window.ref(table(4)).value);
          const loaded = element.scenario.world.horizon;
          await element.restore(window.ref({ scenario: table(5), view: { episode: '1' } }).value);
          const advice = [await window.advise(window.ref(table(6)).value), await window.advise(table(6))];
          return [
            loaded,
            element.snapshot().agents.ucbvi.expected_reward,
            new Set(advice.map((one) => JSON.stringify(one))).size,
          ];
        };
        assert.deepEqual(await demo.call(proxied, models), [4, 10, 1]);
      }

      // A bundler has to keep standalone.js as it is, for Share to copy.
      await demo.button('Share').click();
      assert.ok(String(await demo.download('Save HTML')).includes('<script>(function protomdpStandalone() {'));
      await demo.button('Close').click();

      const figure = new Figure(page);
      await figure.adjust();
      await show({ autoplay: false });
      assert.match(await figure.settings(), /theories=14/);
      await show({ state: 'theories=12' });
      await figure.sees('The promise is 5.57');
      await show({});
      await figure.sees('The promise is 1.29');
    });
  }
}

browserTest('the wasm is found where an older Vite’s dev server leaves it', async ({ demo, host }) => {
  const files = { '/': html('<script type="module" src="/node_modules/.vite/deps/protomdp.js"></script><proto-mdp>') };
  for (const name of readdirSync('dist')) {
    const folder = name.endsWith('.js') ? '.vite/deps' : 'protomdp/dist';
    files[`/node_modules/${folder}/${name}`] = await staticFile('dist', name);
  }
  await demo.open((await host(files)).origin, 3);
  assert.equal(await demo.episode(), 3);
});

test('Node runs all entry points of the tarball', () => {
  const scenario = { seed: 8, episodes: 20 };
  const program = `import 'protomdp'; import 'protomdp/figure'; import { trace } from 'protomdp/headless';
    console.log(JSON.stringify(await trace(${JSON.stringify(scenario)})));`;
  write(project, { 'script.js': program });
  assert.deepEqual(JSON.parse(run(project, 'node', 'script.js')), nativeTrace(scenario));
});

test('TypeScript written against version 0.1.0, for the figure, advice and maps, compiles against the tarball', () => {
  cpSync('tests/types', project, { recursive: true });
  const flags = ['--strict', '--noEmit', '--target', 'es2022', '--module', 'nodenext', '--ignoreConfig'];
  const tsc = spawnSync(
    resolve('node_modules/.bin/tsc'),
    [...flags, 'released.ts', 'figure.ts', 'advice.ts', 'maps.ts', 'yours.ts'],
    {
      cwd: project,
      encoding: 'utf8',
    },
  );
  assert.deepEqual([tsc.stdout, tsc.status], ['', 0]);
});

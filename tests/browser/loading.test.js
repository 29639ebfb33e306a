// What the player can do with only the first part of the wasm, and what waits for the next.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { SUB_PATH, browserTest, eventually, html } from './harness.js';

const BUDGET = 320_000;
const PICTURES = ['grid', 'prototypes', 'curves'];
const embed = (attributes) =>
  html(`<script type="module" src="${SUB_PATH}protomdp.js"></script><proto-mdp ${attributes}></proto-mdp>`);
const TABLE = {
  world: { models: { name: 'm.csv', text: readFileSync('examples/illustrative-screening.csv', 'utf8') }, horizon: 4 },
};

/** Holds back the part with the reader of tables, until the function that it returns is called. */
async function holdBack(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*-player.wasm', async (route) =>
    (await released) === 'fail' ? route.abort() : route.continue(),
  );
  return release;
}

const started = (demo) => demo.call((element) => customElements.whenDefined('proto-mdp').then(() => element.started));

browserTest('playback needs under 320 kB gzipped, and draws the same without the rest', async (t) => {
  const { page, demo, host, requests } = t;
  const { origin } = await host({ '/': embed('preset="prize-and-pit" autoplay') });
  const release = await holdBack(page);
  await page.goto(origin);
  await demo.sees('The rivals start in the red.');
  const size = requests.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  assert.ok(size > 50_000 && size < BUDGET, `${size} bytes`);

  const look = async () => {
    const seen = [];
    for (const episode of [1, 219, 3000]) {
      await demo.seek(episode);
      seen.push(await demo.snapshot(), await demo.find('.narration').textContent());
      for (const name of PICTURES) seen.push(await demo.picture(name));
    }
    return seen;
  };
  await demo.call((element) => element.pause());
  const early = await look();
  release();
  await demo.ready();
  assert.deepEqual(await look(), early);
  assert.deepEqual(
    requests.filter(({ path }) => /on-request|worker|(rest|figures|studies)\.wasm/.test(path)),
    [],
  );
});

browserTest('a table set before ready waits for its reader, and one set after is checked at once', async (t) => {
  const { page, demo, host } = t;
  const release = await holdBack(page);
  await page.goto((await host({ '/': embed('') })).origin);
  await started(demo);
  const early = await demo.call((element, table) => {
    element.scenario = table;
    window.sought = element.seek(5);
    return element.scenario;
  }, TABLE);
  assert.deepEqual(early, TABLE);
  release();
  await page.evaluate(() => window.sought);
  assert.deepEqual([(await demo.scenario()).world.kind, await demo.episode()], ['table', 5]);

  const setBad = (element) => void (element.scenario = { world: { models: { text: 'a,b\n1,2' }, horizon: 2 } });
  await assert.rejects(demo.call(setBad), /the table/);
  assert.equal((await demo.scenario()).world.horizon, 4);
});

browserTest('a report that is opened early fills in when its part arrives', async ({ page, demo, host }) => {
  const release = await holdBack(page);
  await page.goto((await host({ '/': embed('panels="all"') })).origin);
  await started(demo);
  await demo.seek(100);
  await demo.section('Guarantees');
  release();
  await demo.sees('Theorem 3');
});

browserTest(
  'if the later part cannot be fetched, ready rejects and says so, and playback goes on',
  async ({ page, demo, host }) => {
    (await holdBack(page))('fail');
    await page.goto((await host({ '/': embed('autoplay') })).origin);
    await assert.rejects(demo.ready(), /Could not load .*player\.wasm/);
    await demo.sees('reload the page');
    const episode = await demo.episode();
    await eventually(async () => assert.ok((await demo.episode()) > episode));
  },
  { expected: /Failed to load resource/ },
);

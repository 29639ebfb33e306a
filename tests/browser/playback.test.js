import assert from 'node:assert/strict';
import { ALL_AGENTS, browserTest, eventually, nativeTrace, pause, pixelsOf, snapshotAt } from './harness.js';

const COLOURS = {
  'rpo-aas': 0x0b63b8,
  'nrpo-npc': 0xbf4f00,
  'nrpo-npc2': 0xa23f8c,
  ucbvi: 0x66707d,
  'safe-ps': 0x007a5a,
};
const GOLD = 0xf2b72e;

/** Pixels of a colour left of the labels, where only a curve can have put them. */
function curvePixels(demo, colour) {
  return pixelsOf(demo.canvas('curves'), colour, { left: 0.1, right: 0.66, top: 0.08, bottom: 0.94 });
}

browserTest('the pictures show the run', async ({ demo, dist }) => {
  await demo.open(dist, 0);
  const discs = () => pixelsOf(demo.canvas('prototypes'), COLOURS['rpo-aas'], { bottom: 0.58 });
  const all = await discs();
  await demo.seek(1000);
  assert.ok((await discs()) > 0.25 * all && (await discs()) < 0.75 * all);
  assert.ok((await pixelsOf(demo.canvas('grid'), COLOURS['rpo-aas'])) > 300);
  for (const agent of ALL_AGENTS.slice(0, 4))
    await eventually(async () => assert.ok((await curvePixels(demo, COLOURS[agent])) > 50, agent));
  assert.equal(await curvePixels(demo, COLOURS['safe-ps']), 0);

  const gold = () => pixelsOf(demo.canvas('prototypes'), GOLD);
  assert.equal(await gold(), 0);
  await demo.inMenu(() => demo.field('Reveal truth').check());
  await eventually(async () => assert.ok((await gold()) > 100));

  await demo.inMenu(() => demo.element.getByLabel('Add safe-ps').check());
  await eventually(async () => assert.ok((await curvePixels(demo, COLOURS['safe-ps'])) > 50));
  assert.ok((await pixelsOf(demo.canvas('grid'), COLOURS['safe-ps'])) > 300);
  assert.equal(await demo.episode(), 1000);
});

browserTest('step, back, the timeline, replay, new seed and the presets', async ({ demo, dist }) => {
  await demo.open(dist, 100);
  const [before, picture] = [await demo.snapshot(), await demo.picture('grid')];
  await demo.button('Step').click();
  assert.equal(await demo.episode(), 101);
  await demo.inMenu(() => demo.button('Back').click());
  assert.deepEqual(await demo.snapshot(), before);
  await eventually(async () => assert.equal(await demo.picture('grid'), picture));

  await demo.field('Episode').fill('2500');
  await demo.sees('walk 2,500');
  await demo.button('Replay').click();
  await demo.button('Pause').click();
  assert.ok((await demo.episode()) < 2500);
  await demo.seek(100);
  assert.deepEqual(await demo.snapshot(), before);

  await demo.inMenu(() => demo.button('New seed').click());
  await eventually(async () => assert.notEqual((await demo.scenario()).seed, 3));
  const { seed } = await demo.scenario();
  await demo.page.keyboard.press(' ');
  await demo.button('Play').waitFor();
  assert.equal((await demo.scenario()).seed, seed);
  await demo.chooseWorld('10 random theories');
  assert.deepEqual((await demo.scenario()).world.prototypes, { kind: 'random', count: 10 });
  await demo.sees('Ten theories');
  await demo.inMenu(() => demo.field('Speed').fill('4'));
  await demo.sees(/never played|caution/);
  await demo.button('Play').waitFor();
});

browserTest('wasm and native give the same trace', async ({ demo, dist }) => {
  const scenario = {
    world: { prototypes: { kind: 'random', count: 10 } },
    truth: { kind: 'drawn-per-layer' },
    agents: ALL_AGENTS,
    seed: 2 ** 53 - 1,
  };
  const trace = nativeTrace(scenario);
  await demo.open(dist, 0, scenario);
  const stepped = await demo.call((element) => Array.from({ length: 200 }, () => (element.step(), element.snapshot())));
  stepped.forEach((snapshot, index) => assert.deepEqual(snapshot, snapshotAt(trace, index + 1)));
  for (const episode of [3000, 1234]) {
    await demo.seek(episode);
    assert.deepEqual(await demo.snapshot(), snapshotAt(trace, episode));
    await demo.section('Guarantees');
    if (episode === 3000) await demo.sees('Theorem 1: regret');
    assert.deepEqual(await demo.snapshot(), snapshotAt(trace, episode));
  }
});

browserTest('a bad scenario throws, names its field, and changes nothing', async ({ demo, dist }) => {
  await demo.open(dist, 40);
  const before = [await demo.scenario(), await demo.snapshot()];
  const messages = await demo.call((element) =>
    [{ delta: 2 }, { early_stop: NaN }, { world: { width: 1e9 } }, 'fixed-gap-5', '{', 5].map((bad) => {
      try {
        element.scenario = bad;
      } catch (error) {
        return error.message;
      }
    }),
  );
  const causes = [/^delta:/, /^early_stop:/, /^world.width:/, /not a preset/, /not valid JSON/, /must be an object/];
  causes.forEach((cause, index) => assert.match(messages[index], cause));
  await assert.rejects(demo.seek(1.5), /whole number/);
  assert.deepEqual([await demo.scenario(), await demo.snapshot()], before);
});

browserTest('episode events tell where the run has got to', async ({ demo, dist }) => {
  await demo.open(dist, 0);
  const heard = await demo.call(async (element) => {
    const heard = [];
    element.addEventListener('episode', ({ detail }) => heard.push([detail.episode, element.snapshot().episode]));
    element.step();
    await element.seek(700);
    await element.seek(1e9);
    return heard;
  });
  assert.deepEqual(heard, [
    [1, 1],
    [700, 700],
    [3000, 3000],
  ]);
});

browserTest('odd scenarios play to their end', async ({ demo, dist }) => {
  await demo.open(dist);
  const explicit = (...success) => ({ world: { prototypes: { kind: 'explicit', success } } });
  const odd = [
    explicit([0.5, 0.5]),
    explicit([0, 1], [0, 1], [1, 0]),
    { world: { rewards: [] } },
    { world: { width: 2, height: 1, rewards: [{ x: 1, y: 0, reward: -3 }] } },
    { truth: { kind: 'outside', success: [0, 0] } },
  ];
  for (const fields of odd) {
    const scenario = { ...fields, agents: ALL_AGENTS, episodes: 60 };
    await demo.call((element, scenario) => ((element.scenario = scenario), element.seek(60)), scenario);
    await demo.sees(/^(Here caution|Cautious never|The promise broke)/);
    assert.ok(await demo.find('.readout').evaluate((count) => count.scrollWidth <= count.clientWidth));
    assert.deepEqual(await demo.snapshot(), snapshotAt(nativeTrace(scenario), 60));
  }
});

browserTest(
  'a large scenario runs in a worker, shows progress, and gives way to the next',
  async ({ page, demo, dist }) => {
    const scenario = { world: { width: 32, height: 32, prototypes: { kind: 'random', count: 256 } }, episodes: 1e6 };
    await demo.open(dist, 3, scenario);
    assert.equal(page.workers().length, 1);
    const short = { ...scenario, episodes: 3, agents: ['ucbvi', 'nrpo-npc'] };
    assert.deepEqual((await demo.snapshot()).agents['nrpo-npc'], snapshotAt(nativeTrace(short), 3).agents['nrpo-npc']);
    await demo.call((element) => void (window.seeking = element.seek(1e6)));
    await demo.sees(/Computing walk/);
    await demo.chooseWorld('4 random theories');
    await page.evaluate(() => window.seeking);
    await eventually(() => assert.equal(page.workers().length, 0));
    await demo.sees('Four theories');
  },
);

browserTest('charts give exact values, and a click on one seeks', async ({ demo, dist }) => {
  await demo.open(dist, 3000);
  const { x, y } = await demo.canvas('curves').boundingBox();
  await demo.page.mouse.move(Math.round(x) + 150, Math.round(y) + 70);
  await demo.find('.tip caption').waitFor();
  const episode = Number((await demo.find('.tip caption').textContent()).match(/[\d,]+/)[0].replace(',', ''));
  await demo.page.mouse.down();
  await demo.page.mouse.up();
  await eventually(async () => assert.equal(await demo.episode(), episode));
  const { regret } = (await demo.snapshot()).agents.ucbvi;
  await demo.sees(regret.toFixed(2));
});

browserTest(
  'canvases have a pixel for each of the screen’s, after a resize too',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 10);
    for (const width of [1280, 1003]) {
      await page.setViewportSize({ width, height: 720 });
      await eventually(async () => {
        const ratio = await demo
          .canvas('grid')
          .evaluate((canvas) => canvas.width / canvas.getBoundingClientRect().width);
        assert.equal(ratio, 2);
      });
    }
  },
  { deviceScaleFactor: 2 },
);

browserTest('a paused demo asks for no frames', async ({ page, demo, dist }) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.asked = 0;
    window.requestAnimationFrame = (callback) => (window.asked++, request(callback));
  });
  await page.goto(dist);
  await eventually(async () => assert.ok((await page.evaluate(() => window.asked)) > 5));
  await demo.call((element) => element.pause());
  const asked = await page.evaluate(() => window.asked);
  await pause(300);
  assert.equal(await page.evaluate(() => window.asked), asked);
});

browserTest('warnings and the guarantees are explained', async ({ demo, dist }) => {
  const world = {
    prototypes: {
      kind: 'explicit',
      success: [
        [0.7, 0.95],
        [0.7, 0.35],
      ],
    },
  };
  await demo.open(dist, 3000, { world, truth: { kind: 'prototype' } });
  await demo.sees('Stuck on moves 2');
  await demo.section('Guarantees');
  await demo.sees('Assumption 1 fails, even leaving out');
  await demo.call((element) => element.load('fixed-gap-4'));
  await demo.type('Tolerance, ε', '0,5');
  await demo.sees('within ε = 0.5');
  await demo.sees('too loose to bind on this grid: no learner');
  assert.ok((await demo.find('.guarantees math msqrt').count()) > 0);
});

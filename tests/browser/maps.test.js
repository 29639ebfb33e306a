// Choosing, painting and pasting maps.

import assert from 'node:assert/strict';
import {
  SUB_PATH,
  browserTest,
  dragFinger,
  eventually,
  html,
  native,
  nativeTrace,
  pixelsOf,
  snapshotAt,
} from './harness.js';

const SHORTCUT = ['.HH.', 'S..G', '....'];
const PIT = 0x24161a;

const rowsOf = async (demo) => (await demo.scenario()).world.rows;
const hasRows = (demo, rows) => eventually(async () => assert.deepEqual(await rowsOf(demo), rows));
const brush = (demo, name) => demo.element.getByRole('radio', { name, exact: true });

/** The middle of a tile, counted from 1, once the editor lies over the map. */
async function tile(demo, row, column) {
  const [{ length: rows, 0: first }, surface] = [await rowsOf(demo), demo.find('.paint-surface')];
  await surface.hover({ trial: true });
  const { x, y, width, height } = await surface.boundingBox();
  assert.ok(Math.abs(width / first.length - height / rows) < 1);
  return [x + ((column - 0.5) * width) / first.length, y + ((row - 0.5) * height) / rows];
}

async function assertPlaysAsNative(demo, episode) {
  await demo.seek(episode);
  assert.deepEqual(await demo.snapshot(), snapshotAt(nativeTrace(await demo.scenario()), episode));
}

browserTest(
  'a lecturer picks a map, paints it, slips up, reloads, and pastes her own',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await demo.find('.worlds').click();
    await demo.sees('after Sutton and Barto');
    const cards = demo.find('.thumbnails button');
    assert.equal(await cards.count(), 10);
    const cliff = cards.filter({ hasText: 'Cliff walking' });
    await eventually(async () => assert.ok((await pixelsOf(cliff.locator('canvas'), PIT)) > 500));
    await page.goBack();
    await cliff.waitFor({ state: 'detached' });

    await demo.chooseWorld('Cliff walking');
    await demo.sees('Cautious stays at the start.');
    await demo.sees('A chosen example, after Sutton and Barto.');
    await demo.chooseWorld('Shortcut');
    await demo.seek(700);
    await demo.button('Edit map').click();

    // One quick stroke fills the tiles that it skips, and is one step for Undo.
    const [from, to] = [await tile(demo, 3, 1), await tile(demo, 3, 3)];
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to);
    await page.mouse.up();
    await hasRows(demo, ['.HH.', 'S..G', '###.']);
    assert.equal(await demo.find('.chosen').isVisible(), false);
    await assertPlaysAsNative(demo, 700);
    await page.mouse.click(...(await tile(demo, 2, 1)));
    await demo.sees('A map needs its start.');
    await brush(demo, 'Start').check();
    await page.mouse.click(...(await tile(demo, 1, 1)));
    await hasRows(demo, ['SHH.', '...G', '###.']);

    await page.reload();
    await demo.sees('Pick a brush');
    for (const rows of [['.HH.', 'S..G', '###.'], SHORTCUT]) {
      await demo.button('Undo').click();
      await hasRows(demo, rows);
    }

    await demo.element.getByRole('textbox', { name: 'Hole' }).fill('-50');
    await demo.type('C', '120');
    await demo.sees('C: must be a number from 0 to 100.');
    await demo.type('C', '25');
    await demo.type('Columns', '1e9');
    await demo.sees('at most 32 columns');
    await demo.field('Or paste a map').fill('desc = ["sfff", "fhf", "hffg"]');
    await demo.button('Use this text').click();
    await demo.sees('Row 2, column 4: this row has 3 tiles, and row 1 has 4.');
    const { world } = await demo.scenario();
    assert.deepEqual([world.rows, world.success, world.rewards], [SHORTCUT, [1, 0.8, 0.25], { G: 10, H: -50 }]);
    await demo.field('Or paste a map').fill('desc = ["sfff", "fhfh", "hffg"]');
    await demo.button('Use this text').click();
    await hasRows(demo, ['SFFF', 'FHFH', 'HFFG']);
    await demo.field('True').selectOption('B');
    assert.deepEqual((await demo.scenario()).truth, { kind: 'prototype', index: 1 });
    await assertPlaysAsNative(demo, 300);

    await demo.button('Share').click();
    const link = await demo.find('dialog textarea').first().inputValue();
    await page.goto('about:blank');
    await page.goto(link);
    await demo.ready();
    await hasRows(demo, ['SFFF', 'FHFH', 'HFFG']);
    await eventually(async () => assert.equal(await demo.episode(), 300));
  },
);

browserTest('keys paint a map, change a theory, and go through the moves left', async ({ page, demo, dist }) => {
  await demo.open(dist, 1, 'shortcut');
  await demo.button('Edit map').click();
  await demo.find('.paint-surface').focus();
  // S and G are also shortcuts of the player.
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 's', 'ArrowRight', 'g'])
    await page.keyboard.press(key);
  await hasRows(demo, ['#HH.', '...G', 'SG..']);
  assert.deepEqual([(await demo.scenario()).seed, (await demo.view()).measure], [1, undefined]);
  await eventually(async () => assert.equal(await demo.find('.paint-surface').textContent(), 'Row 3, column 2: Goal'));
  await page.keyboard.press('Control+z');
  await hasRows(demo, ['#HH.', '...G', 'S...']);
  await page.keyboard.press('Escape');
  await demo.element.getByRole('button', { name: 'Make B true. The aim works 80%' }).press('ArrowUp');
  assert.deepEqual((await demo.scenario()).world.success, [1, 0.85, 0.5]);

  await demo.chooseWorld('FrozenLake');
  await demo.seek(900);
  for (const key of ['Enter', 'ArrowRight', 'ArrowRight', 'ArrowDown']) await demo.canvas('grid').press(key);
  await demo.sees('Row 2, column 3, with 27 moves left');
  await demo.sees('“down” wins');
  await demo.field('Moves left').fill('1');
  await demo.sees('Row 2, column 3, with 1 move left');
  await demo.sees('“up” ties');
});

browserTest(
  'a finger paints only once the editor is open, and the page scrolls no wider',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    assert.equal(await demo.find('.paint-surface').count(), 0);
    await demo.find('.worlds').tap();
    await demo.button('Draw your own').tap();
    await brush(demo, 'Cliff').tap();
    const [from, to] = [await tile(demo, 3, 2), await tile(demo, 2, 2)];
    const scrolled = await page.evaluate(() => scrollY);
    await dragFinger(page, from, [0, to[1] - from[1]]);
    await hasRows(demo, ['.HH.', 'SC.G', '.C..']);
    assert.deepEqual(await page.evaluate(() => [scrollY, document.documentElement.scrollWidth]), [scrolled, 320]);
    await demo.button('Undo').tap();
    await hasRows(demo, SHORTCUT);
    await demo.button('Close').tap();
    await demo.find('.paint-surface').waitFor({ state: 'hidden' });
  },
  { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true },
);

browserTest('the largest map runs in a worker, and no quick stroke on it is lost', async ({ page, demo, dist }) => {
  const rows = Array.from({ length: 32 }, (_, row) => (row === 31 ? 'S' : '').padEnd(32, '.'));
  await demo.open(dist, 0, { world: { rows, horizon: 200 }, agents: ['rpo-aas'] });
  assert.equal(page.workers().length, 1);
  await demo.button('Edit map').click();
  await demo.find('.paint-surface').focus();
  for (const key of ['#', 'ArrowRight', 'h', 'ArrowRight', 'g']) await page.keyboard.press(key);
  await hasRows(demo, rows.with(0, '#HG'.padEnd(32, '.')));
  const tooLong = (element) => element.load({ world: { rows: 'SG', horizon: 201 } });
  await assert.rejects(demo.call(tooLong), /world\.horizon: must be a whole number from 1 to 200/);
});

browserTest('a map’s teaser waits for its code, and has the command line’s means', async ({ page, demo, host }) => {
  const scenario = { world: { rows: ['S.G', '.H.'] }, episodes: 60, runs: 5 };
  const attributes = `scenario='${JSON.stringify(scenario)}' terms="paper" measure="mean"`;
  const { origin } = await host({
    '/': html(`<script type="module" src="${SUB_PATH}protomdp.js"></script><proto-mdp ${attributes}></proto-mdp>`),
  });
  await demo.open(origin, 60);
  await demo.averaged();
  assert.ok((await demo.writing('prototypes')).includes('80%'));
  await demo.openDownloads();
  assert.equal(String(await demo.download('Curves, CSV')), native('run', scenario));

  const early = await page.evaluate(async (path) => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.srcdoc = `<proto-mdp></proto-mdp><script>document.querySelector('proto-mdp').scenario = 'cliff'</script>
      <script type="module" src="${path}protomdp.js"></script>`;
    await new Promise((resolve) => (frame.onload = resolve));
    const element = frame.contentDocument.querySelector('proto-mdp');
    await element.seek(1);
    return element.snapshot().agents['rpo-aas'].expected_reward;
  }, SUB_PATH);
  assert.equal(early, -20);
});

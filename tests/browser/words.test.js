// What the first screen says, as a reader gets it.

import assert from 'node:assert/strict';
import { browserTest, nativeTrace } from './harness.js';
import { inSight, openWithClock, watch } from './sight.js';

const MOST_WORDS = 160;

/** Numbers are not words, and nor is the letter that names a theory. */
const wordsOf = (pieces) =>
  pieces.flatMap(({ text }) => text.split(/\s+/)).filter((word) => /\p{L}{2}|^a$/u.test(word));

for (const example of ['With a pit', 'No pit', 'Shortcut']) {
  browserTest(`“${example}” never shows over ${MOST_WORDS} words, or text under 14 px`, async (test) => {
    const { page, demo } = test;
    await openWithClock(test);
    await demo.chooseWorld(example);
    await page.mouse.move(0, 0);
    const counts = [];
    const look = (pieces) => {
      counts.push(wordsOf(pieces).length);
      assert.ok(counts.at(-1) <= MOST_WORDS, `${counts.at(-1)}: ${wordsOf(pieces).join(' ')}`);
      assert.deepEqual(
        pieces.filter(({ size }) => size < 13.99),
        [],
      );
    };
    await watch(test, look);
    assert.ok(counts.length > 60 && Math.min(...counts) > 100, String(counts));
    assert.equal(await demo.find('.picture > .hint:visible').count(), 1);

    // At rest any drop is told in full.
    await page.clock.runFor(10_000);
    assert.equal(await demo.find('.picture > .hint:visible').count(), 0);
    for (const episode of [0, 3, 68, 100, 132, 160, 175, 219, 400, 437, 800, 2086, 2500, 3000]) {
      await demo.seek(episode);
      look(await page.evaluate(inSight));
    }
  });
}

browserTest('in playback every number belongs to the walk on the counter', async (test) => {
  await openWithClock(test);
  const lines = nativeTrace(await test.demo.scenario()).filter(({ agent }) => agent === 'ucbvi');
  const walks = new Set();
  const look = async (pieces) => {
    const walk = Number((await test.demo.find('.readout b').textContent()).replace(',', ''));
    const average = lines.slice(0, walk).reduce((sum, line) => sum + line.expected_reward, 0) / walk;
    const shown = pieces.find(({ text }) => text.startsWith('UCBVI: ')).text.slice(7);
    assert.ok(Math.abs(Number(shown.replace('−', '-')) - average) < 0.00501, `${shown} at walk ${walk}`);
    walks.add(walk);
  };
  await watch(test, look, 230);
  assert.ok(walks.size > 60, String(walks.size));
});

browserTest(
  'on a phone of 390×664 the whole first screen is in sight, and no line is cut',
  async (test) => {
    await openWithClock(test);
    const shown = new Set();
    await watch(test, async (pieces) => {
      assert.deepEqual(
        pieces.filter(({ bottom }) => bottom > 664),
        [],
      );
      assert.ok(pieces.some(({ text }) => text === 'Averages'));
      assert.ok(pieces.some(({ text }) => text.trim() === 'A chosen example.'));
      const [picture, sentence] = await Promise.all(
        ['.picture:visible', '.narration'].map((part) => test.demo.find(part).boundingBox()),
      );
      assert.ok(picture.y + picture.height <= sentence.y);
      shown.add(await test.demo.find('.picture:visible').getAttribute('data-panel'));
    });
    assert.equal(shown.size, 3);
  },
  { viewport: { width: 390, height: 664 } },
);

browserTest(
  'in a large window the pictures and their words grow, and still answer a pointer',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 219);
    const [grid, chart] = await Promise.all(['grid', 'curves'].map((name) => demo.canvas(name).boundingBox()));
    assert.ok(chart.x + chart.width - grid.x >= 1500);
    const pieces = await page.evaluate(inSight);
    assert.ok(pieces.every(({ size, bottom }) => size > 18 && bottom < 950));
    await page.mouse.click(grid.x + 0.5 * grid.width, grid.y + 0.7 * grid.width);
    await demo.sees('(2,0), move 3');
  },
  { viewport: { width: 1920, height: 950 } },
);

// The article's figures as a reader meets them. src/article/tests.rs holds their numbers.

import assert from 'node:assert/strict';
import axe from 'axe-core';
import { browserTest, eventually, html, pause, pixelsOf } from './harness.js';

const STILL = { reducedMotion: 'reduce' };
const BLUE = 0x0b63b8;

/** Scrolls to a figure, and waits until it has nothing left to do. */
async function reach(page, name) {
  const element = page.locator(`proto-figure[name="${name}"]`);
  await element.scrollIntoViewIfNeeded();
  const sentence = element.locator('.figure-sentence');
  await sentence.and(page.locator('[aria-busy=false]')).waitFor();
  return {
    element,
    canvas: element.locator('canvas').first(),
    control: (role, name) => element.getByRole(role, { name, exact: true }),
    says: (pattern) => eventually(async () => assert.match(await sentence.textContent(), pattern)),
    state: () => element.evaluate((figure) => figure.state),
  };
}

/** Taps the middle of a tile of the 5×4 grid that fills a canvas. */
async function tapTile(canvas, x, y) {
  const { width, height } = await canvas.boundingBox();
  const cell = Math.floor(Math.min((width - 8) / 5, (height - 5) / 4));
  await canvas.tap({ position: { x: width / 2 + (x - 2) * cell, y: 5 + (3.5 - y) * cell } });
}

const alone = (dist, query) => `${dist}figure.html?${query}`;

browserTest(
  'the game is played by keys, buttons and taps, and ends on a bet',
  async ({ page, dist }) => {
    await page.goto(alone(dist, 'name=try-it-yourself&seed=3'));
    const game = await reach(page, 'try-it-yourself');
    const tries = async () =>
      (await game.element.locator('td').allTextContents())
        .slice(0, 2)
        .map((text) => Number(text.split(' of ')[1] ?? 0));
    await game.canvas.press('ArrowUp');
    await game.says(/So far “up” worked [01] of 1/);
    await game.control('button', '→ Right').click();
    await page.keyboard.press('ArrowRight');
    await eventually(async () => assert.deepEqual(await tries(), [1, 2]));

    await game.control('button', 'Bet on A').click();
    await game.says(/^(Yes, it was A|It was [BCD], not A)\..* you beat \d of the 4 learners/);
    await game.control('button', 'New game').click();
    await game.says(/^Your move/);
    await tapTile(game.canvas, 0, 2);
    await eventually(async () => assert.deepEqual(await tries(), [1, 0]));
  },
  { hasTouch: true },
);

browserTest(
  'each figure answers its controls, on a phone',
  async ({ page, dist }) => {
    await page.goto(`${dist}#no-plan-is-best`);
    const plans = await reach(page, 'no-plan-is-best');
    await plans.control('radio', 'Always up').check();
    await plans.says(/^Always up: at worst 2\.16/);
    await tapTile(plans.canvas, 0, 1);
    await plans.says(/^Your plan: at worst (?!2\.16)/);
    for (const key of ['ArrowUp', 'Enter']) await plans.canvas.press(key);
    await plans.says(/^Your plan: at worst 2\.16/);

    const promise = await reach(page, 'the-promise');
    for (const theory of ['A', 'B', 'C', 'D']) await promise.control('checkbox', theory).click();
    await promise.says(/^The promise is 7\.77/);
    assert.ok(await promise.control('checkbox', 'D').isChecked());
    await promise.control('button', 'Work back from the finish').click();
    await promise.says(/No coins lie between here and the finish/);
    await tapTile(promise.canvas, 1, 1);
    await promise.says(/^This tile is worth 8\.44/);

    const test = await reach(page, 'ruling-out');
    await test.control('slider', 'Tries').press('End');
    await test.says(/^Still standing: D\. .* of 2,000 .* in 0 of 100 runs/);
    await test.control('slider', 'Width of the band').fill('10');
    await test.says(/in 29 of 100 runs/);

    const race = await reach(page, 'the-race');
    await race.control('radio', 'C').check();
    await race.says(/^C is true\. In 100 runs.* Greedy 2 ended 16 runs still wrong/);
    await race.canvas.tap();
    await race.element.getByText('Mean worth').waitFor();

    const stall = await reach(page, 'where-caution-stalls');
    await stall.control('slider', 'B says “right” works').fill('80');
    await stall.says(/^No stall/);
    assert.equal(await page.evaluate(() => location.hash), '#no-plan-is-best');
  },
  { hasTouch: true, viewport: { width: 360, height: 740 }, ...STILL },
);

for (const [width, colorScheme] of [
  [1280, 'light'],
  [320, 'dark'],
]) {
  browserTest(
    `at ${width} px the figures start late, move nothing, pass axe and then rest`,
    async ({ page, demo, dist }) => {
      await demo.open(dist);
      await page.locator('proto-figure .study').waitFor();
      assert.equal(await page.locator('proto-figure[name=the-race] canvas').count(), 0);
      const figures = page.locator('proto-figure:not([name=the-study])');
      const heights = () => figures.evaluateAll((all) => all.map((figure) => figure.offsetHeight));
      const before = await heights();
      for (const figure of await figures.all()) {
        const { canvas } = await reach(page, await figure.getAttribute('name'));
        await eventually(async () =>
          assert.ok((await pixelsOf(canvas, colorScheme === 'dark' ? 0x5ab0ff : BLUE)) > 50),
        );
      }
      assert.deepEqual(await heights(), before);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run('article'));
      assert.deepEqual(
        violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
        [],
      );

      // A race that is left half run asks for no more frames.
      await reach(page, 'the-race');
      await page.locator('proto-figure[name=the-race]').evaluate((figure) => {
        figure.shadowRoot.querySelector('input').click();
        scrollTo(0, 0);
      });
      await pause(400);
      await page.evaluate(() => {
        const request = requestAnimationFrame;
        window.frames_ = 0;
        window.requestAnimationFrame = (callback) => (window.frames_++, request(callback));
      });
      await pause(400);
      assert.equal(await page.evaluate(() => window.frames_), 0);
      assert.equal(await page.locator('proto-figure[name=the-race] [aria-busy=true]').count(), 1);
    },
    { viewport: { width, height: 720 }, colorScheme, ...STILL },
  );
}

browserTest('Share embeds a figure as it was set, and Enlarge magnifies it', async ({ page, dist, host }) => {
  await page.goto(`${dist}#the-promise`);
  const figure = await reach(page, 'the-promise');
  await figure.control('checkbox', 'A').click();
  await figure.control('button', 'Share').click();
  const [element, frame] = await Promise.all(
    ['Element', 'Iframe'].map((name) => figure.control('textbox', name).inputValue()),
  );
  assert.equal(element.split('\n').length, 2);

  const files = { '/frame': html(frame) };
  const other = await host(files);
  files['/element'] = html(element.replace(dist, other.dist));
  await page.goto(`${other.origin}frame`);
  await page.frameLocator('iframe').getByText('The promise is 2.50').waitFor();
  await page.goto(`${other.origin}element`);
  await page.setViewportSize({ width: 1920, height: 1080 });
  const embedded = await reach(page, 'the-promise');
  await embedded.says(/^The promise is 2\.50/);

  const height = () => embedded.canvas.evaluate((canvas) => canvas.height);
  const small = await height();
  await embedded.control('button', 'Enlarge').click();
  await eventually(async () => assert.ok((await height()) > 1.5 * small));
  await embedded.control('button', 'Shrink').click();
  await eventually(async () => assert.equal(await height(), small));
});

browserTest('a wrong name or setting is named, as text', async ({ page, dist }) => {
  await page.goto(alone(dist, 'name=<b>promise'));
  await page.getByText('“<b>promise” is not a figure. The figures are try-it-yourself,').waitFor();
  await page.goto(alone(dist, 'name=ruling-out&tries=1e9&width=50'));
  await page.getByText('“tries” must be a whole number from 1 to 2,000.').waitFor();
  assert.equal(await (await reach(page, 'ruling-out')).state(), 'tries=300&width=50');
});

browserTest(
  'printing completes the figures that were never scrolled to',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await page.locator('proto-figure .study').waitFor();
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    const race = page.locator('proto-figure[name=doing-better]');
    assert.match(await race.locator('.figure-sentence').textContent(), /In 100 runs/);
    assert.ok((await pixelsOf(race.locator('canvas').first(), BLUE)) > 50);
  },
  STILL,
);

browserTest(
  'without scripts the article reads, and every anchor has its place',
  async ({ page, dist }) => {
    await page.goto(dist);
    assert.equal(await page.locator('.chapter:has(figure figcaption)').count(), 8);
    await page.getByText('A promise is not progress').waitFor();
    for (const link of await page.locator('a[href^="#"]:not([href="#top"])').all()) {
      assert.equal(await page.locator(await link.getAttribute('href')).count(), 1);
    }
  },
  { javaScriptEnabled: false },
);

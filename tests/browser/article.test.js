// The article's figures as a reader meets them. src/article/tests/ holds their numbers.

import assert from 'node:assert/strict';
import axe from 'axe-core';
import { alone, isInView, reach, tapTile } from './figures.js';
import { Demo, browserTest, eventually, html, pause, pixelsOf } from './harness.js';

const STILL = { reducedMotion: 'reduce' };
const BLUE = 0x0b63b8;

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
    for (const name of ['↑ Up', '→ Right', 'Bet on B']) assert.ok(await game.control('button', name).isDisabled());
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
    const own = await plans.state();
    await plans.control('radio', 'Best hedge').check();
    await tapTile(plans.canvas, 1, 1);
    await plans.says(/^Your plan, as you left it: at worst 2\.16/);
    assert.equal(await plans.state(), own);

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

    const code = await reach(page, 'the-algorithm');
    await code.control('button', 'Next line').click();
    await code.says(/^Line 2\. Walk 68: A is dropped for move 1/);
    assert.match(await code.element.locator('[aria-current=step]').textContent(), /^Rule out/);
    await code.canvas.press('ArrowLeft');
    await code.says(/^Line 1\./);

    const dots = await reach(page, 'when-caution-pays');
    await dots.control('radio', '4 random').check();
    await dots.says(/of 1,000 worlds/);
    await dots.canvas.tap();
    assert.match(await dots.state(), /^preset=random-4&rival=0&dot=[1-9]/);
    await dots.element
      .getByRole('status')
      .getByText(/^The ringed world: 4 random theories, run/)
      .waitFor();
    await eventually(async () => assert.ok(await dots.element.locator('canvas').last().evaluate(isInView)));

    const race = await reach(page, 'the-race');
    await race.says(/^D is true\. In 100 runs, Cautious always avoided losing plans/);
    await race.control('radio', 'C').check();
    await race.control('radio', 'No pit').check();
    await race.says(/^C is true\. In 100 runs.* Greedy 2 ended 16 runs over 10% short/);
    assert.equal(await race.state(), 'preset=four-theories&truth=2&runs=100');
    await race.canvas.tap();
    await race.element.getByText('Mean worth').waitFor();

    const stall = await reach(page, 'where-caution-stalls');
    await stall.control('slider', 'Y says “right” works').fill('80');
    await stall.says(/^No stall/);

    const hospital = await reach(page, 'the-hospital');
    await hospital.says(/^Today: screen if healthy in years 1–3 .* promises 4\.41/);
    for (let patient = 0; patient < 3; patient++) await hospital.control('button', 'Add a patient').click();
    await hospital.says(/^After 3 patients: screen nobody\. That promises 5\.73/);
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
      await page.locator('proto-figure[name=the-hospital] .figure-body').waitFor();
      assert.equal(await page.locator('proto-figure[name=the-race] canvas').count(), 0);
      const figures = page.locator('proto-figure');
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

browserTest(
  'in the article, each figure is enlarged within a 1920×1080 screen',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    for (const figure of await page.locator('article proto-figure').all()) {
      const name = await figure.getAttribute('name');
      await figure.scrollIntoViewIfNeeded();
      await figure.getByRole('button', { name: 'Enlarge' }).click();
      const shrink = figure.getByRole('button', { name: 'Shrink' });
      for (const part of [shrink, figure.locator('.figure-sentence')])
        await eventually(async () => assert.ok(await part.evaluate(isInView), name));
      await shrink.click();
    }
  },
  { viewport: { width: 1920, height: 1080 }, ...STILL },
);

browserTest(
  'on a phone a game shows its result, lasts through a reload, and is shared as played',
  async ({ page, dist }) => {
    await page.goto(`${dist}#try-it-yourself`);
    const game = await reach(page, 'try-it-yourself');
    await game.control('button', 'Share').tap();
    await game.element.getByText('a new game for each reader').waitFor();
    await page.goBack();
    await game.element.locator('dialog').waitFor({ state: 'detached' });

    for (const name of ['↑ Up', '→ Right', '↑ Up', 'Bet on C']) await game.control('button', name).tap();
    await game.says(/you beat \d of the 4 learners/);
    const sentence = game.element.locator('.figure-sentence');
    await eventually(async () => assert.ok(await sentence.evaluate(isInView)));
    const result = await sentence.textContent();
    const isKept = () => eventually(async () => assert.equal(await sentence.textContent(), result));
    await page.reload();
    await reach(page, 'try-it-yourself');
    await isKept();

    await game.control('button', 'Share').tap();
    await page.goto(`${await game.control('textbox', 'Link').inputValue()}&utm_source=news&fbclid=IwAR0`);
    await isKept();
    assert.equal(await game.element.getByRole('alert').textContent(), '');
    assert.equal(await page.title(), `${await game.element.locator('.figure-head p').textContent()} · protomdp`);
    await game.control('button', 'New game').tap();
    await game.control('button', '↑ Up').tap();
    const begun = await game.state();
    await page.reload();
    await reach(page, 'try-it-yourself');
    assert.equal(await game.state(), begun);
    await page.getByRole('link', { name: 'Read the chapter' }).tap();
    await page.waitForURL(/index.html#try-it-yourself/);
  },
  { hasTouch: true, viewport: { width: 360, height: 640 }, ...STILL },
);

browserTest('a wrong name or setting is named, as text', async ({ page, dist }) => {
  await page.goto(alone(dist, 'name=<b>promise'));
  await page.getByText('“<b>promise” is not a figure. The figures are doing-better, no-plan-is-best,').waitFor();
  await page.goto(alone(dist, 'name=ruling-out&tries=1e9&width=50'));
  await page.getByText('“tries” must be a whole number from 1 to 2,000.').waitFor();
  assert.equal(await (await reach(page, 'ruling-out')).state(), 'tries=300&width=50');
  await page.goto(alone(dist, 'name=the-promise&preset=<b>pit&theories=14'));
  await page.getByText('preset must be prize-and-pit or four-theories, not “<b>pit”.').waitFor();
  await (await reach(page, 'the-promise')).says(/^The promise is 2\.50/);
  await page
    .locator('proto-figure')
    .evaluate((figure) => Object.assign(figure, { state: '', preset: 'prize-and-pit' }));
  await (await reach(page, 'the-promise')).says(/^The promise is 1\.08/);
});

browserTest(
  'the study is settled at once, and a rerun plays its worst run where the reader is',
  async ({ page, demo, dist }) => {
    await demo.open(`${dist}#the-study`, 5);
    const { element, control } = await reach(page, 'the-study');
    await page.getByLabel('Sentence 6: does not hold').filter({ visible: true }).click();
    await page.getByText('over the first 2,000 walks. This does not hold.').filter({ visible: true }).waitFor();
    assert.equal(page.workers().length, 0);

    const scenario = await demo.scenario();
    await control('button', 'Rerun it in your browser').click();
    await element.getByText(/^Finished after 2,000 runs\. It agrees with \d+ of the 13 marks/).waitFor();
    const worst = element.getByRole('button', { name: /^worst: / }).nth(2);
    await worst.scrollIntoViewIfNeeded();
    const place = await page.evaluate(() => scrollY);
    await worst.click();
    const player = new Demo(page, 'proto-figure proto-mdp');
    await player.sees(/This is run \d+ of a study/);
    await player.seek(3000);
    const { regret } = (await player.snapshot()).agents['rpo-aas'];
    assert.equal(await worst.textContent(), `worst: ${Math.round(regret).toLocaleString('en-US')}`);
    assert.ok(await player.canvas('grid').evaluate(isInView));
    assert.deepEqual(await page.evaluate(() => document.querySelector('proto-mdp').scenario), scenario);

    const close = () => control('button', 'Close').click();
    for (const leave of [close, () => page.keyboard.press('Escape'), () => page.goBack()]) {
      if (leave !== close) await worst.click();
      await player.sees(/This is run \d+ of a study/);
      await leave();
      await player.element.waitFor({ state: 'detached' });
      const where = (button) => [scrollY, button.matches(':focus'), Boolean(history.state.isDialog)];
      await eventually(async () => assert.deepEqual(await worst.evaluate(where), [place, true, false]));
    }

    await control('button', 'Regret').click();
    await control('button', 'Share').click();
    const link = await control('textbox', 'Link').inputValue();
    await page.goto(link);
    await control('button', 'Regret').and(page.locator('[aria-pressed=true]')).waitFor();

    await control('button', 'Back to the settled result').click();
    await eventually(() => assert.equal(page.workers().length, 0));
  },
  STILL,
);

browserTest(
  'printing completes the figures that were never scrolled to',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await page.locator('proto-figure[name=the-hospital] .figure-body').waitFor();
    await eventually(async () => {
      await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
      assert.match(await page.locator('proto-figure[name=the-hospital] .figure-sentence').textContent(), /^Today/);
    });
    const race = page.locator('proto-figure[name=doing-better]');
    assert.match(await race.locator('.figure-sentence').textContent(), /In 100 runs/);
    assert.ok((await pixelsOf(race.locator('canvas').first(), BLUE)) > 50);

    await page.emulateMedia({ media: 'print' });
    assert.equal(await page.locator('.verdict-marks p').filter({ visible: true }).count(), 13);
    // Paper is narrower, and does not wait for a frame.
    const stretch = await demo.call((element) => {
      element.style.width = '700px';
      dispatchEvent(new Event('beforeprint'));
      const canvas = element.shadowRoot.querySelector('[data-panel=curves] canvas');
      return canvas.width / canvas.height / (canvas.clientWidth / canvas.clientHeight);
    });
    assert.ok(Math.abs(stretch - 1) < 0.01, `${stretch}`);
  },
  STILL,
);

browserTest(
  'without scripts the article reads, in 2,400 words, and every anchor has its place',
  async ({ page, dist }) => {
    await page.goto(dist);
    assert.equal(await page.locator('.chapter:has(figure figcaption)').count(), 11);
    assert.equal(await page.locator('#the-algorithm .pseudocode li:has(math)').count(), 6);
    await page.getByLabel('Sentence 13: holds').click();
    await page.getByText('Cautious stays robust').waitFor();
    // Closed marks, formulas and the glossary count too.
    const pieces = await page
      .locator('article :is(h2, p, li, figcaption, th, td, pre, summary, .verdict-marks div > b):not(li p)')
      .allTextContents();
    const words = pieces.join(' ').trim().split(/\s+/).length;
    assert.ok(words > 1500 && words <= 2400, `${words} words`);
    await page.getByText('A promise is not progress').waitFor();
    for (const link of await page.locator('a[href^="#"]:not([href="#top"])').all()) {
      assert.equal(await page.locator(await link.getAttribute('href')).count(), 1);
    }
  },
  { javaScriptEnabled: false },
);

import assert from 'node:assert/strict';
import axe from 'axe-core';
import { browserTest, eventually, pixelsOf } from './harness.js';

const SECTIONS = [
  'Step inside',
  'Experiment',
  'Your own learner',
  'Guarantees',
  'Your own models',
  'About',
  'The paper’s study',
  'Lessons',
];

/** Opens each part of the page in turn. */
async function tour(demo, check) {
  const { page } = demo;
  await check('the first screen');
  for (const [tab, text] of [
    ['Step inside', 'Next line'],
    ['Experiment', 'Runs in a study'],
    ['Your own learner', 'What your code is given'],
    ['Check against', 'Yours differs'],
    ['Guarantees', 'Theorem 3'],
    ['Your own models', 'No plan can do better'],
    ['About', 'We are not its authors'],
    ['The paper’s study', 'The paper averages 100 runs'],
    ['Run the paper’s study', 'Finished after'],
    ['Lessons', 'asks you to predict'],
    ['6. When no theory is true', 'half the time'],
    ['More', 'Next event'],
    ['Share', 'Two lines for any page'],
  ]) {
    await (SECTIONS.includes(tab) ? demo.section(tab) : demo.button(tab).filter({ visible: true }).click());
    await demo.sees(text);
    await check(tab);
  }
  await page.keyboard.press('Escape');
  await demo.button('More').click();
  await demo.field('Show the pictures as tables').check();
  await demo.button('Downloads and keys').click();
  await demo.sees('Keyboard');
  await check('the downloads');
  await page.keyboard.press('Escape');
  await page.keyboard.press('c');
  await demo.canvas('grid').press('Enter');
  await demo.sees('(worst)');
  await demo.seek(3000);
  await demo.call((element) => element.setAttribute('preset', 'none'));
  await demo.sees('is not a preset');
  await check('the inspector, the tables, a warning and an error');
}

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
]) {
  browserTest(
    `in the ${colorScheme} theme at ${width} px, axe finds nothing, and nothing scrolls sideways`,
    async ({ page, demo, dist }) => {
      await demo.open(dist, 700);
      assert.ok(
        (await pixelsOf(demo.find('canvas:visible').first(), colorScheme === 'dark' ? 0x5ab0ff : 0x0b63b8)) > 300,
      );
      await page.evaluate(axe.source);
      await tour(demo, async (part) => {
        // The article does not change during the tour, and is most of the work.
        const { violations, passes } = await page.evaluate(
          (exclude) => window.axe.run({ exclude }, { resultTypes: ['violations'] }),
          part === 'the first screen' ? [] : ['article'],
        );
        assert.deepEqual(
          violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
          [],
          part,
        );
        assert.ok(passes.some(({ id }) => id === 'color-contrast'));
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, part);
        const overflowing = (all) => all.filter((box) => box.scrollWidth > box.clientWidth);
        assert.deepEqual(await demo.find('dialog').evaluateAll(overflowing), [], part);
      });
      const clipped = (figures) =>
        figures.filter((figure) => figure.offsetWidth > figure.closest('section').offsetWidth).length;
      if (width === 320) assert.equal(await page.locator('article section > figure').evaluateAll(clipped), 0);
    },
    { colorScheme, viewport: { width, height: 720 } },
  );
}

browserTest('a paused picture follows a change of theme', async ({ page, demo, dist }) => {
  await demo.open(dist, 100);
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), 0x5ab0ff)) > 300));
});

import assert from 'node:assert/strict';
import axe from 'axe-core';
import { browserTest, eventually, pixelsOf } from './harness.js';

const SECTIONS = [
  'Step inside',
  'Experiment',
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

for (const colorScheme of ['light', 'dark']) {
  browserTest(
    `axe finds nothing in the ${colorScheme} theme`,
    async ({ page, demo, dist }) => {
      await demo.open(dist, 700);
      assert.ok((await pixelsOf(demo.canvas('grid'), colorScheme === 'dark' ? 0x5ab0ff : 0x0b63b8)) > 300);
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
      });
    },
    { colorScheme },
  );
}

for (const width of [360, 320]) {
  browserTest(
    `nothing scrolls sideways at ${width} px`,
    async ({ page, demo, dist }) => {
      await demo.open(dist, 700);
      await tour(demo, async (part) => {
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, part);
        assert.deepEqual(
          await demo.find('dialog').evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth)),
          [],
          part,
        );
      });
      const clipped = (figures) =>
        figures.filter((figure) => figure.offsetWidth > figure.closest('section').offsetWidth).length;
      assert.equal(await page.locator('article section > figure').evaluateAll(clipped), 0);
    },
    { viewport: { width, height: 700 } },
  );
}

browserTest('a paused picture follows a change of theme', async ({ page, demo, dist }) => {
  await demo.open(dist, 100);
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), 0x5ab0ff)) > 300));
});

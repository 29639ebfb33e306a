// What readers have set in their own browsers: colours, font size and keyboard layout.

import assert from 'node:assert/strict';
import { Demo, SUB_PATH, browserTest, eventually, html, pixelsOf } from './harness.js';

const [DARK_BLUE, DARK_COIN] = [0x5ab0ff, 0xe0a820];
const LIGHT_HOST = `<script type="module" src="${SUB_PATH}protomdp.js"></script><proto-mdp theme="light"></proto-mdp>`;

async function darkReader(page) {
  await page.addScriptTag({ path: 'node_modules/darkreader/darkreader.js' });
  await page.evaluate(() => window.DarkReader.enable({}));
}

async function forcedDarkTheme(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setAutoDarkModeOverride', { enabled: true });
}

const darkForcedColours = (page) => page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });

for (const darken of [darkReader, forcedDarkTheme, darkForcedColours]) {
  browserTest(
    `under ${darken.name} the pictures take their dark colours, whatever the theme`,
    async ({ page, host }) => {
      const demo = new Demo(page);
      await demo.open((await host({ '/': html(LIGHT_HOST) })).origin, 100);
      await darken(page);
      for (const colour of [DARK_BLUE, DARK_COIN])
        await eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), colour)) > 300));
      const track = await demo.find('.track .done').evaluate((done) => getComputedStyle(done).backgroundColor);
      assert.match(track, /^rgb\(/, 'the timeline is still drawn');
    },
  );
}

browserTest('a chosen button is marked, the prose is larger, and Cyrillic keys work', async ({ page, demo, dist }) => {
  await demo.open(dist, 100);
  const style = (part, name) => part.first().evaluate((part, name) => getComputedStyle(part)[name], name);
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'е', code: 'KeyT' });
  await eventually(async () => assert.equal((await demo.view()).reveal, 'true'));

  await page.emulateMedia({ forcedColors: 'active' });
  await demo.section('Your own models');
  const marks = ['Cautious', 'Best on average'].map((name) => style(demo.button(name), 'outlineStyle'));
  assert.deepEqual(await Promise.all(marks), ['solid', 'none']);

  await session.send('Page.enable');
  await session.send('Page.setFontSizes', { fontSizes: { standard: 24 } });
  await eventually(async () => assert.equal(await style(page.locator('article'), 'fontSize'), '27px'));
  await page.setViewportSize({ width: 360, height: 700 });
  await eventually(async () => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360));
});

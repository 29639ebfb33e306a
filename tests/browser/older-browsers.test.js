// What older browsers lack, simulated in Chromium. engines.test.js runs a real Firefox 115.

import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { ELEMENTS, Figure } from './elements.js';
import { browserTest, eventually, html, tileIn, trueBox } from './harness.js';

test('nothing that is published uses CSS that Safari 16.4 lacks or misreports', () => {
  for (const name of readdirSync('dist').filter((name) => /\.(js|html)$/.test(name)))
    assert.equal(
      readFileSync(`dist/${name}`, 'utf8').match(/light-dark\(|:popover-open|[{;.]zoom\b|[{;}]&[:. ]/)?.[0],
      undefined,
      name,
    );
});

for (const Kind of ELEMENTS) {
  browserTest(
    `${Kind.tag}: enlarged, it is sharp and takes clicks in the right place, with zoom as WebKit had it`,
    async ({ page, host }) => {
      await page.goto((await host({ '/': html(`${Kind.script}<div style="width: 1000px">${Kind.html}`) })).origin);
      const demo = new Kind(page);
      await demo.ready();
      await (Kind === Figure ? demo.button('Enlarge').click() : demo.button('Play').press('f'));
      await page.waitForFunction(() => document.fullscreenElement);
      const box = await eventually(async () => {
        const box = await demo.first.evaluate(trueBox);
        assert.ok(box.width > 1.4 * (await demo.first.evaluate((canvas) => canvas.clientWidth)));
        assert.ok(Math.abs(box.pixels - box.width) <= 2, JSON.stringify(box));
        return box;
      });
      if (Kind === Figure) {
        await page.mouse.click(...tileIn(box, 1, 1));
        assert.match(await demo.settings(), /tile=4\b/);
      } else {
        await page.mouse.click(...tileIn({ ...box, height: 0.8 * box.width }, 2, 2));
        await demo.sees('(2,2)');
      }
    },
    { viewport: { width: 1920, height: 1080 }, flags: ['--disable-blink-features=StandardizedBrowserZoom'] },
  );
}

browserTest(
  'a browser that is too old is told so, and keeps the poster and the article',
  async ({ page, demo, dist }) => {
    // Safari 16.3.
    await page.addInitScript(() => {
      delete window.CompressionStream;
      delete ShadowRoot.prototype.adoptedStyleSheets;
    });
    await page.goto(dist);
    await demo.sees('too old to run the demo. It needs Safari or iOS 16.4, Chrome 111, Firefox 115');
    await demo.sees('Four theories');
    await page.getByText('A promise is not progress').scrollIntoViewIfNeeded();
    await page.locator('proto-figure[name=where-caution-stalls]').getByText('too old').waitFor();
    const versions = /Safari or iOS 16\.4, Chrome 111 or Firefox 115/;
    assert.match(readFileSync('README.md', 'utf8').replaceAll('\n', ' '), versions);
  },
);

browserTest(
  'a tap moves the band, and a swipe on it scrolls the page',
  async ({ page, context, host }) => {
    const body = `<meta name="viewport" content="width=device-width">${Figure.script}<proto-figure name="ruling-out"></proto-figure><p style="height: 2000px">`;
    await page.goto((await host({ '/': html(body) })).origin);
    const figure = new Figure(page);
    await figure.ready();
    const devtools = await context.newCDPSession(page);
    const drag = async (from, to) => {
      const touch = (type, ...ys) =>
        devtools.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x: 20, y })) });
      await touch('touchStart', from);
      for (let step = 1; step <= 10; step++) await touch('touchMove', from + ((to - from) * step) / 10);
      await touch('touchEnd');
    };
    await page.touchscreen.tap(200, 240);
    const tapped = 'tries=9&width=100';
    await eventually(async () => assert.equal(await figure.settings(), tapped));
    await drag(400, 240);
    await page.waitForFunction(() => scrollY > 50);
    assert.equal(await figure.settings(), tapped);
  },
  { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } },
);

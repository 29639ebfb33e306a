// The chart of means, and the teaser that an author puts under a title.

import assert from 'node:assert/strict';
import { Demo, SUB_PATH, browserTest, eventually, html, native } from './harness.js';
import { TEASER } from './manual.js';

const SCRIPT = `<script type="module" src="${SUB_PATH}protomdp.js"></script>`;

browserTest('the teaser has the numbers of protomdp run, and follows a change of scenario', async (t) => {
  const { page, demo, host } = t;
  await page.goto((await host({ '/': html(SCRIPT + TEASER) })).origin);
  await demo.assertTeaser();
  assert.equal(await demo.find('.headline:visible, .ways button:visible, .ways select:visible').count(), 0);
  await demo.openDownloads();
  assert.equal(String(await demo.download('Curves, CSV')), native('run', {}));
  await eventually(() => assert.equal(page.workers().length, 0));

  // The first change is still being averaged when the second comes.
  const scenario = { seed: 4, runs: 13, episodes: 200, agents: ['ucbvi', 'safe-ps'] };
  await demo.call((element) => element.load({ runs: 10_000 }));
  await demo.call((element, scenario) => element.load(scenario).then(() => element.seek(150)), scenario);
  assert.equal(String(await demo.download('Curves, CSV')), native('run', scenario));
  const [, , mean] = native('run', scenario)
    .match(/^ucbvi,150,.*/m)[0]
    .split(',');
  const written = await demo.writing('curves');
  assert.ok(written.includes('expected reward, mean of 13 runs') && written.includes(Number(mean).toFixed(2)));
  assert.ok((await demo.writing('grid')).includes('one of the 13 runs'));
});

browserTest('a loop rests at the end, starts again, and stands still out of sight', async ({ page, demo, host }) => {
  const body = `${SCRIPT}${TEASER.replace(' loop', ' loop panels="curves"')}<div style="height: 3000px"></div>`;
  await page.goto((await host({ '/': html(body) })).origin);
  await demo.averaged();
  assert.equal(await demo.find('canvas:visible').count(), 1);
  await demo.call((element) => element.seek(2900).then(() => element.play()));
  await demo.sees('The means end between');
  assert.equal(await demo.call((element) => element.playing), true);
  await demo.sees('Each curve is a mean over 100 runs.');

  await page.evaluate(() => scrollTo(0, 2000));
  const framesAsked = () =>
    page.evaluate(async () => {
      const { requestAnimationFrame: ask } = window;
      let count = 0;
      window.requestAnimationFrame = (then) => (count++, ask(then));
      for (let frame = 0; frame < 10; frame++) await new Promise(ask);
      window.requestAnimationFrame = ask;
      return count;
    });
  await eventually(async () => assert.equal(await framesAsked(), 0));
  await page.evaluate(() => scrollTo(0, 0));
  await eventually(async () => assert.ok((await framesAsked()) > 5));
});

browserTest('a world that plays in a worker is averaged too, and leaving the view stops the work', async (t) => {
  const { page, demo, host } = t;
  const world = { width: 16, height: 16, prototypes: { kind: 'random', count: 64 } };
  await demo.open((await host({ '/': html(SCRIPT + TEASER) })).origin, 20, { world, episodes: 20, runs: 3 });
  assert.ok((await demo.writing('curves')).includes('expected reward, mean of 3 runs'));
  await demo.call((element, world) => element.load({ world, runs: 10_000 }), world);
  await eventually(() => assert.ok(page.workers().length > 2));
  await demo.choose('Chart', 'regret');
  await eventually(() => assert.equal(page.workers().length, 1));
});

browserTest(
  'on a phone a visitor opens Averages, slips, reloads, goes back, and follows it to the article',
  async ({ page, demo, dist }) => {
    const isPressed = () => demo.button('Averages').getAttribute('aria-pressed');
    await demo.open(dist, 3000);
    await demo.button('Averages').tap();
    await demo.sees('The means end between');
    assert.ok(await demo.canvas('curves').isVisible());
    await demo.chooseWorld('10 random theories');
    await demo.chooseWorld('With a pit');
    await demo.seek(3000);
    await demo.averaged();
    const sentence = await demo.find('.narration').textContent();
    await eventually(() => assert.match(page.url(), /episode=3000.*measure=mean/));
    await page.reload();
    await demo.sees(sentence);
    await demo.button('More').tap();
    await demo.button('Share').tap();
    await demo.button('Save HTML').waitFor();
    await page.goBack();
    await demo.find('dialog').waitFor({ state: 'detached' });
    assert.equal(await isPressed(), 'true');
    await demo.element.getByRole('link', { name: 'How often caution pays' }).tap();
    await page.waitForURL(/#when-caution-pays$/);
    await page.goBack();
    await demo.button('Averages').tap();
    await demo.sees('Only Cautious never played');
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
);

browserTest('example.html has the teaser on its first screen, and its prose drives a figure', async (t) => {
  const { page, dist } = t;
  await page.goto(`${dist}example.html`);
  const [teaser, chart] = [new Demo(page, 'proto-mdp >> nth=0'), new Demo(page, '#random')];
  await teaser.averaged();
  for (const viewport of [
    { width: 1280, height: 800 },
    { width: 390, height: 844 },
  ]) {
    await page.setViewportSize(viewport);
    const { y, height } = await teaser.button('Pause').boundingBox();
    assert.ok(y + height <= viewport.height, `${y + height} of ${viewport.height}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
  }
  await page.getByRole('link', { name: 'the end' }).click();
  await chart.sees('The means end between');
});

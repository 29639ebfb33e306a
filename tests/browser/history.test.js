// The browser's Back button, and addresses that name a place instead of a state.

import assert from 'node:assert/strict';
import { browserTest, eventually, html } from './harness.js';

const sectionIs = (demo, name) => eventually(async () => assert.equal((await demo.view()).section, name));

browserTest('Back closes an open section and keeps the run, and then leaves', async ({ page, demo, host }) => {
  const { origin, dist } = await host({ '/before': html('<p>Before') });
  await page.goto(`${origin}before`);
  await demo.open(dist, 40);
  await demo.section('Guarantees');
  await demo.section('Experiment');
  await demo.call((element) => element.load({ seed: 77 }).then(() => element.seek(90)));
  await eventually(() => assert.match(page.url(), /episode=90&section=experiment/));

  await page.goBack();
  await sectionIs(demo, undefined);
  assert.deepEqual([(await demo.scenario()).seed, await demo.episode()], [77, 90]);
  await eventually(() => assert.match(page.url(), /episode=90&s=/));
  await page.goForward();
  await sectionIs(demo, 'experiment');

  // Closing a section by hand takes its entry away too.
  await demo.call((element) => (element.section = ''));
  await eventually(async () => assert.equal(await page.evaluate(() => history.state.section), ''));
  await page.goBack();
  // The page may rewrite its address as it leaves, which Playwright takes for the end of going back.
  await page.getByText('Before', { exact: true }).waitFor();
  assert.equal(page.url(), `${origin}before`);
});

browserTest(
  'the article’s links open the Lab, and Back returns to them',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await page.getByRole('navigation').getByRole('link', { name: 'The race' }).click();
    await page.locator('proto-figure[name=the-hospital] .figure-body').waitFor();
    const link = page.getByRole('link', { name: 'check the theorems' });
    const isInView = (element) => {
      const { top } = element.getBoundingClientRect();
      return top >= 0 && top < innerHeight;
    };
    await link.click();
    await eventually(async () => assert.ok(await demo.find('.guarantees > h2').evaluate(isInView)));
    await page.goBack();
    await sectionIs(demo, undefined);
    await eventually(async () => assert.ok(await link.evaluate(isInView)));
  },
  { reducedMotion: 'reduce' },
);

browserTest('a reload keeps the run even if the browser loses the entry’s state', async ({ page, demo, dist }) => {
  await page.addInitScript(() => history.replaceState(null, '', location.pathname));
  await demo.open(dist);
  await demo.call((element) => element.load({ seed: 77 }));
  await page.waitForFunction(() => history.state?.visit);
  await page.reload();
  await demo.ready();
  await eventually(async () => assert.equal((await demo.scenario()).seed, 77));
});

browserTest('an anchor is not a damaged link, and Back from one keeps the run', async ({ page, demo, dist }) => {
  await demo.open(`${dist}#the-promise`, 25, { seed: 6 });
  assert.equal(await demo.find('.alert').textContent(), '');
  await page.evaluate(() => scrollTo(0, 0));
  await demo.seek(26);
  await eventually(() => assert.match(page.url(), /episode=26/));
  await page.evaluate(() => (location.hash = 'ruling-out'));
  await demo.seek(60);
  await page.goBack();
  await eventually(() => assert.match(page.url(), /episode=60/));
  assert.deepEqual([(await demo.scenario()).seed, await demo.episode()], [6, 60]);
});

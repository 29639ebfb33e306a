import assert from 'node:assert/strict';
import { browserTest, eventually, native, nativeTrace, pause, pixelsOf } from './harness.js';

const withoutLastColumn = (csv) => String(csv).replace(/,[^,\n]*\n/g, '\n');

browserTest(
  'the paper’s study runs, downloads what the command line gives, and follows a slider',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await demo.section('The paper’s study');
    await demo.button('Run the paper’s study').click();
    await demo.sees('Finished after 400 runs. Of 22 comparisons');
    const chart = demo.find('.chart').nth(2);
    assert.ok((await pixelsOf(chart.locator('canvas'), 0x0b63b8)) > 300);

    const scenario = JSON.parse(await demo.download('Scenario', chart));
    assert.deepEqual([scenario.world.prototypes, scenario.runs], [{ kind: 'random', count: 4 }, 100]);
    assert.ok(withoutLastColumn(await demo.download('CSV', chart)) === native('run', scenario));
    const svg = String(await demo.download('SVG', chart));
    const parsed = await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('metadata').textContent,
      svg,
    );
    assert.deepEqual(JSON.parse(parsed), scenario);
    assert.match(svg, /mean of 100 runs; bands: 95% confidence/);
    const png = await demo.download('PNG', chart);
    assert.deepEqual([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ['PNG', 2160, 1350]);

    const picture = () => chart.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    for (const change of [
      () => demo.field('Logarithmic episodes').check(),
      () => demo.field('Show').selectOption('downside'),
    ]) {
      const before = await picture();
      await change();
      await eventually(async () => assert.notEqual(await picture(), before));
    }

    const verdict = () =>
      demo.element
        .getByRole('row', { name: /RPO-AAS learns faster than UCBVI/ })
        .locator('td')
        .nth(1)
        .textContent();
    assert.notEqual(await verdict(), 'holds');
    for (const scale of ['0.9', '0.7', '0.5', '0.25']) await demo.field('Radius scale, slider').fill(scale);
    await demo.sees('Finished after 400 runs');
    assert.equal(await verdict(), 'holds');
    await demo.sees('RPO-AAS’s guarantee no longer applies');
    assert.ok(
      withoutLastColumn(await demo.download('CSV', chart)) === native('run', { ...scenario, radius_scale: 0.25 }),
    );
  },
);

browserTest('a study of one’s own can be cancelled, keeps its runs, and runs again', async ({ demo, dist }) => {
  await demo.open(dist, 0, { runs: 1e6, episodes: 500, agents: ['rpo-aas', 'safe-ps'] });
  await demo.section('The paper’s study');
  await demo.button('Study the scenario on screen').click();
  await demo.sees(/^[1-9][\d,]* of 1,000,000 runs/);
  await demo.button('Cancel').click();
  await demo.sees('Stopped after');
  const count = await demo.find('.count').textContent();
  await pause(300);
  assert.equal(await demo.find('.count').textContent(), count);
  const scenario = JSON.parse(await demo.download('Scenario'));
  assert.equal(scenario.runs.toLocaleString('en-US'), count.split(' ')[0]);
  assert.ok(withoutLastColumn(await demo.download('CSV')) === native('run', scenario));

  await demo.call((element) => element.load({ runs: 12, episodes: 50 }));
  await demo.sees('These results are for earlier settings');
  await demo.button('Study the scenario on screen').click();
  await demo.sees('Finished after 12 runs');
});

browserTest('cancel does not wait for a very long run', async ({ page, demo, dist }) => {
  await demo.open(dist, 0, { world: { width: 64, height: 64 }, episodes: 1e6 });
  await demo.section('The paper’s study');
  await demo.button('Study the scenario on screen').click();
  await demo.sees('0 of 100 runs');
  await demo.button('Cancel').click();
  await demo.sees('Stopped after 0 runs');
  await eventually(() => assert.equal(page.workers().length, 2));
});

browserTest(
  'the headless API gives the native numbers in Node, and with any number of workers',
  async ({ page, demo, dist }) => {
    const scenario = { runs: 23, episodes: 40, agents: ['safe-ps', 'ucbvi'] };
    const headless = await import('../../dist/headless.js');
    assert.deepEqual(await headless.trace(scenario, { run: 3 }), nativeTrace(scenario, '--run', '3'));
    await assert.rejects(headless.validate({ runs: 0 }), /^Error: runs: must be/);
    await assert.rejects(headless.study({ runs: 1e6 }, { signal: AbortSignal.timeout(50) }), { name: 'TimeoutError' });
    const files = { 'm.csv': 'idstatefrom,idaction,idstateto,probability,reward\n0,0,0,1,2' };
    assert.equal(
      (await headless.trace({ world: { kind: 'table', models: 'm.csv', horizon: 4 }, episodes: 1 }, { files }))[0]
        .optimal,
      8,
    );

    const rows = await headless.study(scenario);
    const printed = native('run', scenario).trimEnd().split('\n').slice(1);
    assert.deepEqual(
      rows.map((row) => Object.values(row).slice(1, -1)),
      printed.map((line) =>
        line
          .split(',')
          .slice(1)
          .map((cell) => (cell ? Number(cell) : null)),
      ),
    );
    await demo.open(dist);
    for (const workers of [0, 1, 3]) {
      assert.deepEqual(
        await page.evaluate(
          async ([scenario, workers]) => (await import('./headless.js')).study(scenario, { workers }),
          [scenario, workers],
        ),
        rows,
      );
    }
  },
);

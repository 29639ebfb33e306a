import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { browserTest, eventually, native, nativeTrace, pause, pixelsOf, scratch } from './harness.js';

const nativeColumns = (csv) => String(csv).replace(/^((?:[^,\n]*,){8}[^,\n]*),.*$/gm, '$1');

const FINISHED = 'Finished after 2,000 runs. Of the paper’s 13 sentences';
const pictureOf = (chart) => chart.locator('canvas').evaluate((canvas) => canvas.toDataURL());

/** The verdicts that `protomdp figures` gives on the sentences. */
function nativeVerdicts(...flags) {
  const command = ['figures', '--out', scratch, ...flags];
  const printed = execFileSync(process.env.PROTOMDP ?? 'target/debug/protomdp', command, { encoding: 'utf8' });
  return [...printed.matchAll(/^\| \d+ \| .*? \| \*\*(.*?)\*\*/gm)].map(([, verdict]) => verdict);
}

browserTest('the paper’s study agrees with the command line, and follows a slider', async ({ page, demo, dist }) => {
  // As after a lesson that leaves two agents on screen.
  await demo.open(dist, 0, { agents: ['rpo-aas', 'nrpo-npc'] });
  await demo.section('The paper’s study');
  await demo.button('Run the paper’s study').click();
  await demo.sees(FINISHED);
  const verdicts = await demo.find('summary .verdict > :nth-child(2)').allTextContents();
  assert.deepEqual(
    verdicts.map((verdict) => verdict.replace('\u00a0', ' ')),
    nativeVerdicts(),
  );
  assert.equal(await demo.find('.flipped').count(), 0);
  const chart = demo.find('.chart').nth(2);
  assert.ok((await pixelsOf(chart.locator('canvas'), 0x0b63b8)) > 100);

  const scenario = JSON.parse(await demo.download('Scenario', chart));
  assert.deepEqual([scenario.world.prototypes, scenario.runs], [{ kind: 'random', count: 4 }, 100]);
  assert.ok(nativeColumns(await demo.download('CSV', chart)) === native('run', scenario));
  const svg = String(await demo.download('SVG', chart));
  const parsed = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('metadata').textContent,
    svg,
  );
  assert.deepEqual(JSON.parse(parsed), scenario);
  assert.ok(svg.includes('shortfall from optimal') && svg.includes('mean of 100 runs') && !svg.includes('Differs'));
  const png = await demo.download('PNG', chart);
  assert.deepEqual([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ['PNG', 2160, 1350]);

  for (const change of [
    () => demo.field('Show the runs of').selectOption('ucbvi'),
    () => demo.button('The paper’s view').click(),
    () => demo.field('Logarithmic axis').check(),
    () => demo.button('Below the first promise').click(),
    () => demo.field('Logarithmic axis').uncheck(),
    () => demo.button('Shortfall').click(),
  ]) {
    const before = await pictureOf(chart);
    await change();
    await eventually(async () => assert.notEqual(await pictureOf(chart), before));
  }

  await demo.find('.verdicts summary').nth(8).click();
  await demo.sees('Shaded: walks 1–400.');
  await demo.find('.verdicts summary').nth(2).click();
  const part = demo.element.getByRole('button', { name: /^d\s*Cautious earns more than From scratch/ });
  await part.click();
  await demo.sees('Mean shortfall from optimal: Cautious against From scratch');
  const evidence = demo.find('.evidence .chart');
  await demo.sees('Shaded: walks 1–1,000');
  const before = await pictureOf(evidence);

  for (const scale of ['90', '70', '50', '25']) await demo.field('Width of the band, %, slider').fill(scale);
  await demo.sees('Differs from the paper: Cautious’s band × 0.25.');
  await demo.sees(FINISHED);
  assert.match(await part.locator('.verdict.flipped').textContent(), /holds.*was: depends on the reading/);
  assert.notEqual(await pictureOf(evidence), before);
  await demo.sees('Cautious’s promise no longer applies');
  const saving = page.waitForEvent('download');
  const csv = await demo.download('CSV', chart);
  assert.match(String(csv), /,below_floor,truth\n.*,"one theory, drawn for each run"\n/);
  assert.ok(nativeColumns(csv) === native('run', { ...scenario, radius_scale: 0.25 }));
  assert.equal((await saving).suggestedFilename(), 'random-4-radius-0.25.csv');
  assert.match(String(await demo.download('SVG', chart)), /Differs from the paper: RPO-AAS’s radius × 0.25/);

  await page.setViewportSize({ width: 320, height: 640 });
  const overflows = (list) =>
    [...list.querySelectorAll('.line > *, table')].filter(
      (cell) => cell.getBoundingClientRect().right > innerWidth || cell.scrollWidth > cell.clientWidth + 1,
    ).length;
  assert.equal(await demo.find('.verdicts').evaluate(overflows), 0);
});

browserTest('a click puts a study’s worst run in the player', async ({ demo, dist }) => {
  const scenario = { runs: 7, episodes: 300, agents: ['ucbvi'] };
  await demo.open(dist, 0, scenario);
  await demo.section('The paper’s study');
  await demo.button('Study the scenario on screen').click();
  await demo.sees('Finished after 7 runs');
  const ends = [0, 1, 2, 3, 4, 5, 6].map((run) => nativeTrace(scenario, '--run', String(run)).at(-1));
  const worst = ends.reduce((worst, end) => (end.regret > worst.regret ? end : worst));
  assert.notEqual(worst, ends[0]);
  await demo.button(`worst: ${Math.round(worst.regret)}`).click();
  await eventually(async () => assert.equal((await demo.view()).run, String(ends.indexOf(worst))));
  await demo.seek(300);
  assert.deepEqual((await demo.snapshot()).agents.ucbvi, worst);
  await demo.sees('Finished after 7 runs');
});

browserTest('each guarantee opens with a sentence and a picture of the run', async ({ demo, dist }) => {
  await demo.open(dist, 3000, 'fixed-gap-4');
  await demo.section('Guarantees');
  await demo.sees('Theorem 3');
  const pictures = demo.find('.guarantees h3 + p + .bars');
  assert.equal(await pictures.count(), 4);
  const regret = Math.round((await demo.snapshot()).agents['rpo-aas'].regret).toLocaleString('en-US');
  assert.equal(await pictures.nth(1).locator('b').last().textContent(), regret);
  const widths = await pictures
    .nth(1)
    .locator('i')
    .evaluateAll((bars) => bars.map((bar) => bar.offsetWidth));
  assert.ok(widths[0] > widths[1] && widths[1] > widths[2] && widths[2] > 2);
});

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
  assert.ok(nativeColumns(await demo.download('CSV')) === native('run', scenario));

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

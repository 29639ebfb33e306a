import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Demo, browserTest, eventually, snapshotAt } from './harness.js';

const everything = async (demo) => [
  await demo.scenario(),
  await demo.view(),
  await demo.snapshot(),
  await demo.picture('grid'),
];
const linkTo = (scenario, fields = 'v=1') => `#${fields}&s=${gzipSync(JSON.stringify(scenario)).toString('base64url')}`;
const file = (name, buffer) => ({ name, mimeType: 'application/json', buffer });

browserTest(
  'a link restores the scenario, the step and the view, and so does a reload',
  async ({ page, context, demo, dist }) => {
    await demo.open(dist, 123, { seed: 9, delta: 0.1 + 0.2, agents: ['safe-ps', 'ucbvi'] });
    await demo.section('Step inside');
    await demo.button('Line back').click();
    for (const key of ['t', 'a', 'o', 'c']) await page.keyboard.press(key);
    await demo.sees('Q with its bonus');
    const before = await everything(demo);
    await demo.button('Share').click();

    const other = new Demo(await context.newPage());
    await other.page.goto(await demo.field('Link').inputValue());
    await other.sees('Q with its bonus');
    await eventually(async () => assert.deepEqual(await everything(other), before));

    await page.reload();
    await demo.sees('Q with its bonus');
    await eventually(async () => assert.deepEqual(await everything(demo), before));
  },
);

browserTest(
  'the address follows the reader, and a reload during playback goes on from there',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 1500, { seed: 5, episodes: 1e6 });
    await eventually(() => assert.match(page.url(), /#v=1&episode=1500&s=/));
    await demo.button('Play').click();
    await eventually(async () => assert.ok((await demo.episode()) > 1520));
    await page.reload();
    await demo.button('Pause').click();
    assert.ok((await demo.episode()) > 1520);
    assert.equal((await demo.scenario()).seed, 5);
    // Reloading is no step of its own.
    assert.equal(await demo.call((element) => element.save({ session: true }).undo.length), 1);
  },
);

browserTest('a damaged or too-new link says so, and offers the default', async ({ page, demo, dist }) => {
  const cases = [
    [linkTo({ seed: 2 }).slice(0, -5), 'cut short or altered'],
    ['#v=1&episode=3', 'part of it is missing'],
    [linkTo({}, 'v=1&episode=soon'), 'its “episode” cannot be read'],
    [linkTo({}, 'v=2'), 'made by a newer protomdp'],
    [linkTo({ version: 2 }), 'saved by a newer protomdp'],
    [linkTo({ delta: 3 }), 'delta: must be'],
    [linkTo({ padding: ' '.repeat(5e6) }), 'This link is damaged'],
  ];
  for (const [link, cause] of cases) {
    await page.goto('about:blank');
    await page.goto(dist + link);
    await demo.sees(cause);
    await demo.button('Play the default').waitFor();
  }
  await demo.button('Play the default').click();
  await demo.button('Pause').waitFor();

  await demo.call((element) => element.load({ seed: 8 }));
  await page.evaluate(() => (location.hash = 'v=1&s=AAAA'));
  await demo.sees('This link is damaged');
  assert.equal((await demo.scenario()).seed, 8);
  await demo.chooseWorld('4 random theories');
  await demo.find('.alert').waitFor({ state: 'hidden' });
});

browserTest('scenarios save to files and open from them, in UTF-16 too', async ({ demo, dist }) => {
  await demo.open(dist, 0, { seed: 4, early_stop: 0.5 });
  const saved = await demo.scenario();
  await demo.button('Share').click();
  const text = String(await demo.download('Save file'));
  assert.deepEqual(JSON.parse(text), saved);

  await demo.call((element) => element.load('random-4'));
  await demo.field('Scenario file').setInputFiles(file('s.json', Buffer.from(`\ufeff${text}`, 'utf16le')));
  await eventually(async () => assert.deepEqual(await demo.scenario(), saved));
  await demo.field('Scenario file').setInputFiles(file('bad.json', Buffer.from('{"seeds": 1}')));
  await demo.sees('unknown field "seeds"');
  assert.deepEqual(await demo.scenario(), saved);
});

browserTest('links and files of format 1 replay their traces', async ({ page, demo, dist }) => {
  const sample = (name) => readFileSync(`tests/format-1/${name}`, 'utf8');
  const samples = JSON.parse(sample('links.json'));
  assert.equal(samples.length, 4);
  for (const { name, link, view } of samples) {
    const trace = sample(`${name}.jsonl`)
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    const assertReplays = async (episode) => {
      const { agents } = await demo.snapshot();
      for (const line of Object.values(snapshotAt(trace, episode).agents))
        assert.deepEqual({ ...agents[line.agent], ...line }, agents[line.agent]);
    };
    await page.goto('about:blank');
    await page.goto(`${dist}#${link}`);
    await demo.ready();
    assert.deepEqual(await demo.view(), view);
    await assertReplays(120);
    await demo.call((element, json) => ((element.scenario = json), element.seek(400)), sample(`${name}.json`));
    await assertReplays(400);
  }
});

browserTest('the run’s curves download with the scenario that reproduces them', async ({ demo, dist }) => {
  await demo.open(dist, 2500, { seed: 3 });
  await demo.openDownloads();
  const rows = String(await demo.download('Curves, CSV'))
    .trimEnd()
    .split('\n');
  assert.equal(rows.length, 1 + 4 * 2500);
  assert.equal(Number(rows.at(-1).split(',')[4]), (await demo.snapshot()).agents.ucbvi.regret);
  assert.deepEqual(
    JSON.parse(String(await demo.download('Curves, SVG')).match(/<metadata>(.*)<\/metadata>/)[1]),
    await demo.scenario(),
  );
});

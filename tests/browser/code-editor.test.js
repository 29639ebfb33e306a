// Writing, racing, keeping and sharing the reader's own learner.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { study, trace } from '../../dist/headless.js';
import { codeOf, logs, openEditor, raced, run, write, yours } from './code-editor.js';
import { Demo, SUB_PATH, browserTest, eventually, html, pixelsOf } from './harness.js';
import { TABLE, example, filledIn, imported, planning, played } from './learners.js';

const YOURS = 0x101010;
const codeIn = (link) =>
  JSON.parse(gunzipSync(Buffer.from(new URLSearchParams(new URL(link).hash).get('c'), 'base64url')));

for (const [device, options] of [
  ['with a mouse', {}],
  ['on a phone', { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true }],
]) {
  browserTest(
    `a student does the homework ${device}, with mistakes, a reload and Back`,
    async ({ page, demo, dist, requests }) => {
      const press = (name) => demo.button(name)[options.hasTouch ? 'tap' : 'click']();
      await demo.open(dist, 10);
      await demo.section('Guarantees');
      await demo.sees('Theorem 3');
      const hasEditor = () => requests.some(({ body }) => /cm-content|BLANK 1/.test(body));
      assert.ok(!hasEditor());
      await openEditor(demo);
      assert.ok(hasEditor());

      await demo.field('Start from').selectOption('rpo-aas');
      await press('Check against');
      await demo.sees('Yours differs from Cautious at walk 1, move 1, state 0 at (0,0).');

      // These keys are also the player's shortcuts.
      await demo.find('.cm-content').press('ControlOrMeta+Home');
      await page.keyboard.type('let s = ;\n');
      await press('Run');
      await demo.sees('Line 1. Syntax error: Unexpected token.');
      assert.equal(await demo.find('.cm-lintRange-error').textContent(), 'let s = ;');
      assert.deepEqual([await demo.episode(), (await demo.scenario()).seed], [1, 3]);

      await write(demo, filledIn(1.1));
      await press('Check against');
      await demo.sees('Yours differs from Cautious at walk 219, move 1');
      await demo.sees('B 1.0462');
      await eventually(async () => assert.equal(await demo.episode(), 219));
      await press('Step inside that moment');
      await demo.sees('Walk 219: work back to move 1');
      await demo.sees('“up” wins, with 1.78 against 1.62');
      await page.goBack();
      await eventually(async () => assert.equal((await demo.view()).section, undefined));
      assert.equal(await codeOf(demo), undefined);

      await page.reload();
      await demo.ready();
      await openEditor(demo);
      assert.equal(await codeOf(demo), filledIn(1.1));
      await write(demo, filledIn());
      await press('Check against');
      await demo.sees('Yours agrees with Cautious, ties aside, for 3,000 walks.');
      await demo.sees('This run would have caught a radius 10% too wide');
      await demo.find('.cm-content').press('Space');
      await demo.sees('The code has changed since this check.');
      await demo.find('.cm-content').press('Backspace');
      await press('Run');
      await demo.sees('Yours: 307');
      for (const episode of [218, 219, 1]) {
        await demo.seek(episode);
        const { agents } = await demo.snapshot();
        assert.deepEqual(played(agents.yours), played(agents['rpo-aas']));
      }

      const saved = await demo.download('Save code');
      assert.equal(String(saved), filledIn());
      await demo.field('Start from').selectOption('fixed-plan');
      await press('Run');
      await demo.sees('First move: { state: 0, action: 0,');
      await demo.field('Start from').selectOption('earlier-1');
      assert.equal(await codeOf(demo), filledIn());
      await press('Stop');
      await eventually(async () => assert.equal(await yours(demo), undefined));
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
    },
    options,
  );
}

browserTest(
  'Yours is in the chart, side by side and the means, and follows to a map and a table',
  async ({ demo, dist }) => {
    const learner = await imported(example('thompson'));
    await demo.open(dist, 0, { episodes: 200, runs: 6 });
    await openEditor(demo);
    await demo.button('Run').click();
    await demo.sees('Regret by walk 200');
    assert.ok((await pixelsOf(demo.canvas('curves'), YOURS, { right: 0.7, tolerance: 5 })) > 300);
    assert.ok((await demo.writing('learners')).includes('Yours'));

    await demo.button('Averages').click();
    await demo.averaged();
    assert.ok((await demo.writing('curves')).includes('Yours'));
    await demo.openDownloads();
    const rows = String(await demo.download('Curves, CSV'))
      .trimEnd()
      .split('\n')
      .slice(1);
    await demo.page.keyboard.press('Escape');
    assert.deepEqual(
      rows.map((row) => row.split(',')).map(([agent, , reward]) => [agent, Number(reward)]),
      (await study(await demo.scenario(), { learner })).map((row) => [row.agent, row.expected_reward]),
    );
    await demo.button('Averages').click();

    // The last is heavy enough to be played in a worker.
    const heavy = { world: { width: 24, height: 24, prototypes: { kind: 'random', count: 24 } }, episodes: 30 };
    for (const scenario of [{ world: { rows: ['S.', 'HG'], horizon: 5 }, episodes: 50 }, TABLE, heavy]) {
      await demo.call((element, scenario) => element.load(scenario).then(() => element.seek(25)), scenario);
      await raced(demo);
      const lines = await trace(scenario, { learner });
      assert.deepEqual(
        await yours(demo),
        lines.find(({ agent, episode }) => agent === 'yours' && episode === 25),
      );
      assert.equal((await demo.view()).watch, 'yours');
    }
  },
);

browserTest('a link or a file shows its code, and runs none of it until asked', async ({ page, demo, dist }) => {
  const theirs = planning('if (episode === 1) console.log("it ran")');
  await demo.open(dist, 7);
  await openEditor(demo);
  await run(demo, theirs);
  await logs(demo, 'it ran');
  await demo.button('Lab').click();
  await demo.button('Share').click();
  const link = await demo.find('dialog :is(textarea, input)').first().inputValue();
  await page.keyboard.press('Escape');
  await openEditor(demo);
  await run(demo, example('thompson').replace('Thompson', 'My own'));
  await demo.sees('Yours: ');
  const own = await codeOf(demo);

  // In the tab where other code has been given leave to run, and in a new one.
  for (const open of [
    () => page.evaluate((link) => (location.href = link), link),
    () => page.goto('about:blank').then(() => page.goto(link)),
  ]) {
    await open();
    await demo.sees('nothing runs until you press Run');
    await demo.call((element) => element.load({ seed: 9 }).then(() => element.seek(3000)));
    assert.deepEqual([await codeOf(demo), await yours(demo)], [theirs, undefined]);
    assert.equal(await demo.find('.console pre').textContent(), '');
  }
  await demo.field('Start from').selectOption('earlier-1');
  assert.equal(await codeOf(demo), own);

  const file = (buffer) => ({ name: 'theirs.js', mimeType: 'text/javascript', buffer });
  await demo
    .field('A learner’s file')
    .setInputFiles(file(Buffer.from(`\ufeff${theirs.replaceAll('\n', '\r\n')}`, 'utf16le')));
  await demo.sees('nothing runs until you press Run');
  await demo.field('A learner’s file').setInputFiles(file(Buffer.alloc(500_000, 32)));
  await demo.sees('theirs.js is too long');
  assert.deepEqual([await codeOf(demo), await yours(demo)], [theirs, undefined]);
  await demo.button('Run').click();
  await logs(demo, 'it ran');
});

browserTest(
  'Run outlasts a change of world, and a second tab does not destroy the first’s code',
  async ({ context, demo, dist }) => {
    await demo.open(dist);
    await openEditor(demo);
    const other = new Demo(await context.newPage());
    await other.open(`${dist}embed.html?panels=all`);
    await openEditor(other);

    const own = planning('// Mine');
    await write(demo, own);
    await demo.call((element) => {
      element.shadowRoot.querySelector('.yours .primary').click();
      element.scenario = { episodes: 40 };
    });
    await demo.sees('Regret by walk 40');

    await write(other, '// Another tab’s.');
    await other.field('Start from').selectOption('earlier-1');
    assert.equal(await codeOf(other), own);
  },
);

browserTest('in an embed, edits to a link’s code survive a reload', async ({ page, demo, dist }) => {
  await demo.open(dist);
  await openEditor(demo);
  await write(demo, '// Start here.');
  await eventually(async () => assert.equal(codeIn(page.url()), '// Start here.'));
  const link = `${dist}embed.html?panels=all${new URL(page.url()).hash}`;
  await page.evaluate(() => localStorage.clear());
  await page.goto(link);
  await demo.sees('nothing runs until you press Run');
  await write(demo, '// My answer.');
  await page.reload();
  await demo.sees('// My answer.');
});

browserTest('offline.html has the editor, and standalone.js only shows a link’s code', async ({ page, demo, host }) => {
  await demo.open(pathToFileURL(resolve('dist/offline.html')).href, 0, { episodes: 50 });
  await openEditor(demo);
  await demo.button('Run').click();
  await demo.sees('Regret by walk 50');
  const state = await demo.call((element) => element.save());

  assert.ok(!readFileSync('dist/standalone.js', 'utf8').includes('cm-content'));
  const markup = `<script src="${SUB_PATH}standalone.js"></script><proto-mdp panels="all"></proto-mdp>`;
  await page.goto((await host({ '/': html(markup) })).origin);
  await demo.call((element, state) => element.restore(state), state);
  await demo.sees('leaves the code editor out');
  await demo.sees('Thompson sampling: in each layer');
});

// The reader's own learner: in the Lab, in its sandbox, and through headless.js.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { check, study, trace } from '../../dist/headless.js';
import {
  Demo,
  SUB_PATH,
  browserTest,
  eventually,
  html,
  native,
  nativeTrace,
  pixelsOf,
  scratch,
  text,
} from './harness.js';
import { example, filledIn, imported, planning, played } from './learners.js';
import { blocksUnder } from './manual.js';

const YOURS = 0x101010;
const TABLE = {
  world: { models: { name: 'm.csv', text: readFileSync('examples/illustrative-screening.csv', 'utf8') }, horizon: 4 },
  episodes: 300,
};

const codeOf = (demo) => demo.call((element) => element.save().view.code);
const codeIn = (link) =>
  JSON.parse(gunzipSync(Buffer.from(new URLSearchParams(new URL(link).hash).get('c'), 'base64url')));
const yours = async (demo) => (await demo.snapshot()).agents.yours;
const logs = (demo, text) => demo.find('.console').getByText(text).waitFor();
const raced = (demo) => eventually(async () => assert.ok(await yours(demo)));

async function openEditor(demo) {
  await demo.section('Your own learner');
  await demo.find('.cm-content').waitFor();
}

async function write(demo, code) {
  await demo.find('.cm-content').press('ControlOrMeta+a');
  await demo.find('.cm-content').evaluate((box, code) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', code);
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, code);
  assert.equal(await codeOf(demo), code);
}

async function run(demo, code) {
  await write(demo, code);
  await demo.button('Run').click();
}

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
      const hasEditor = () => requests.some(({ body }) => String(body).includes('cm-content'));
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

browserTest('each mistake is told with its place, and leaves the code and the scenario', async ({ demo, dist }) => {
  await demo.open(dist, 7, { runs: 3 });
  await openEditor(demo);
  const scenario = await demo.scenario();
  for (const [code, told] of [
    [planning('if (episode > 4) world.nothing.here'), /^Line 4\. Your learner, in plan\(5\): TypeError: .*'here'/],
    [planning('const f = () => f() + 1; f()'), /^Line 4\. .* RangeError/],
    [planning('throw "<b>up</b>"'), 'it threw <b>up</b>'],
    [
      planning('policy[2][1] = NaN'),
      'policy[2][1], the action in layer 2 for state 6 at (1,1), must be 0 or 1, not NaN.',
    ],
    [planning('policy[3].pop()'), 'state 15 at (0,3) has none'],
    [planning('return'), 'not undefined'],
    [planning('return Promise.resolve(policy)'), 'not a promise'],
    ['export default () => ({})', 'must return { plan(episode), observe(moves) }'],
    ['export default 3', 'the default export is not a function'],
    ['(world) => {}', 'Put “export default” before'],
    ['\nimport x from "y"', 'Line 2. A learner imports nothing'],
  ]) {
    await run(demo, code);
    await demo.find('.messages > .problem').getByText(told).waitFor();
    assert.deepEqual([await codeOf(demo), await demo.scenario(), await demo.episode()], [code, scenario, 7]);
  }

  // Run 0 is the one on screen, so only the means meet this mistake.
  await run(demo, planning('if (episode === 1) console.log(world.seed)'));
  const seed = (await demo.find('.console pre:not(:empty)').textContent()).trim();
  await run(demo, planning(`if (world.seed !== ${seed}) throw new Error('elsewhere')`));
  await demo.sees('Regret by');
  await demo.button('Averages').click();
  await demo.sees(/Line 4\. Your learner, in plan\(1\) of run \d: Error: elsewhere/);
  await demo.averaged();
  assert.ok(!(await demo.writing('curves')).includes('Yours'));
  await demo.button('Averages').click();

  await demo.call((element) =>
    element.load({ world: { width: 64, height: 64, prototypes: { count: 100 } }, episodes: 5 }),
  );
  await demo.button('Run').click();
  await demo.sees('This world is too large to hand to your learner');
});

browserTest('an endless loop is stopped, by Stop or by itself, while the page goes on', async ({ demo, dist }) => {
  await demo.open(dist, 7);
  await openEditor(demo);
  await run(demo, planning('console.log("walk", episode); while (episode === 2);'));
  await logs(demo, 'walk 2');
  await demo.button('Stop').click();
  await demo.sees('Press Run');
  assert.equal(await demo.find('iframe').count(), 0);

  await run(demo, planning('const again = async () => { for (;;) await 0; }; if (episode === 1) again()'));
  await demo.button('Step').click();
  assert.equal(await demo.episode(), 8);
  await demo.sees('or later: it gave no answer for 5 seconds');

  await run(demo, planning('console.log(episode, new Map([[1, Infinity]]))'));
  await demo.sees('Regret by');
  const lines = (await demo.find('.console pre').textContent()).trimEnd().split('\n');
  assert.deepEqual(
    [lines[0], ...lines.slice(1000)],
    ['1 Map (1) {1 => Infinity}', 'Only the first 1000 lines are shown.'],
  );
});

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
  'the code has no way to the page, its storage or the network, nor to the referee beside it',
  async ({ page, demo, host, requests }) => {
    const { dist, origin } = await host({ '/probe': text('') });
    await demo.open(dist, 0, { episodes: 2 });
    await openEditor(demo);
    await run(
      demo,
      planning(`if (episode > 1) return policy;
      const names = 'window document parent self postMessage localStorage indexedDB caches navigator fetch XMLHttpRequest WebSocket importScripts Worker WebAssembly setTimeout';
      console.log('there:', names.split(' ').filter((name) => name in globalThis));
      const patches = [[Uint8Array.prototype, 'subarray'], [Object.prototype, 'detached'], [Array.prototype, 'push'], [globalThis, 'Uint8Array'], [[][Symbol.iterator]().__proto__, 'next']];
      console.log('patched:', patches.filter(([object, name]) => Reflect.defineProperty(object, name, { value: () => {} })).length);
      console.log(Object.keys(world).join(' '));
      import('${origin}probe').then(() => console.log('fetched'), () => console.log('refused'))`),
    );
    await logs(demo, 'refused');
    assert.deepEqual((await demo.find('.console pre').textContent()).trimEnd().split('\n'), [
      'there: []',
      'patched: 0',
      'layers prototypes start final episodes delta radius_scale bonus_scale early_stop seed random',
      'refused',
    ]);
    assert.deepEqual(
      requests.filter(({ path }) => path === '/probe'),
      [],
    );
    assert.equal(
      await page
        .frames()
        .at(-1)
        .evaluate(() => origin),
      'null',
    );
  },
  { expected: /Content Security Policy/ },
);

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

test('headless.js and the command line race and check a learner alike', async () => {
  const file = join(scratch, 'learner.js');
  const command = ['--learner', `node examples/play.js ${file}`];
  writeFileSync(file, filledIn());
  const learner = await imported(filledIn());
  for (const scenario of [
    { episodes: 500, runs: 3 },
    { ...TABLE, runs: 2 },
  ]) {
    const lines = await trace(scenario, { learner, run: 1 });
    assert.deepEqual(lines, nativeTrace(scenario, '--run', '1', ...command));
    const of = (id) => lines.filter(({ agent }) => agent === id).map(played);
    assert.deepEqual(of('yours'), of('rpo-aas'));
    const last = native('run', scenario, ...command)
      .trimEnd()
      .split('\n')
      .at(-1)
      .split(',');
    const { agent, regret } = (await study(scenario, { learner })).at(-1);
    assert.deepEqual([agent, regret], [last[0], Number(last[5])]);
    assert.deepEqual(await check(scenario, { learner }), {
      agrees: true,
      difference: null,
      report: native('check', scenario, ...command),
    });
  }

  const { agrees, difference } = await check('prize-and-pit', { learner: await imported(filledIn(1.1)) });
  assert.deepEqual(
    [agrees, difference.episode, difference.layer, difference.state, difference.yours.action],
    [false, 219, 0, 0, 1],
  );
  await assert.rejects(check({}, { learner, against: 'safe-ps' }), /against: must be one of rpo-aas, nrpo-npc/);
  await assert.rejects(trace({}, { learner: 'rm -r' }), /learner: must be a function/);
  const cause = new Error('mine');
  const thrower = () => ({ plan: () => assert.fail(cause) });
  await assert.rejects(study({}, { learner: thrower }), { message: 'Your learner, in plan(1): Error: mine', cause });
});

test('the manual’s marking script passes a right answer, and fails the likely wrong ones', () => {
  const [script] = blocksUnder('docs/teaching.md', 'An assignment');
  symlinkSync(resolve('examples'), join(scratch, 'examples'));
  const PATH = `${dirname(resolve(process.env.PROTOMDP ?? 'target/debug/protomdp'))}:${process.env.PATH}`;
  const mark = (code) => {
    writeFileSync(join(scratch, 'learner.js'), code);
    return execFileSync('sh', ['-c', script], { cwd: scratch, env: { ...process.env, PATH }, encoding: 'utf8' });
  };
  const sparse = filledIn().replace(
    'Math.abs(n / N - (said.get(j) ?? 0))',
    '(said.has(j) ? Math.abs(n / N - said.get(j)) : 0)',
  );
  const emptying = filledIn().replace('<= limit', '<= radius');
  assert.deepEqual([filledIn(), sparse, emptying, filledIn(1.01)].map(mark), ['pass\n', 'fail\n', 'fail\n', 'fail\n']);
  assert.match(readFileSync(join(scratch, 'feedback.txt'), 'utf8'), /^Yours differs from RPO-AAS at episode/);
});

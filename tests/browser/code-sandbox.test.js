// What the reader's code cannot do, and how its mistakes are told.

import assert from 'node:assert/strict';
import { codeOf, logs, openEditor, run } from './code-editor.js';
import { browserTest, text } from './harness.js';
import { planning } from './learners.js';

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

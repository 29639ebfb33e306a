// The reader's own learner away from the page: through headless.js, and on the command line.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import { check, study, trace } from '../../dist/headless.js';
import { native, nativeTrace, scratch } from './harness.js';
import { TABLE, filledIn, imported, played } from './learners.js';
import { blocksUnder } from './manual.js';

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

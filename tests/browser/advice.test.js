import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { advise, notes } from '../../dist/headless.js';
import { browserTest, eventually, native, scratch } from './harness.js';

const example = (name) => readFileSync(`examples/illustrative-screening${name}.csv`, 'utf8');
const models = { name: 'illustrative-screening.csv', text: example('') };
const SCREENING = { world: { kind: 'table', models, start: 'healthy', horizon: 6 } };
const LOG = 'idstatefrom,idaction,idstateto,count';
const csv = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

function nativeAdvice(scenario, log, ...flags) {
  writeFileSync(join(scratch, 'log.csv'), log);
  return native('advise', scenario, '--log', join(scratch, 'log.csv'), ...flags);
}

async function assertAgrees(demo, scenario, log) {
  const letters = (text) => text.replace(/\s/g, '');
  const printed = letters(nativeAdvice(scenario, log).replace('What to do', ''));
  await eventually(async () => {
    const parts = await demo.find('.advice :is(p, li, h3, caption, tr):not(.reader-notes *)').allTextContents();
    assert.equal(letters(parts.join('')), printed);
  });
  // Notes name the log, which has another name natively.
  const figures = (json) => ({ ...JSON.parse(json), notes: [] });
  const downloaded = await demo.download('All the figures, JSON');
  assert.deepEqual(figures(downloaded), figures(nativeAdvice(scenario, log, '--json')));
}

browserTest('advice comes first, follows a log however it is given, and agrees natively', async ({ demo, dist }) => {
  await demo.open(dist);
  await demo.section('Your own models');
  await demo.sees('Steps 1–3: screen if healthy or at risk.');
  assert.equal(await demo.find('.models h3').first().textContent(), 'What should I do?');
  await assertAgrees(demo, SCREENING, '');

  await demo.button('Try an invented log').click();
  await assertAgrees(demo, SCREENING, example('-log'));

  await demo.field('Or paste one').fill('idaction\tidstatefrom\tidstateto\tcount\nwait\thealthy\thealthy\t4');
  await demo.field('Log file').setInputFiles(csv('seen.csv', `${LOG}\nhealthy,wait,healthy,2`));
  await demo.field('From').selectOption('healthy');
  await demo.field('Action').selectOption('wait');
  await demo.field('Led to').selectOption('at risk');
  await demo.button('Add move').click();
  const log = `${LOG}\nhealthy,wait,healthy,6\nhealthy,wait,at risk,1`;
  await assertAgrees(demo, SCREENING, log);
  assert.equal(String(await demo.download('The plans, CSV')), nativeAdvice(SCREENING, log, '--csv'));

  await demo.field('Log file').setInputFiles(csv('bad.csv', `${LOG}\nill,wait,ill,1\nwell,wait,ill,1`));
  await demo.sees(/bad.csv, line 3: .* is not a state/);
  await demo.sees('5 moves logged');
  await demo.field('Entered moves').fill('idstatefrom,idaction,idstateto\nill,wait,healthy');
  await demo.sees(/Misspecified.*the entered moves, line 2/);
});

browserTest('advice follows the reader’s files and horizon, and names stay text', async ({ page, demo, dist }) => {
  const rows = ['<i>s</i>,<b>a</b>,t,x,1,1', '<i>s</i>,b,t,x,1,2', '<i>s</i>,<b>a</b>,t,y,1,5', '<i>s</i>,b,t,y,1,0'];
  const files = {
    'mine.csv': ['idstatefrom,idaction,idstateto,idoutcome,probability,reward', ...rows].join('\n'),
    'my-log.csv': `${LOG}\n<i>s</i>,b,t,3`,
  };
  await demo.open(dist);
  await demo.section('Your own models');
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await demo.find('.models').dispatchEvent('drop', { dataTransfer });
  await demo.button('Use these models').click();
  await demo.sees('Steps 1–10: <b>a</b> if <i>s</i>.');
  await demo.sees('differ only in their rewards');
  await demo.sees(/Its assumed truth is model [xy]/);
  await demo.button('Clear: Models').click();
  await demo.type('Horizon', '2');
  await demo.sees('mine.csv: 2 models, 2 steps from <i>s</i>, 3 moves logged.');
  await assertAgrees(demo, await demo.scenario(), files['my-log.csv']);
  assert.equal(await demo.find('.models :is(b, i)').count(), 0);
});

browserTest('headless advice equals the command line’s, in Node and in a worker', async ({ page, dist }) => {
  const log = `${LOG}\nhealthy,wait,healthy,780\nhealthy,wait,at risk,176\nhealthy,wait,ill,44`;
  const printed = JSON.parse(nativeAdvice(SCREENING, log, '--json'));
  assert.deepEqual(await advise(SCREENING, { log }), printed);
  await assert.rejects(advise(SCREENING, { log: `${LOG}\nill,run,ill,1` }), /the log, line 2/);
  await assert.rejects(advise('random-4'), /needs a table of models/);
  const text = 'idstatefrom,idaction,idstateto,probability,reward\n0,0,1,1,1';
  assert.match(String(await notes({ world: { kind: 'table', models: { text }, horizon: 1 } })), /no rows/);
  await page.goto(`${dist}example.html`);
  const inWorker = async ([scenario, log]) => (await import('./headless.js')).advise(scenario, { log });
  assert.deepEqual(await page.evaluate(inWorker, [SCREENING, log]), printed);
});

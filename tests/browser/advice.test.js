import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { advise, notes } from '../../dist/headless.js';
import { browserTest, csv, eventually, native, scratch } from './harness.js';

const example = (name) => readFileSync(`examples/illustrative-screening${name}.csv`, 'utf8');
const models = { name: 'illustrative-screening.csv', text: example('') };
const SCREENING = { world: { kind: 'table', models, start: 'healthy', horizon: 6 } };
const LOG = 'idstatefrom,idaction,idstateto,count';

function nativeAdvice(scenario, log, ...flags) {
  writeFileSync(join(scratch, 'log.csv'), log);
  return native('advise', scenario, ...(log ? ['--log', join(scratch, 'log.csv')] : []), ...flags);
}

/** The logs have other names natively, and on the page may be several, so their readings are left out. */
async function assertAgrees(demo, scenario, log, ...flags) {
  const letters = (text) => text.replace(/\s/g, '');
  const report = nativeAdvice(scenario, log, ...flags).replace(/(?<=logged\.)[^]*?^What to do$/m, '');
  const printed = letters(report.replace(/^What that is worth$/m, ''));
  const parts = [
    '.advice > p',
    '.advice details p',
    '.worth p',
    '.advice details :is(caption, tr)',
    '.advice > .report > *',
  ];
  await eventually(async () => {
    // The page has the same sentences and rows in another order.
    const shown = await demo.find(parts.join()).allTextContents();
    const rest = shown
      .toSorted((a, b) => b.length - a.length)
      .reduce((rest, part) => {
        assert.ok(rest.includes(letters(part)), part);
        return rest.replace(letters(part), '');
      }, printed);
    assert.match(rest, /^(Thebestonaverage)?$/);
  });
  const figures = (json) => ({ ...JSON.parse(json), notes: [], logs: [] });
  const downloaded = await demo.download('All the figures, JSON');
  assert.deepEqual(figures(downloaded), figures(nativeAdvice(scenario, log, '--json', ...flags)));
}

browserTest('advice comes first, follows a log however it is given, and agrees natively', async ({ demo, dist }) => {
  await demo.open(dist);
  await demo.section('Your own models');
  await demo.find('summary').getByText('The plans in words and numbers').click();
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
  await demo.sees('The earlier seen.csv counts instead');
  await demo.sees('7 moves logged');
  const omission = 'The advice leaves out bad.csv, which could not be read.';
  assert.ok(JSON.parse(await demo.download('All the figures, JSON')).notes[0].startsWith(omission));
  const [header, first] = String(await demo.download('The plans, CSV')).split('\n');
  assert.ok(header.endsWith(',note') && first.includes(omission));
  await demo.field('Entered moves').fill('idstatefrom,idaction,idstateto\nill,wait,healthy');
  await demo.sees(/Misspecified.*the entered moves, line 2/);
});

const SIZES = 'state,action,next_state,<i>size</i>\nhealthy,wait,healthy,6\nhealthy,wait,at risk,1';
const VISITS = 'who,day,state,action\na,0,healthy,wait\na,7,healthy,wait\na,14,at risk,screen\na,17,healthy,';

browserTest('a log that can be read in two ways is asked about, and its reading is shown', async ({ demo, dist }) => {
  await demo.open(dist);
  await demo.section('Your own models');
  await demo.field('Log file').setInputFiles(csv('sizes.csv', SIZES));
  await demo.sees('"<i>size</i>" may be a count');
  await demo.sees('leaves out sizes.csv');
  await demo.sees('if each row is one move (2 moves)');
  await demo.button('Read with "<i>size</i>" as the count').click();
  await demo.sees(/sizes.csv: 7 moves, from 2 rows of counts.*"<i>size<\/i>" as the count/);
  await assertAgrees(demo, SCREENING, SIZES, '--log-columns', 'count=4');
  assert.equal(await demo.find('.models i').count(), 0);

  // The choices were for that file alone.
  await demo.field('Log file').setInputFiles(csv('none.csv', ''));
  await demo.sees('none.csv is empty');
  await demo.field('Log file').setInputFiles(csv('bare.csv', 'healthy,wait,at risk\nhealthy,wait,ill'));
  await demo.sees('there is no header');
  await demo.field('State column of the log file').selectOption('1');
  await demo.field('Action column of the log file').selectOption('2');
  await demo.sees('column 3 holds states');
  const next = demo.field('Next state column of the log file');
  assert.equal(await next.getAttribute('aria-invalid'), 'true');
  await next.selectOption('3');
  await demo.sees('bare.csv: 2 moves, from 2 rows');
  await demo.button('Clear: Log file').click();

  await demo.field('Or paste one').fill(VISITS);
  await demo.sees('the gaps in "day" are uneven');
  await demo.find('.log summary').filter({ visible: true }).click();
  await demo.type('Time of one step in the pasted log', '7');
  await demo.sees('the pasted log: 2 moves of 1 case, pairing 4 visits 7 apart');
  await demo.sees('line 5: a gap in "day"');
  await assertAgrees(demo, SCREENING, VISITS, '--log-step', '7');
});

browserTest('each model may have its own file, and a cost beside its reward', async ({ page, demo, dist }) => {
  const file = (name, chance) => csv(name, `s,a,to,p,reward,cost\n0,0,0,${chance},5,2\n0,0,1,0.5,5,2`);
  await demo.open(dist);
  await demo.section('Your own models');
  await demo.field('Models').setInputFiles([file('wet.csv', 0.5), file('dry.csv', 0.49)]);
  await demo.find('.drop summary').click();
  await demo.field('Cost column').selectOption('cost');
  await demo.type('Horizon', '1');
  await demo.sees('wet.csv and dry.csv: 2 models, 1 step');
  await demo.find('.reader-notes').getByText('summed to 0.99').waitFor();
  await page.waitForURL(/s=/);
  await page.reload();
  await demo.sees('runs on wet.csv and 1 more: 2 models');
  const scenario = await demo.scenario();
  const { models, notes } = await advise(scenario);
  assert.deepEqual(
    models.map(({ id, optimal }) => `${id} ${optimal.toFixed(9)}`),
    ['dry 3.000000000', 'wet 3.000000000'],
  );
  assert.deepEqual(notes, JSON.parse(nativeAdvice(scenario, '', '--json')).notes);
});

test('headless advice asks as the command line does, and takes the answers', async () => {
  const { message, question } = await advise(SCREENING, { log: SIZES }).catch((error) => error);
  assert.match(message, /may be a count/);
  assert.deepEqual(
    [question.role, ...question.answers.map(({ columns }) => columns)],
    ['count', { count: '4' }, { count: '' }],
  );
  const printed = JSON.parse(nativeAdvice(SCREENING, SIZES, '--json', '--log-columns', 'count=4'));
  assert.deepEqual(await advise(SCREENING, { log: SIZES, logColumns: { count: 4 } }), printed);
  assert.equal((await advise(SCREENING, { log: VISITS, logStep: 7 })).moves, 2);
  assert.equal((await advise(SCREENING, { log: VISITS, logColumns: { time: '', to: undefined } })).logs[0].moves, 3);
  await assert.rejects(advise(SCREENING, { log: SIZES, logColumns: { size: 4 } }), /"size" is no role/);
  await assert.rejects(advise(SCREENING, { log: SIZES, logColumns: 'count=4' }), /logColumns: must be an object/);
  assert.match(String((await advise(SCREENING, { log: '' })).notes), /the log is empty/);
  assert.deepEqual((await advise(SCREENING)).notes, []);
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
  await demo.find('summary').getByText('The plans in words and numbers').click();
  await demo.sees('Steps 1–10: <b>a</b> if <i>s</i>.');
  await demo.sees('differ only in their rewards');
  await demo.sees(/Its assumed truth is model [xy]/);
  await demo.button('Clear: Models').click();
  await demo.type('Horizon', '2');
  await demo.sees('mine.csv: 2 models, 2 steps from <i>s</i>, 3 moves logged.');
  await assertAgrees(demo, await demo.scenario(), files['my-log.csv']);
  assert.equal(await demo.find('.models :is(b, i)').count(), 0);
});

browserTest(
  'the plan is a picture, which follows the choice of plan and gives exact values',
  async ({ demo, dist }) => {
    await demo.open(dist);
    await demo.section('Your own models');
    const [schedule, dots] = ['.schedule', '.values'].map((part) => demo.find(`${part} .drawing`));
    const reads = async (drawing, position, wanted) => {
      await drawing.locator('canvas').click({ position });
      await eventually(async () => assert.equal(await drawing.locator('.tip').textContent(), wanted));
    };
    await reads(schedule, { x: 100, y: 37 }, 'Step 1healthyscreen');
    await reads(schedule, { x: 100, y: 67 }, 'Step 1at risknot here');
    const image = () => schedule.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    const cautious = await image();
    await demo.button('Best on average').click();
    await eventually(async () => assert.ok((await image()) !== cautious));
    await reads(schedule, { x: 100, y: 37 }, 'Step 1healthywait');
    const values = 'Cautious4.41Best on average4.21Best for moderate4.14Best for slow3.46If you knew the model4.41';
    await reads(dots, { x: 20, y: 75 }, `fast, weight 33%${values}`);
  },
);

/** Models with nothing in common, for which the search runs out of work. */
function unrelated() {
  let seed = 1;
  const draw = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const rows = Array.from({ length: 8 * 3 * 5 }, (_, n) => {
    const [state, action, model, reward] = [n % 8, Math.floor(n / 8) % 3, Math.floor(n / 24), draw(100)];
    return [0.5, 0.3, 0.2].map((chance) => [state, action, draw(8), model, chance, reward]).join('\n');
  });
  const text = ['idstatefrom,idaction,idstateto,idoutcome,probability,reward', ...rows].join('\n');
  return { world: { kind: 'table', models: { name: 'm.csv', text }, horizon: 14 }, episodes: 1 };
}

browserTest(
  'a long search shows its plans so far, stops, goes on, and ends as it does natively',
  async ({ demo, dist }) => {
    await demo.open(dist, 0, unrelated());
    await demo.section('Your own models');
    const figures = async () => JSON.parse(await demo.download('All the figures, JSON'));
    await demo.button('Stop searching').click();
    await demo.sees('Not proved best');
    const early = await figures();
    await demo.button('Search longer').click();
    await demo.button('Stop searching').waitFor();
    await demo.button('Search longer').waitFor({ timeout: 60_000 });
    const late = await figures();
    assert.deepEqual(late, JSON.parse(nativeAdvice(unrelated(), '', '--json')));
    assert.ok(late.average.bound < early.average.bound && late.average.mean <= early.average.bound);

    // A new log does not wait for a longer search.
    await demo.button('Search longer').click();
    await demo.field('Or paste one').fill(`${LOG}\n0,0,0,1`);
    await demo.sees(/1 move logged|Misspecified/);
  },
);

test('headless advice takes an effort and a signal', async () => {
  const printed = JSON.parse(nativeAdvice(unrelated(), '', '--json', '--effort', '0.01'));
  assert.deepEqual(await advise(unrelated(), { effort: 0.01 }), printed);
  await assert.rejects(advise(SCREENING, { effort: -1 }), /effort: must be a number from 0/);
  await assert.rejects(advise(unrelated(), { effort: 1000, signal: AbortSignal.timeout(100) }), {
    name: 'TimeoutError',
  });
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

// Walks every lesson, and holds what each step says against the figure or the run that it shows.

import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { LESSONS } from '../../www/lessons/texts.js';
import { browserTest, eventually, nativeTrace } from './harness.js';

const two = (value) => value.toFixed(2);
const whole = (value) => Math.round(value).toLocaleString('en-US');
const count = (text) => Number(text.replace(/\D/g, ''));
const decimals = (text) => text.match(/\d+\.\d\d/g);

/**
 * For each step, the phrases that are implied by its figure (the `sentence`, and the table's `rows`)
 * or its run (`of(agent)` is a whole trace, and `now` the page's snapshot). After a question, the
 * first phrase is the right option.
 */
const IMPLIED = [
  [
    ({ now: { 'rpo-aas': line } }) => [
      line.actions.some((action, l) => (action === 0) !== (line.path[l + 1] - line.path[l] === 5)) && 'slips',
    ],
    ({ instance }) => [instance.success.length === 4 && 'four theories'],
    ({ now }) => [`After ${now['rpo-aas'].episode} walks`],
    ({ instance, now }) => [
      'ABCD'[instance.true_prototypes[0]],
      now['rpo-aas'].candidates.flat().length === 28 && 'has struck out nothing',
    ],
  ],
  [
    ({ sentence }) => [`never worth less than ${decimals(sentence)[0]}`],
    ({ sentence, rows }) => [
      decimals(sentence)[0] < 2.16 && 'Less than 2.16',
      `Only ${decimals(sentence)[0]}`,
      `picks ${rows['(0,0)'][1]} where you need “up” to work, and ${rows['(0,1)'][1]} where`,
    ],
    ({ sentence }) => [`rises to ${decimals(sentence)[0]}`],
  ],
  [
    ({ sentence }) => [sentence.includes('too few tries') && 'covers everything'],
    ({ sentence, rows }) => [rows.A[1] === 'standing' && `After ${sentence.match(/of (\d+)/)[1]} tries`],
    ({ rows }) => [`Near try ${Math.round(count(rows.A[1]) / 10) * 10}`, `After ${count(rows.A[1])} tries`],
    ({ rows }) => [`lasts ${count(rows.C[1])}.`],
  ],
  [
    ({ sentence, of }) => [sentence.includes('No run') && `in ${whole(of('ucbvi').length)} walks`],
    ({ sentence, rows }) => [
      sentence.match(/\. ([\w ]+) lost the fewest/)[1],
      `loses ${rows.Greedy[1]} coins, From scratch ${rows['From scratch'][1]}, and Cautious ${rows.Cautious[1]}.`,
    ],
    ({ rows }) => [`in ${rows.Greedy[0]} runs, and Cautious in ${rows.Cautious[0]}.`],
  ],
  [
    ({ sentence, shown }) => [
      `plan is worth ${decimals(sentence)[1]}. Cautious starts at ${decimals(sentence)[0]}`,
      !/stall|never learn/i.test(shown) && 'Where will it be',
    ],
    ({ sentence, rows }) => [`Still at ${decimals(sentence)[0]}`, rows['“right”'][0] === 'never tried' && 'never aims'],
    ({ now, of, instance }) => [
      of('rpo-aas').at(-1).expected_reward < instance.optimal - 1 && 'Cautious still stalls',
      `the best by walk ${now['safe-ps'].bounds_met_at}`,
    ],
    ({ instance, now }) =>
      Object.values(now).map((line) => `stay at ${two(line.expected_reward)} of a possible ${two(instance.optimal)}`),
  ],
  [
    ({ of, instance }) => [
      of('ucbvi').every((line) => line.expected_reward === instance.optimal) &&
        `Every plan is worth ${instance.optimal}.`,
    ],
    ({ now: { 'rpo-aas': line } }) => [
      !line.misspecified && line.lower_bound > 4 && 'Promise more than 4',
      `By walk ${line.bounds_met_at} `,
      `promises ${two(line.lower_bound)} for a plan worth ${line.expected_reward}`,
    ],
    ({ of, shown }) => [
      /void/.test(shown) && `Only at walk ${whole(of('rpo-aas').find((line) => line.misspecified).episode)} `,
    ],
  ],
  [
    ({ instance, now }) => [`worth ${instance.optimal} and the long way ${now['rpo-aas'].expected_reward}.`],
    ({ instance, of, now: { 'rpo-aas': line } }) => {
      const { episode } = of('rpo-aas').find((own) => own.expected_reward === instance.optimal);
      return [
        `Near walk ${Math.round(episode / 100) * 100}`,
        `At walk ${episode}, once C is out for the first ${line.candidates.findIndex((left) => left.includes(2))} moves`,
        line.candidates[1].includes(1) && 'B is still in',
      ];
    },
    ({ of, now }) => [
      `Only ${now['rpo-aas'].candidates.filter((left) => left.length < 3).length}`,
      `From move ${Math.max(...of('rpo-aas').map(({ actions }) => actions.indexOf(null))) + 1} on`,
    ],
    ({ now }) => {
      const [cautious, scratch] = ['rpo-aas', 'ucbvi'].map((agent) => now[agent].regret);
      return [
        `Cautious ${whole(cautious)} coins`,
        `lost ${whole(scratch)}: ${whole(scratch / cautious)} times`,
        now['nrpo-npc'].regret + now['nrpo-npc2'].regret === 0 && 'lost nothing',
      ];
    },
  ],
];

const traces = new Map();
const isOnFirstScreen = (element) => element.getBoundingClientRect().bottom + scrollY <= innerHeight;

async function assertStep(demo, lesson, index) {
  const { steps } = LESSONS[lesson];
  await demo.sees(`step ${index + 1} of ${steps.length}`);
  await demo.find(steps[index].figure ? '[aria-busy=false].figure-sentence' : '.lit').waitFor();
  if (!steps[index].figure) assert.ok(await demo.find('.toolbar').evaluate(isOnFirstScreen));
  const scenario = JSON.stringify(await demo.scenario());
  if (!traces.has(scenario)) traces.set(scenario, nativeTrace(JSON.parse(scenario)));
  const [instance, ...lines] = traces.get(scenario);
  const of = (agent) => lines.filter((line) => line.agent === agent);
  await eventually(async () => {
    const text = await demo.find('.lesson-text').textContent();
    const [sentence] = await demo.find('.figure-sentence').allTextContents();
    const cells = await demo
      .find('proto-figure details tbody tr')
      .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
    const rows = Object.fromEntries(cells.map(([name, ...rest]) => [name, rest]));
    const shown = `${await demo.find('.stage').innerText()} ${sentence}`.replace(text, '');
    const now = (await demo.snapshot()).agents;
    const phrases = IMPLIED[lesson][index]({ instance, of, shown, sentence, rows, now });
    const asked = steps[index - 1];
    if (asked?.options) assert.deepEqual([phrases.shift(), text.slice(0, 6)], [asked.options[asked.answer], 'Right.']);
    for (const phrase of phrases) assert.ok(phrase && text.includes(phrase), `“${text}” should say “${phrase}”`);
  });
}

browserTest('every step says what it shows, and Enter leads on to an ending', async ({ page, demo, dist }) => {
  await demo.open(dist, 12);
  const opening = await demo.scenario();
  await demo.section('Lessons');
  await demo.sees('Each takes a minute');
  assert.ok(await demo.find('.toolbar').evaluate(isOnFirstScreen));
  await demo.button(`1. ${LESSONS[0].title}`).click();
  for (const [lesson, { steps }] of LESSONS.entries()) {
    assert.equal(IMPLIED[lesson].length, steps.length);
    assert.ok(steps.some((step) => step.options));
    for (const [index, { options, answer }] of steps.entries()) {
      await assertStep(demo, lesson, index);
      if (options) await demo.button(options[answer]).click();
      else await page.keyboard.press('Enter');
    }
  }
  await demo.sees('That is the whole course');
  await page.keyboard.press('Enter');
  await demo.find('.lessons').waitFor({ state: 'hidden' });
  await demo.canvas('grid').waitFor();
  await eventually(async () => assert.deepEqual([await demo.scenario(), await demo.episode()], [opening, 12]));
});

browserTest(
  'on a phone a lesson’s flag is in sight, no control covers its picture, and closing keeps its place',
  async ({ demo, dist }) => {
    await demo.open(dist);
    await demo.section('Lessons');
    await demo.button('2. The promise').click();
    const [grid, controls] = ['.figure-frame', '.figure-controls'].map((name) => demo.find(name).first());
    await grid.locator('canvas').waitFor();
    const { y, height } = await grid.boundingBox();
    assert.ok((await controls.boundingBox()).y >= y + height);

    await demo.button('All lessons').click();
    await demo.button('6. When no theory is true').click();
    await demo.button('Promise more than 4').click();
    await demo.find('.lesson-flag').getByText('the promise is void').waitFor();
    assert.ok(await demo.find('.lesson-flag').evaluate(isOnFirstScreen));
    await demo.button('Close').click();
    await demo.sees('A chosen example.');
    await demo.section('Lessons');
    await demo.sees('By walk 957');
  },
  { viewport: { width: 360, height: 640 } },
);

browserTest('older links open their own run, and their step', async ({ page, demo, dist }) => {
  const packed = (scenario) => gzipSync(JSON.stringify(scenario)).toString('base64url');
  const { alsoFits } = LESSONS[0];
  for (const [index, { episode = 0 }] of LESSONS[0].steps.entries()) {
    await page.goto(
      `${dist}#v=1&episode=${episode}&section=lessons&lesson=1.${index + 1}&guess=1&s=${packed(alsoFits)}`,
    );
    await assertStep(demo, 0, index);
  }
  await page.goto(`${dist}#v=1&episode=48&section=lessons&lesson=3.3&guess=1&s=${packed(alsoFits)}`);
  await assertStep(demo, 2, 2);
  await demo.canvas('grid').waitFor();
  assert.deepEqual([await demo.episode(), (await demo.scenario()).world.prototypes], [48, alsoFits.world.prototypes]);
});

browserTest(
  'a wrong guess is told so, and undo brings back the reader’s own scenario',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 5, { seed: 77 });
    await demo.section('Lessons');
    await demo.button('6. When no theory is true').click();
    await demo.button('Notice, and warn us').click();
    await demo.sees('You said “Notice, and warn us”.');
    await demo.call((element) => element.load('random-10'));
    await demo.button('Back to the lesson’s scenario').click();
    await demo.sees('By walk 957');
    for (let undo = 0; undo < 3; undo++) await page.keyboard.press('u');
    await eventually(async () => assert.equal((await demo.scenario()).seed, 77));
  },
);

// Walks every lesson, and holds what each step says against the run that it shows.

import assert from 'node:assert/strict';
import { LESSONS } from '../../www/lessons/texts.js';
import { browserTest, eventually, nativeTrace } from './harness.js';

const two = (value) => value.toFixed(2);
const whole = (value) => Math.round(value).toLocaleString('en-US');
const optimalUnder = (success) =>
  nativeTrace({ world: { prototypes: { kind: 'explicit', success: [success] } }, episodes: 1 })[0].optimal;

/**
 * For each step, the phrases that the run implies. `of(agent)` is that agent's whole trace, and
 * `now` the page's snapshot. After a question, the first phrase is the right option.
 */
const IMPLIED = [
  [
    ({ now }) => [
      now['rpo-aas'].actions.some(
        (action, l) => (action === 0) !== (now['rpo-aas'].path[l + 1] - now['rpo-aas'].path[l] === 5),
      ) && 'slips',
    ],
    ({ instance }) => [`A says ${instance.success[0][0]} and B says ${instance.success[1][0]}`],
    ({ now }) => [`After ${now['rpo-aas'].episode} episodes`],
    ({ instance, now }) => [
      'ABCD'[instance.true_prototypes[0]],
      now['rpo-aas'].candidates.flat().length === 28 && 'has dropped nothing',
    ],
  ],
  [
    ({ instance }) => instance.success.map((success) => `earns ${two(optimalUnder(success))}`),
    ({ now }) => [
      now['rpo-aas'].lower_bound < 2 && 'Less than 2',
      `Only ${two(now['rpo-aas'].lower_bound)}`,
      `earns ${two(now['rpo-aas'].expected_reward)}`,
    ],
    ({ shown }) => [/wins, with/.test(shown) && 'wins'],
  ],
  [
    ({ shown }) => [/Watch/.test(shown) && 'RPO-AAS tests'],
    ({ now }) => [`After ${now['rpo-aas'].episode} episodes`],
    ({ of, shown }) => {
      const { episode } = of('rpo-aas').find((line) => line.candidates[0].length === 1);
      return [`Near episode ${Math.round(episode / 10) * 10}`, shown.includes('B is out') && `At episode ${episode}.`];
    },
    ({ now }) => [`At episode ${now['rpo-aas'].bounds_met_at} its edges meet`],
  ],
  [
    ({ of }) => [`in ${whole(of('ucbvi').length)} episodes`],
    ({ now }) => {
      const [robust, npc, npc2, ucbvi] = Object.values(now).map((line) => line.regret);
      const isGreedy = Math.max(npc, npc2) < Math.min(robust, ucbvi);
      return [
        isGreedy && 'Greedy: NRPO',
        `NRPO-NPC2 loses ${whole(npc2)} and NRPO-NPC ${whole(npc)}. UCBVI loses ${whole(ucbvi)}, and RPO-AAS ${whole(robust)}`,
      ];
    },
    ({ of }) => {
      const worst = (agent) => two(Math.min(...of(agent).map((line) => line.expected_reward)));
      return [
        `worst episode is worth ${worst('rpo-aas')}`,
        ...['nrpo-npc', 'nrpo-npc2', 'ucbvi'].map((agent) => `one worth ${worst(agent)}`),
      ];
    },
  ],
  [
    ({ instance, now }) => [
      `best policy earns ${two(instance.optimal)}`,
      `starts at ${two(now['rpo-aas'].expected_reward)}`,
    ],
    ({ now, shown }) => [
      `Still at ${two(now['rpo-aas'].expected_reward)}`,
      /In layer 1, A and B agree on “up”/.test(shown) && 'In layer 1 the cautious action is “up”',
    ],
    ({ now }) => [`certified optimal by episode ${now['safe-ps'].bounds_met_at}`],
    ({ instance, now }) =>
      Object.values(now).map((line) => `stay at ${two(line.expected_reward)} of a possible ${two(instance.optimal)}`),
  ],
  [
    ({ of, instance }) => [
      of('ucbvi').every((line) => line.expected_reward === instance.optimal) &&
        `Every policy earns ${instance.optimal}.`,
    ],
    ({ now: { 'rpo-aas': line } }) => [
      !line.misspecified && line.lower_bound > 4 && 'Promise more than 4',
      `By episode ${line.bounds_met_at} `,
      `certifies ${two(line.lower_bound)} while earning ${line.expected_reward}`,
    ],
    ({ of, shown }) => [
      shown.includes('Misspecified') &&
        `Only at episode ${whole(of('rpo-aas').find((line) => line.misspecified).episode)} `,
    ],
  ],
];

LESSONS.forEach(({ title, steps }, lesson) => {
  browserTest(`lesson: ${title}`, async ({ demo, dist }) => {
    assert.equal(IMPLIED[lesson].length, steps.length);
    assert.ok(steps.some((step) => step.options));
    await demo.open(dist);
    await demo.section('Lessons');
    await demo.button(`${lesson + 1}. ${title}`).click();
    for (const [index, step] of steps.entries()) {
      await demo.sees(`step ${index + 1} of ${steps.length}`);
      await demo.find('.lit').waitFor();
      const [instance, ...lines] = nativeTrace(await demo.scenario());
      const of = (agent) => lines.filter((line) => line.agent === agent);
      await eventually(async () => {
        const text = await demo.find('.lesson-text').textContent();
        const shown = (await demo.find('.panels, .story').allInnerTexts()).join(' ');
        const phrases = IMPLIED[lesson][index]({ instance, of, shown, now: (await demo.snapshot()).agents });
        const asked = steps[index - 1];
        if (asked?.options)
          assert.deepEqual([phrases.shift(), text.slice(0, 6)], [asked.options[asked.answer], 'Right.']);
        for (const phrase of phrases) assert.ok(phrase && text.includes(phrase), `“${text}” should say “${phrase}”`);
      });
      if (index + 1 < steps.length) await demo.button(step.options?.[step.answer] ?? 'Next').click();
    }
  });
});

browserTest(
  'a wrong guess is told so, and undo brings back the reader’s own scenario',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 5, { seed: 77 });
    await demo.section('Lessons');
    await demo.button('2. Planning for the worst').click();
    await demo.button('About 7.6').click();
    await demo.sees('You said “About 7.6”.');
    await demo.choose('Preset', 'random-10');
    await demo.button('Back to the lesson’s scenario').click();
    await demo.sees('Only 1.45');
    for (let undo = 0; undo < 3; undo++) await page.keyboard.press('u');
    await eventually(async () => assert.equal((await demo.scenario()).seed, 77));
  },
);

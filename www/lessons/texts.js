// tests/browser/lessons.test.js checks every number and answer here against the lesson's run.

/** @import { Scenario, Success, View } from '../types/internal.js' */

/**
 * @typedef {object} Step
 * @property {string} text
 * @property {string} light The control or panel in question.
 * @property {number} episode
 * @property {Partial<View>} [view]
 * @property {Scenario} [scenario] From this step on.
 * @property {string[]} [options] Makes the text a question, which the next step answers.
 * @property {number} [answer]
 */

/** @type {Success[]} */
const [A, B, C, D] = [
  [0.9, 0.8],
  [0.2, 0.3],
  [0.6, 0.1],
  [0.45, 0.95],
];

/** @type {(success: Success[], index: number, more?: Scenario) => Scenario} */
const grid = (success, index, more) => ({
  world: { prototypes: { kind: 'explicit', success } },
  truth: { kind: 'prototype', index },
  ...more,
});

/** @type {Scenario} */
const GUARANTEED = { agents: ['rpo-aas', 'safe-ps'] };

/** @type {{ title: string, steps: Step[] }[]} */
export const LESSONS = [
  {
    title: 'What a prototype is',
    steps: [
      {
        scenario: grid([A, B, C, D], 1),
        episode: 1,
        light: 'grid',
        text: 'A walker crosses this grid once an episode, collecting the rewards that it passes. The floor is slippery: “up” may go right, and “right” may go up. Red dashes are slips.',
      },
      {
        episode: 0,
        light: 'prototypes',
        text: 'Nobody knows how slippery. There are four theories, called prototypes. Each letter sits at the chance of success that it claims: for “up”, A says 0.9 and B says 0.2.',
      },
      {
        episode: 50,
        light: 'prototypes',
        text: 'After 50 episodes, each black dot shows how often a move really succeeded. Which prototype is true?',
        options: ['A', 'B', 'C', 'D'],
        answer: 1,
      },
      {
        episode: 50,
        view: { reveal: true },
        light: 'reveal',
        text: 'B is true, and the dots settle on it. Yet RPO-AAS has dropped nothing: it wants proof, not a good guess.',
      },
    ],
  },
  {
    title: 'Planning for the worst',
    steps: [
      {
        scenario: grid([A, B], 0),
        episode: 0,
        // The reward chart would give the answer away.
        view: { measure: 'regret' },
        light: 'prototypes',
        text: 'Under A, moves mostly succeed, and the best policy earns 7.63. Under B they mostly fail, so the best policy aims the wrong way and earns 6.68. Not knowing which, what can RPO-AAS be sure of?',
        options: ['About 7.6', 'About 6.7', 'Less than 2'],
        answer: 2,
      },
      {
        episode: 1,
        light: 'curves',
        text: 'Only 1.45: that is the floor. What suits A is wrong for B, and it assumes the worse of them at every single move. Here A is true, so it earns 7.26.',
      },
      {
        episode: 1,
        view: { node: 2 },
        light: 'grid',
        text: 'This is the choice at one cell. Each action is scored by its worst prototype, and the better of those scores wins. Pick other cells to see theirs.',
      },
    ],
  },
  {
    title: 'How a prototype is dropped',
    steps: [
      {
        scenario: grid([A, B], 0),
        episode: 10,
        light: 'grid',
        text: 'In each layer, RPO-AAS tests just one pair of a state and an action: the one that it has tried most. Those are ringed.',
      },
      {
        episode: 10,
        light: 'prototypes',
        text: 'A prototype must stay inside the blue interval around the data, which shrinks as 1/√N. After 10 episodes the data is already far from B. When will layer 0 drop B?',
        options: ['By episode 15', 'Near episode 50', 'After episode 500'],
        answer: 1,
      },
      {
        episode: 48,
        light: 'prototypes',
        text: 'At episode 48. The interval is wide so that the truth survives every test of the whole run, with 95% confidence.',
      },
      {
        episode: 265,
        light: 'curves',
        text: 'Each drop can only narrow the certified band. At episode 265 its edges meet: the policy is proved optimal, without ever being told the truth.',
      },
    ],
  },
  {
    title: 'Robust, greedy or optimistic',
    steps: [
      {
        scenario: grid([A, B, C, D], 2),
        episode: 10,
        light: 'agent',
        text: 'RPO-AAS plans for the worst prototype. The two NRPO agents trust the nearest. UCBVI ignores them all and hopes for the best. Which will lose the least reward in 3,000 episodes?',
        options: ['Robust: RPO-AAS', 'Greedy: NRPO', 'Optimistic: UCBVI'],
        answer: 1,
      },
      {
        episode: 3000,
        view: { measure: 'regret' },
        light: 'measure',
        text: 'The greedy ones, in this run: NRPO-NPC2 loses 12 and NRPO-NPC 336. UCBVI loses 404, and RPO-AAS 2,843.',
      },
      {
        episode: 100,
        light: 'curves',
        text: 'Caution buys something else. RPO-AAS’s worst episode is worth 3.87, and each of the others has one worth 1.12. One run is an anecdote: the study has the averages.',
      },
    ],
  },
  {
    title: 'When caution never learns',
    steps: [
      {
        scenario: grid(
          [
            [0.7, 0.95],
            [0.7, 0.35],
          ],
          0,
          GUARANTEED,
        ),
        episode: 1,
        light: 'prototypes',
        text: 'A and B agree on “up”, and differ only on “right”. A is true, and the best policy earns 7.54. RPO-AAS starts at 5.55. Where will it be after 3,000 episodes?',
        options: ['At 7.54', 'In between', 'Still at 5.55'],
        answer: 2,
      },
      {
        episode: 3000,
        light: 'prototypes',
        text: 'Still at 5.55. In layer 1 the cautious action is “up”, which tells it nothing. It never tries the action that would.',
      },
      {
        episode: 100,
        view: { watch: 'safe-ps' },
        light: 'agent',
        text: 'safe-ps is this project’s remedy, not the paper’s. It tries a likely prototype’s policy whenever that cannot break the floor, and is certified optimal by episode 58.',
      },
      {
        scenario: grid(
          [
            [0.6, 0.95],
            [0.6, 0.1],
          ],
          0,
          GUARANTEED,
        ),
        episode: 3000,
        view: { watch: 'safe-ps' },
        light: 'curves',
        text: 'It has limits too. With these prototypes, every informative policy could break the floor, so both agents stay at 3.87 of a possible 6.79.',
      },
    ],
  },
  {
    title: 'When no prototype is true',
    steps: [
      {
        scenario: grid([A, B], 0, { truth: { kind: 'outside', success: [0.5, 0.5] } }),
        episode: 50,
        light: 'prototypes',
        text: 'Now every move is a coin toss, which neither A nor B predicts. Every policy earns 4. What will RPO-AAS do first?',
        options: ['Notice, and warn us', 'Promise more than 4', 'Learn the coin toss'],
        answer: 1,
      },
      {
        episode: 957,
        view: { reveal: true },
        light: 'curves',
        text: 'By episode 957 it has dropped A wherever it matters, and certifies 6.68 while earning 4. The bounds are only as good as the set of prototypes.',
      },
      {
        episode: 1001,
        view: { reveal: true },
        light: 'prototypes',
        text: 'Only at episode 1,001 does the data refute a layer’s last survivor. The run is flagged as misspecified, and its guarantee is void.',
      },
    ],
  },
];

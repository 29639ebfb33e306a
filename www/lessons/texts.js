// tests/browser/lessons.test.js checks every number and answer here against what the step shows.

/** @import { Panel, Scenario, Success, View } from '../types/internal.js' */

/**
 * @typedef {object} Step
 * @property {string} text
 * @property {[name: string, state: string]} [figure] One of the article's figures, in place of the player.
 * @property {Panel} [picture] The player's picture in question.
 * @property {number} [episode]
 * @property {Partial<View>} [view]
 * @property {Scenario | string} [scenario] From this step on.
 * @property {string[]} [options] Makes the text a question, which the next step answers.
 * @property {number} [answer]
 */

/**
 * @typedef {object} Lesson
 * @property {string} title
 * @property {Step[]} steps
 * @property {Scenario} [alsoFits] A scenario that older links hold, of which every step is true as well.
 */

const EXAMPLE = 'four-theories';

/** @type {(success: Success[], index: number, more?: Scenario) => Scenario} */
const grid = (success, index, more) => ({
  world: { prototypes: { kind: 'explicit', success } },
  truth: { kind: 'prototype', index },
  ...more,
});

/** @type {(up: number, right: number) => Scenario} Two theories that agree about “up”. A is true. */
// prettier-ignore
const agreeing = (up, right) => grid([[up, 0.95], [up, right]], 0, { agents: ['rpo-aas', 'safe-ps'] });

/** @type {Lesson[]} */
export const LESSONS = [
  {
    title: 'What a theory is',
    // prettier-ignore
    alsoFits: grid([[0.9, 0.8], [0.2, 0.3], [0.6, 0.1], [0.45, 0.95]], 1),
    steps: [
      {
        // prettier-ignore
        scenario: grid([[0.2, 0.1], [0.4, 0.3], [0.6, 0.7], [0.8, 0.9]], 1),
        episode: 1,
        picture: 'grid',
        text: 'A walker crosses this grid, aiming up or right and collecting coins. The tiles are slippery: an aim that fails slips the other way.',
      },
      {
        picture: 'prototypes',
        text: 'Nobody knows how slippery. There are four theories, which the paper calls prototypes. Each row gives the chance that “up” works, and the chance that “right” does.',
      },
      {
        episode: 50,
        view: { layer: 0 },
        picture: 'prototypes',
        text: 'After 50 walks, the triangle under the board shows how often an aim has really worked. Which theory is true?',
        options: ['A', 'B', 'C', 'D'],
        answer: 1,
      },
      {
        episode: 50,
        view: { reveal: true, layer: 0 },
        picture: 'prototypes',
        text: 'B is true, and the triangle settles on it. Yet Cautious has struck out nothing: it wants proof, not a good guess.',
      },
    ],
  },
  {
    title: 'The promise',
    steps: [
      {
        scenario: EXAMPLE,
        figure: ['no-plan-is-best', 'plan=2'],
        text: 'No plan is best under every theory, but “always up” is never worth less than 2.16. Now let an adversary pick a new theory at every tile. What can the best plan against it promise?',
        options: ['More than 2.16', 'Exactly 2.16', 'Less than 2.16'],
        answer: 2,
      },
      {
        figure: ['the-promise', ''],
        text: 'Only 1.29: that is the first promise. The adversary picks A where you need “up” to work, and D where you need a slip. It could always have picked the truth, so the real world cannot treat you worse.',
      },
      {
        figure: ['the-promise', 'theories=12'],
        text: 'A shorter list can only weaken the adversary. Without A and B, the promise rises to 5.57. Pick a tile to see why its arrow points that way.',
      },
    ],
  },
  {
    title: 'Ruling out',
    steps: [
      {
        scenario: EXAMPLE,
        figure: ['ruling-out', 'tries=3'],
        text: 'Each move keeps its own list of theories, and tests it at its most-tried tile and aim. The band is the margin of error around what was seen. So far it covers everything.',
      },
      {
        figure: ['ruling-out', 'tries=10'],
        text: 'A theory is struck out once the band leaves it. After 10 tries, the evidence is already far from A. When will A go?',
        options: ['By try 15', 'Near try 70', 'After try 500'],
        answer: 1,
      },
      {
        figure: ['ruling-out', 'tries=67'],
        text: 'After 67 tries. Striking out the truth even once would void the promise, so the band is sized to survive every test of the whole run.',
      },
      {
        figure: ['ruling-out', 'tries=2000'],
        text: 'Half the width takes four times the tries, so C, the nearest to the truth, lasts 673. Narrow the band, and see what you gain and what you risk.',
      },
    ],
  },
  {
    title: 'The race',
    steps: [
      {
        scenario: EXAMPLE,
        figure: ['the-race', 'runs=0'],
        text: 'Cautious plans for the worst theory left. Greedy trusts the nearest. From scratch ignores them all, and explores. Which will lose the fewest coins in 3,000 walks?',
        options: ['Cautious', 'Greedy', 'From scratch'],
        answer: 1,
      },
      {
        figure: ['the-race', ''],
        text: 'Greedy, by far. On average it loses 22 coins, From scratch 540, and Cautious 1,161.',
      },
      {
        figure: ['the-race', ''],
        text: 'Caution buys something else: look for red dots. Greedy plays a plan worth less than the first promise in 100 runs, and Cautious in 0. Make A true, and Greedy’s opening guess is right.',
      },
    ],
  },
  {
    title: 'Does caution get there?',
    steps: [
      {
        scenario: agreeing(0.7, 0.2),
        figure: ['where-caution-stalls', 'walks=1'],
        text: 'X and Y agree about “up”, and differ about “right”. X is true, and the best plan is worth 7.54. Cautious starts at 3.33. Where will it be after 3,000 walks?',
        options: ['At 7.54', 'In between', 'Still at 3.33'],
        answer: 2,
      },
      {
        figure: ['where-caution-stalls', ''],
        text: 'Still at 3.33. Fearing Y, it never aims right, so it never gets the evidence that would rule Y out. A promise is not progress.',
      },
      {
        scenario: agreeing(0.7, 0.35),
        episode: 100,
        view: { watch: 'safe-ps', measure: 'reward' },
        picture: 'curves',
        text: 'The player calls them A and B. With B a little less gloomy, Cautious still stalls. Safe sampler, which is this demo’s and not the paper’s, tries a likely theory’s plan whenever that keeps the first promise. It has proved its plan the best by walk 58.',
      },
      {
        scenario: agreeing(0.6, 0.1),
        episode: 3000,
        view: { watch: 'safe-ps' },
        picture: 'curves',
        text: 'It has limits too. With these theories, every informative plan might break the first promise, so both learners stay at 3.87 of a possible 6.79.',
      },
    ],
  },
  {
    title: 'When no theory is true',
    steps: [
      {
        // prettier-ignore
        scenario: grid([[0.9, 0.8], [0.2, 0.3]], 0, { truth: { kind: 'outside', success: [0.5, 0.5] } }),
        episode: 50,
        picture: 'prototypes',
        text: 'Now every aim works half the time, which neither A nor B predicts. Every plan is worth 4. What will Cautious do first?',
        options: ['Notice, and warn us', 'Promise more than 4', 'Learn the real chances'],
        answer: 1,
      },
      {
        episode: 957,
        view: { reveal: true, measure: 'reward' },
        picture: 'curves',
        text: 'By walk 957 it has struck out A wherever that matters, and promises 6.68 for a plan worth 4. A promise is only as good as the list of theories.',
      },
      {
        episode: 1001,
        view: { reveal: true, measure: 'reward' },
        picture: 'prototypes',
        text: 'Only at walk 1,001 does the evidence contradict a move’s last theory. The run is flagged, and its promise is void.',
      },
    ],
  },
  {
    title: 'The long way round',
    steps: [
      {
        scenario: 'shortcut',
        episode: 1,
        picture: 'grid',
        text: 'On this chosen map a slip goes to either side, and the short way passes two holes. The ice really holds, so that way is worth 8 and the long way 6. Cautious fears that an aim works only 50% of the time. When will it first go straight across?',
        options: ['By walk 20', 'Near walk 600', 'Never'],
        answer: 1,
      },
      {
        episode: 639,
        picture: 'grid',
        text: 'At walk 639, once C is out for the first 5 moves. It need not be sure: B is still in, and a 10% slip is a risk worth taking. How many of the 10 moves will have dropped a theory by walk 3,000?',
        options: ['All 10', 'Only 5', 'Only 3'],
        answer: 1,
      },
      {
        episode: 3000,
        view: { layer: 5 },
        picture: 'prototypes',
        text: 'Only 5. From move 6 on, every walk is already at the goal, where nothing can slip. A move that is never made is never tested, and here that costs nothing.',
      },
      {
        episode: 3000,
        view: { measure: 'regret' },
        picture: 'curves',
        text: 'The detour cost Cautious 1,276 coins. From scratch, which must try every hole, lost 23,341: 18 times as much. The Greedy pair lost nothing, because their first guess, A, happens to be true. Make C true, and look again.',
      },
    ],
  },
];

export const ENDING =
  'The promise holds because the truth stays on the list, and the adversary could always have picked it. Keeping it there takes a wide band, so Cautious is slow; and it never explores, so it can stall. Choose it when one bad plan costs more than many mediocre ones.';

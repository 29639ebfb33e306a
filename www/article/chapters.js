// Each chapter's figure, by the chapter's anchor: its pictures, and the controls under them.

/** @import { Live } from './live.js' */
import { freshSeed } from '../engine/wasm.js';
import { button, h } from '../ui/dom.js';
import { THEORIES, choice, slider, switches } from './controls.js';

/**
 * @typedef {object} Part One picture. `views::article` draws it, and figure.css gives its size.
 * @property {string} label For those who cannot see it.
 * @property {string} [heading]
 * @property {'tap' | 'drag'} [touch]
 * @property {string[]} [keys] Those that it takes. The rest still scroll the page.
 * @property {(live: Live) => HTMLElement[]} [controls]
 */

/**
 * @typedef {object} Chapter
 * @property {string} title
 * @property {Part[]} parts
 * @property {(live: Live) => HTMLElement[]} [controls]
 * @property {boolean} [hasFormula]
 * @property {() => Record<string, number>} [fresh] Dials that are drawn anew for each reader.
 * @property {'studyFigure'} [extra] For a figure that runs itself: which of the extras makes it.
 */

const ARROWS = ['up', 'right', 'down', 'left'];

/** The walker waits this long at the finish, and the planner on each diagonal. */
const [FINISH_MILLISECONDS, DIAGONAL_MILLISECONDS] = [450, 1300];

/** @param {Live} live */
function steering(live) {
  live.onRest = () => live.later(() => live.press('rest'), FINISH_MILLISECONDS);
  return [
    button('↑ Up', () => live.press('up'), { class: 'primary' }),
    button('→ Right', () => live.press('right'), { class: 'primary' }),
  ];
}

/** @param {Live} live */
function workingBack(live) {
  /** @param {number} back */
  const workBack = (back) => {
    live.turn('back', back);
    // The last moves have no coins to weigh.
    if (back < (live.dial('back')?.most ?? 0))
      live.later(() => workBack(back + 1), DIAGONAL_MILLISECONDS / (back < 3 ? 3 : 1));
  };
  return button('Work back from the finish', () => workBack(1), { class: 'primary' });
}

/** @param {string[]} learners */
const lanes = (learners) => learners.map((name) => ({ label: `${name}: what its plan is worth, walk by walk` }));

/** @type {Record<string, Chapter>} */
export const CHAPTERS = {
  'try-it-yourself': {
    title: 'One of four theories is true. Which?',
    fresh: () => ({ seed: freshSeed() }),
    parts: [
      {
        heading: '1. Steer for the coins',
        label: 'The grid. The up and right arrow keys steer the walker.',
        touch: 'tap',
        keys: ['up', 'right'],
        controls: steering,
      },
      {
        heading: '2. Weigh your evidence',
        label: 'How often your moves worked, beside what each theory claims',
        controls: (live) => [
          h('span', {}, 'Bet on'),
          ...THEORIES.map((name) => button(name, () => live.press(name), { 'aria-label': `Bet on ${name}` })),
        ],
      },
      {
        heading: '3. Beat the learners',
        label: 'Your coins, and each learner’s on the same luck',
        controls: (live) => [button('New game', () => live.turn('seed', freshSeed()))],
      },
    ],
  },
  'no-plan-is-best': {
    title: 'What a plan is worth depends on the theory',
    parts: [
      {
        heading: 'Pick a tile to turn its arrow',
        label: 'The plan. The arrow keys choose a tile, and Enter turns its arrow.',
        touch: 'tap',
        keys: [...ARROWS, 'enter'],
      },
      { heading: 'Coins per walk, on average', label: 'Each plan’s worth under each theory', touch: 'tap' },
    ],
    controls: (live) => [choice(live, 'plan', 'Show', ['Aim away', 'Aim straight', 'Always up', 'Your plan'])],
  },
  'the-promise': {
    title: 'Planning against an adversary',
    parts: [
      {
        heading: 'The coins you are sure of, on average',
        label: 'Each tile’s worth and the adversary’s theory. The arrow keys choose a tile.',
        touch: 'tap',
        keys: ARROWS,
      },
      { heading: 'The choice at the outlined tile', label: 'Each aim’s worth under each theory' },
    ],
    hasFormula: true,
    controls: (live) => [workingBack(live), switches(live, 'theories', 'Theories left', THEORIES)],
  },
  'ruling-out': {
    title: 'A theory is out once the band leaves it',
    parts: [
      {
        heading: 'The blue line is the share of tries that has worked, inside its band',
        label: 'How often “up” has worked, with its margin of error, as the tries add up',
        touch: 'drag',
      },
    ],
    hasFormula: true,
    controls: (live) => [
      slider(live, 'tries', 'Tries', { isLog: true }),
      slider(live, 'width', 'Width of the band', { unit: '%' }),
    ],
  },
  'the-race': {
    title: 'What each learner’s plan is worth, run by run',
    parts: lanes(['Cautious', 'Greedy', 'Greedy 2', 'From scratch']),
    controls: (live) => [choice(live, 'truth', 'The truth', THEORIES), slider(live, 'runs', 'Runs')],
  },
  'where-caution-stalls': {
    title: 'Two theories that agree about “up”',
    parts: [
      { heading: 'The cautious plan', label: 'The plan after the last walk' },
      { heading: 'Its evidence (A is true)', label: 'How often each aim worked, beside what each theory claims' },
      { heading: 'Coins per walk', label: 'The plan’s worth and its promise, walk by walk' },
    ],
    controls: (live) => [
      slider(live, 'right', 'B says “right” works', { unit: '%' }),
      slider(live, 'walks', 'Walks', { isLog: true }),
    ],
  },
  'doing-better': {
    title: 'The same first promise, at three prices',
    parts: lanes(['Cautious', 'Safe sampler', 'Safe pooled']),
    controls: (live) => [choice(live, 'truth', 'The truth', [...THEORIES, 'Mixed'])],
  },
  'the-study': {
    title: 'The paper’s study, rerun in your browser',
    parts: [],
    extra: 'studyFigure',
  },
};

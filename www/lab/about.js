/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from '../element/demo.js' */
import { h } from '../ui/dom.js';
import { section } from '../ui/boxes.js';

const TERMS = [
  ['Prototype', 'A candidate model of the world. On the grid it is two numbers: how often “up” and “right” succeed.'],
  ['Layer', 'The states that can be reached in the same number of moves. Each layer keeps its own set of prototypes.'],
  ['Pair', 'A state with one of its actions.'],
  ['Expected reward', 'The exact value of an episode’s policy under the truth. It is not the luck of one walk.'],
  ['Regret', 'Optimal value less expected reward, added up over the episodes.'],
  ['Floor', 'What the robust policy is sure of before it has any data.'],
  [
    'RPO-AAS',
    'The paper’s algorithm. It plans for the worst surviving prototype, and drops those that the data refutes.',
  ],
  [
    'NRPO-NPC, NRPO-NPC2',
    'The paper’s greedy baselines. They trust the nearest prototype, at one pair or over all pairs.',
  ],
  ['UCBVI', 'An optimistic learner that uses no prototypes, in the variant of the rlberry library.'],
  [
    'safe-ps',
    'This project’s extension, not the paper’s. It samples from its posterior whenever that keeps the floor.',
  ],
];

const CAVEATS = [
  'The paper gives no code, δ, T, seed or recipe for fixed-gap prototypes, so those choices are ours.',
  'On the grid’s boundary all prototypes agree. Assumption 1 therefore fails as written, and the last layer never shrinks.',
  'At 3,000 episodes, Theorem 1’s bound is above the regret of the worst possible agent.',
  'The robust policy does not explore, so RPO-AAS can stall. Several of the paper’s comparisons do not hold under our reading.',
];

/**
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  const paper = h(
    'a',
    { href: 'https://arxiv.org/abs/2412.14075', target: '_blank', rel: 'noopener' },
    'arXiv:2412.14075',
  );
  const title = h('cite', {}, 'Online MDP with Transition Prototypes: A Robust Adaptive Approach');
  const element = section(
    demo,
    'about',
    'About',
    h(
      'p',
      {},
      'An independent implementation of ',
      title,
      ' by Shuo Sun, Meng Qi and Zuo-Jun Max Shen (',
      paper,
      '). We are not its authors.',
    ),
    h(
      'p',
      {},
      'Everything is computed in your browser, and nothing is uploaded. The code is under the MIT or Apache-2.0 licence.',
    ),
    h('h3', {}, 'Words'),
    h(
      'dl',
      {},
      TERMS.flatMap(([term, meaning]) => [h('dt', {}, term), h('dd', {}, meaning)]),
    ),
    h('h3', {}, 'Where the paper needs care'),
    h(
      'ul',
      {},
      CAVEATS.map((caveat) => h('li', {}, caveat)),
    ),
  );
  return { element };
}

import { h } from '../../ui/dom.js';

const ENTRIES = [
  ['plan(episode)', 'Return policy[l][i]: an action for each layer l that has moves, and each state i in it.'],
  ['observe(moves)', 'Gets that episode’s moves. moves[l] is { state, action, reward, next }.'],
  ['world.layers[l]', 'The ids of layer l’s states. Everywhere else, a state is its position in this list.'],
  ['world.prototypes[k][l][i][a]', 'What theory k says of action a: { reward, next: [[state, chance], …] }.'],
  ['world.start, world.final', 'The first layer’s [[state, chance], …], and the last layer’s rewards.'],
  ['world.episodes, world.delta', 'T and δ. The scenario’s radius_scale, bonus_scale and early_stop are there too.'],
  ['world.random(), world.seed', 'A number from 0 up to 1, and a whole number, which are the same in each replay.'],
];

/** The interface in brief. docs/your-learner.md has all of it. */
export function reference() {
  return h(
    'details',
    {},
    h('summary', {}, 'What your code is given'),
    h(
      'p',
      {},
      'Code uses the paper’s words: an episode is a walk, a prototype is a theory, and layer 0 is move 1. On a grid, ' +
        'action 0 is up and 1 is right. On a map, 0 to 3 are up, right, down and left. It is never told the truth.',
    ),
    h(
      'dl',
      {},
      ENTRIES.flatMap(([name, meaning]) => [h('dt', {}, h('code', {}, name)), h('dd', {}, meaning)]),
    ),
  );
}

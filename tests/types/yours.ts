import { check, study, trace } from 'protomdp/headless';
import type { AgentId, Learner } from 'protomdp/headless';

const learner: Learner = (world) => ({
  plan: () => world.prototypes[0].map((states) => states.map((actions) => Math.floor(world.random() * actions.length))),
  observe: (moves) => void (moves[0].next satisfies number),
});

(await trace('shortcut', { learner }))[1].agent === 'yours';
(await study('random-4', { learner })).filter(({ agent }) => agent === 'yours');
(await study('random-4'))[0].agent satisfies AgentId;
(await check('four-theories', { learner, against: 'ucbvi' })).difference?.theirs.value satisfies number | undefined;

// @ts-expect-error Only the paper's four can be checked against.
await check('four-theories', { learner, against: 'safe-ps' });

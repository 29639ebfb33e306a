// Learners for the tests, as the code that a reader would type.

import { readFileSync } from 'node:fs';

export const example = (name) => readFileSync(`examples/${name}.js`, 'utf8');

/** The RPO-AAS example with its blanks filled in, and its radius off by a factor. */
export const filledIn = (factor = 1) =>
  example('rpo-aas')
    .replace(
      'return kept;',
      `const S = layers[l + 1].length;
    const radius = ${factor} * radius_scale * Math.sqrt((4 * S * Math.log((3 * layers.length * episodes) / delta)) / N);
    const distance = (k) => {
      const said = new Map(prototypes[k][l][i][a].next);
      return seen.reduce((sum, n, j) => sum + Math.abs(n / N - (said.get(j) ?? 0)), 0);
    };
    const limit = Math.max(radius, Math.min(...kept.map(distance)) + 1e-9);
    return kept.filter((k) => distance(k) <= limit);`,
    )
    .replace(
      'return 0;',
      `const Q = ({ reward, next }) => next.reduce((sum, [j, p]) => sum + p * V[j], reward);
    return Math.min(...kept.map((k) => Q(prototypes[k][l][i][a])));`,
    );

/** A fixed plan, with some code on its fourth line, which runs as each episode is planned. */
export const planning = (code) => `export default (world) => {
  const policy = world.layers.slice(0, -1).map((states) => states.map(() => 0));
  return { observe() {}, plan(episode) {
    ${code};
    return policy;
  } };
};`;

export const imported = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

/** What a trace line says that does not depend on who played it. */
export const played = ({ episode, policy, expected_reward, path, actions }) => ({
  episode,
  policy,
  expected_reward,
  path,
  actions,
});

export const TABLE = {
  world: { models: { name: 'm.csv', text: readFileSync('examples/illustrative-screening.csv', 'utf8') }, horizon: 4 },
  episodes: 300,
};

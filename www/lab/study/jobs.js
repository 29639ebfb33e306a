// What there is to run.

/** @import { FullScenario, Job, StudyOutline } from '../../types/internal.js' */
import { complete } from '../../engine/scenario.js';
import { studyOutline } from '../../engine/wasm.js';

/** @type {StudyOutline | undefined} */
let known;

export function outline() {
  return (known ??= studyOutline());
}

/** The scenario of the paper's first figure, whose open choices all four share. */
export function paperScenario() {
  return complete(outline().figures[0].name);
}

/**
 * The paper's four figures. Its agents always take part, and ours if `choices` has them.
 * @param {FullScenario} choices Settles what the paper leaves open.
 * @param {string | undefined} effort The runs in each figure. Any that is not on offer means the paper's.
 * @returns {Job[]}
 */
export function paperJobs({ agents, seed, delta, radius_scale, redraw }, effort) {
  const { figures, efforts } = outline();
  const [runs, total] = efforts.find(([runs]) => String(runs) === effort) ?? efforts[0];
  return figures.map(({ name, title }) => {
    const preset = complete(name);
    const all = [...new Set([...preset.agents, ...agents])];
    return { name, title, total, scenario: { ...preset, agents: all, runs, seed, delta, radius_scale, redraw } };
  });
}

/**
 * @param {FullScenario} scenario
 * @returns {Job[]}
 */
export function ownJobs(scenario) {
  return [{ name: 'scenario', total: scenario.runs, scenario }];
}

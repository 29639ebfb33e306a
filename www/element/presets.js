// Switching to a named scenario: by the two chosen examples' buttons, or by the menu's list.

/** @import { FullScenario } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { isEqual } from '../engine/json-values.js';
import { catalogue } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { h, setOptions } from '../ui/dom.js';

const CUSTOM = 'custom';

/** @type {(demo: Demo, name: string) => void} The reader's choice of learners stays. */
const switchTo = (demo, name) => demo.start({ ...complete(name), agents: demo.run.scenario.agents });

/** @param {Demo} demo */
export function driveExamples(demo) {
  const { run, edits, layout } = demo;
  const examples = catalogue().examples.map(({ name }) => ({ name, world: complete(name).world }));
  for (const button of layout.examples.buttons) button.onclick = () => switchTo(demo, button.value);
  /** @param {FullScenario['world']} world */
  const theories = (world) => world.kind === 'grid' && world.prototypes;
  /** @param {FullScenario} scenario */
  const isChosen = ({ world }) => examples.some((example) => isEqual(theories(example.world), theories(world)));
  run.on('scenario', () => {
    // A reader who has dragged an example out of shape still needs the way back.
    const wasChosen = demo.offers('preset') && edits.past.some((past) => demo.handled.has(past) && isChosen(past));
    const current = examples.find(({ world }) => isEqual(world, run.scenario.world));
    layout.examples.show(isChosen(run.scenario) || wasChosen, current?.name);
  });
}

/** @param {Demo} demo */
export function presetList(demo) {
  const select = h('select', { 'aria-label': 'Preset' });
  const { examples, presets } = catalogue();
  const chosen = examples.map(({ name, title }) => ({ name, title: `${title}: a chosen example` }));
  const all = [...chosen, ...presets].map((preset) => ({ ...preset, scenario: complete(preset.name) }));
  select.addEventListener('change', () => select.value !== CUSTOM && switchTo(demo, select.value));
  demo.run.on('scenario', () => {
    const { scenario } = demo.run;
    const { agents, seed } = scenario;
    const current = all.find((preset) => isEqual({ ...preset.scenario, agents, seed }, scenario));
    /** @type {[string, string][]} */
    const options = all.map(({ name, title }) => [name, title]);
    setOptions(select, current ? options : [...options, [CUSTOM, 'Custom scenario']]);
    select.value = current?.name ?? CUSTOM;
  });
  return select;
}

// Switching to a named scenario: by the two chosen examples' buttons, or by the menu's list.

/** @import { FullScenario } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { isEqual } from '../engine/json-values.js';
import { catalogue } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { select } from '../ui/bind.js';
import { setAttributes } from '../ui/dom.js';
import { computed, track } from '../ui/reactive.js';

const CUSTOM = 'custom';

/** @type {(demo: Demo, name: string) => unknown} The reader's choice of learners stays. */
const switchTo = (demo, name) => demo.start({ ...complete(name), agents: demo.store.scenario.agents });

/** @param {Demo} demo */
export function driveExamples(demo) {
  const { shell, store, edits, layout } = demo;
  const examples = catalogue().examples.map(({ name }) => ({ name, world: complete(name).world }));
  for (const button of layout.examples.buttons) button.onclick = () => switchTo(demo, button.value);
  /** @param {FullScenario['world']} world */
  const theories = (world) => world.kind === 'grid' && world.prototypes;
  /** @param {FullScenario} scenario */
  const isChosen = ({ world }) => examples.some((example) => isEqual(theories(example.world), theories(world)));
  setAttributes(layout.examples.averages, { href: () => `${shell.home}#when-caution-pays` });
  track(() => {
    // A reader who has dragged an example out of shape still needs the way back.
    const wasChosen = demo.offers('preset') && edits.past.some((past) => demo.handled.has(past) && isChosen(past));
    const current = examples.find(({ world }) => isEqual(world, store.scenario.world));
    layout.examples.show(isChosen(store.scenario) || wasChosen, current?.name);
  });
}

/** @param {Demo} demo */
export function presetList(demo) {
  const { examples, presets } = catalogue();
  const chosen = examples.map(({ name, title }) => ({ name, title: `${title}: a chosen example` }));
  const all = [...chosen, ...presets].map((preset) => ({ ...preset, scenario: complete(preset.name) }));
  const current = computed(() => {
    const { scenario } = demo.store;
    const { agents, seed } = scenario;
    return all.find((preset) => isEqual({ ...preset.scenario, agents, seed }, scenario))?.name ?? CUSTOM;
  });
  /** @type {[string, string][]} */
  const options = all.map(({ name, title }) => [name, title]);
  return select('Preset', () => (current.value === CUSTOM ? [...options, [CUSTOM, 'Custom scenario']] : options), {
    get: () => current.value,
    set: (name) => name !== CUSTOM && switchTo(demo, name),
  });
}

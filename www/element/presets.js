// The list of named scenarios, and the note that says when one is a chosen example.

/** @import { FullScenario } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { isEqual } from '../engine/json-values.js';
import { builtIns } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { bind } from '../ui/bind.js';
import { fill, setAttributes } from '../ui/dom.js';
import { computed } from '../ui/reactive.js';
import { worldOptions } from './layout.js';

/** @param {FullScenario} scenario */
const theoriesOf = ({ world }) => world.kind === 'grid' && world.prototypes;

/** @param {Demo} demo */
export function driveWorlds(demo) {
  const { shell, store } = demo;
  const { worlds, chosen, averages } = demo.layout.ways;
  const { examples, presets } = builtIns();
  const all = [...examples, ...presets].map(({ name }) => ({ name, scenario: complete(name) }));
  const current = computed(() => {
    const { agents, seed } = store.scenario;
    return all.find(({ scenario }) => isEqual({ ...scenario, agents, seed }, store.scenario))?.name ?? '';
  });
  fill(worlds, worldOptions(builtIns(), shell));
  // The reader's choice of learners stays.
  bind(worlds, {
    get: () => current.value,
    set: (name) => demo.start({ ...complete(name), agents: store.scenario.agents }),
  });
  setAttributes(averages, {
    href: () => `${shell.home}#when-caution-pays`,
    target: () => shell.home !== location.href.replace(/#.*/, '') && '_blank',
    // Averages is the first step from one chosen run, and this link is the next.
    hidden: () => !shell.home || (demo.offersMeans && store.view.measure !== 'mean'),
  });
  const isChosen = () =>
    all.slice(0, examples.length).some(({ scenario }) => isEqual(theoriesOf(scenario), theoriesOf(store.scenario)));
  setAttributes(chosen, { hidden: () => !isChosen() });
}

// The button that names the scenario, and the note that says when one is a chosen example.

/** @import { FullScenario, Preset } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { isEqual } from '../engine/json-values.js';
import { builtIns } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { fill, setAttributes } from '../ui/dom.js';
import { computed } from '../ui/reactive.js';

/** @type {Record<string, FullScenario>} */
const completed = {};
/** @param {Preset} preset */
const scenarioOf = ({ name }) => (completed[name] ??= complete(name));

/** What makes a world a chosen example, whatever else is edited. @param {FullScenario} scenario */
const chosenPart = ({ world }) => (world.kind === 'map' ? world.rows : world.kind === 'grid' && world.prototypes);

/** The preset that a scenario is, but for its learners and its seed. @param {FullScenario} scenario */
export function presetOf(scenario) {
  const [{ examples, presets, maps }, { agents, seed, world }] = [builtIns(), scenario];
  // Maps cannot be read until the wasm's `player` part has come.
  const alike = world.kind === 'map' ? maps : [...examples, ...presets];
  return alike.find((preset) => isEqual({ ...scenarioOf(preset), agents, seed }, scenario));
}

/** @param {Demo} demo */
export function driveWorlds(demo) {
  const { shell, store } = demo;
  const { worlds, paint, chosen, remark, averages } = demo.layout.ways;
  const { examples, maps } = builtIns();
  const isMap = () => store.scenario.world.kind === 'map';
  const title = computed(() => shell.say(presetOf(store.scenario)?.title ?? 'worlds-custom'));
  fill(worlds, () => title.value);
  setAttributes(worlds, {
    'aria-label': () => `${shell.say('worlds-label')}: ${title.value}`,
    onclick: () => demo.open('gallery'),
  });
  setAttributes(paint, {
    hidden: () => !demo.offersPainting,
    'aria-pressed': () => demo.isPainting,
    onclick: () => demo.sections.choose({ painting: !demo.isPainting, node: null }),
  });
  setAttributes(averages, {
    href: () => `${shell.home}#when-caution-pays`,
    target: () => shell.home !== location.href.replace(/#.*/, '') && '_blank',
    // Averages is the first step from one chosen run, and this link is the next.
    hidden: () => !shell.home || (demo.offersMeans && store.view.measure !== 'mean'),
  });
  const example = computed(() =>
    (isMap() ? maps : examples).find((own) => isEqual(chosenPart(scenarioOf(own)), chosenPart(store.scenario))),
  );
  fill(remark, () => shell.say(example.value?.credit ?? 'player-chosen'));
  setAttributes(chosen, { hidden: () => !example.value });
}

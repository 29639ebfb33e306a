// Uses every type that version 0.1.0 declared, for writing and for reading. It must keep compiling as it is.

import { ProtoMdp } from 'protomdp';
import type * as element from 'protomdp';
import { study, trace, traceLines, validate } from 'protomdp/headless';
import type * as api from 'protomdp/headless';

const success: api.Success = [0.9, 0.8];
const files: api.TableFile[] = ['m.csv', { text: '' }, { name: 'm.csv', text: '' }];
const recipes: api.Prototypes[] = [
  {},
  { kind: 'fixed-gap', count: 4, gap: null },
  { gap: 0.1 },
  { kind: 'random' },
  { kind: 'random', count: 3 },
  { kind: 'explicit', success: [success] },
];
const grid: api.GridWorld = { width: 5, height: 4, rewards: [{ x: 1, y: 1, reward: 5 }], prototypes: recipes[0] };
const table: api.TableWorld = {
  kind: 'table',
  models: files[0],
  horizon: 3,
  initial: files[1],
  start: 'a',
  discount: 1,
};
const truths: api.Truth[] = [
  {},
  { kind: 'drawn' },
  { kind: 'drawn-per-layer' },
  { kind: 'prototype' },
  { kind: 'prototype', index: 0 },
  { kind: 'per-layer', indices: [0] },
  { kind: 'outside', success },
  { kind: 'outside', file: files[2] },
];
const agents: api.AgentId[] = ['rpo-aas', 'nrpo-npc', 'nrpo-npc2', 'ucbvi', 'safe-ps'];
const presets: api.PresetName[] = ['fixed-gap-4', 'fixed-gap-10', 'random-4', 'random-10'];
const scenario: api.Scenario = {
  version: 1,
  world: Math.random() < 0.5 ? grid : table,
  truth: truths[0],
  agents,
  episodes: 1,
  runs: 1,
  seed: 1,
  redraw: true,
  delta: 0.05,
  radius_scale: 1,
  bonus_scale: 1,
  early_stop: null,
};
const sources: api.Source[] = [scenario, presets[0], '{}'];

scenario.version satisfies 1 | undefined;
scenario.seed satisfies number | undefined;
grid.rewards satisfies { x: number; y: number; reward: number }[] | undefined;
table.start satisfies number | string | undefined;
table.discount satisfies number | undefined;
table.initial satisfies api.TableFile | undefined;
if (scenario.world?.kind !== 'table') scenario.world?.width satisfies number | undefined;
for (const file of files) if (typeof file !== 'string') file satisfies { name?: string; text: string };
for (const recipe of recipes) {
  if (recipe.kind === 'explicit') recipe.success satisfies api.Success[];
  else if (recipe.kind === 'random') recipe.count satisfies number | undefined;
  else recipe.gap satisfies number | null | undefined;
}
for (const truth of truths) {
  if (truth.kind === 'per-layer') truth.indices satisfies number[];
  if (truth.kind === 'prototype') truth.index satisfies number | undefined;
  if (truth.kind === 'outside') ('file' in truth ? truth.file : truth.success) satisfies api.TableFile | api.Success;
}

const options: api.Options = { files: { 'm.csv': '', 'n.csv': new Uint8Array() } };
const full: api.FullScenario = await validate(sources[0], options);
full.episodes + full.runs + full.seed + full.delta + full.radius_scale + full.bonus_scale;
full.early_stop satisfies number | null;
if (full.world.kind === 'table') full.world.horizon satisfies number;
else [full.world.width, full.world.height, full.world.rewards[0].reward] satisfies number[];

const [instance, line] = await trace(full, { run: 1 } satisfies api.TraceOptions);
const instances: api.InstanceLine[] = [instance, { run: 0, optimal: 1, floor: 0, true_prototypes: null }];
instances[0] satisfies { success?: api.Success[]; truth?: api.Success[]; true_prototypes: number[] | null };
const lines: api.TraceLine[] = [
  line,
  { agent: 'ucbvi', episode: 1, policy: [{ 0: null }], expected_reward: 1, regret: 0, path: ['a', 1], actions: [null] },
];
lines[0] satisfies {
  agent: api.AgentId;
  policy: Record<string, api.Label | null>[];
  path: (number | string)[];
  actions: (api.Label | null)[];
  candidates?: number[][];
  model?: number[];
  lower_bound?: number;
  upper_bound?: number;
  misspecified?: boolean;
  bounds_met_at?: number | null;
  stopped_at?: number | null;
  overruled?: boolean;
};
for await (const next of traceLines('random-4')) ('agent' in next ? next.regret : next.optimal) satisfies number;

const watching: api.StudyOptions = { workers: 0, signal: AbortSignal.abort(), onProgress: (done, runs) => done / runs };
const [row]: api.StudyRow[] = await study(scenario, watching);
[row.episode, row.expected_reward, row.optimal, row.regret, row.below_floor] satisfies number[];
[row.expected_reward_se, row.regret_se, row.lower_bound, row.upper_bound] satisfies (number | null)[];

const demo: ProtoMdp = document.querySelector('proto-mdp') ?? new ProtoMdp();
await demo.ready;
demo.scenario = presets[0];
demo.scenario = { ...demo.scenario, seed: demo.scenario.seed + 1 };
await Promise.all([demo.load(scenario satisfies element.Scenario), demo.step(), demo.seek(3)]);
if (demo.playing) demo.pause();
else demo.play();
const snapshot: element.Snapshot = demo.snapshot();
snapshot.agents['rpo-aas']?.lower_bound satisfies number | undefined;
const state: element.State = demo.save();
await demo.restore({ scenario: state.scenario, view: { ...state.view, episode: '3' } });
demo.addEventListener('episode', ({ detail }) => detail.episode satisfies number);
demo.addEventListener('error', (event: element.ProtoMdpEventMap['error']) => event.detail.message satisfies string);
addEventListener('keydown', (event) => demo.handleKey(event));

// @ts-expect-error The types still catch a mistake.
demo.scenario = { agents: ['no-such-agent'] };

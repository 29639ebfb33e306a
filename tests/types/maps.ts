import { ProtoMdp } from 'protomdp';
import { study, validate } from 'protomdp/headless';
import type { FullMapScenario, FullScenario, MapScenario } from 'protomdp/headless';

const lake: MapScenario = { world: { rows: 'SF HG', rewards: { H: -1 } }, truth: { kind: 'outside', success: 0.7 } };
(await validate(lake)).world satisfies { rows: string[]; success: number[]; horizon: number };
await study(lake);

const demo = new ProtoMdp();
demo.scenario = lake;
const { world } = demo.scenario as FullScenario | FullMapScenario;
if (world.kind === 'map') world.rewards.G satisfies number;

// @ts-expect-error A map's theory is one number.
demo.scenario = { world: { rows: ['SG'], success: [[0.9, 0.8]] } };

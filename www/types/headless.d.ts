import type { Advice, LogRole } from '../../build/shapes.js';
import type { AgentId, FullScenario, InstanceLine, PresetName, Scenario, SeveralFiles, TraceLine } from './scenario.js';
import type { FullMapScenario, MapScenario } from './scenario.js';

export type * from './scenario.js';
export type {
  Advice,
  AdvisedPlan,
  LogAnswer,
  LogQuestion,
  LogReading,
  LogRole,
  WeighedModel,
} from '../../build/shapes.js';

/** A scenario, its JSON, or a preset's name. */
export type Source = Scenario | SeveralFiles | PresetName | string;

export interface Options {
  /** The contents of each CSV file that the scenario names by path. */
  files?: Record<string, string | Uint8Array>;
}

export interface TraceOptions extends Options {
  /** Which run, from 0. */
  run?: number;
}

export interface StudyOptions extends Options {
  /** In a browser, how many workers to use. With 0, and in Node, the calling thread does it all. */
  workers?: number;
  signal?: AbortSignal;
  onProgress?: (finished: number, runs: number) => void;
}

export interface AdviceOptions extends Options {
  /** What really happened, as CSV: a row for each move, or for each visit. */
  log?: string | Uint8Array;
  /** Which of its columns is which, as `--log-columns` says: a heading, a position from 1, or `''` for none. */
  logColumns?: Partial<Record<LogRole, string | number>>;
  /** The time between two visits that makes them one move, as `--log-step` says. With dates it is in days. */
  logStep?: number;
  /** Multiplies the work that the search for the best plans may do: from 0 to 10,000, and 1 by default. */
  effort?: number;
  signal?: AbortSignal;
  /** In a browser it uses one worker. With 0, and in Node, the calling thread does it all. */
  workers?: number;
}

/** One agent's means at one episode: a row of `protomdp run`, with null for an empty cell. */
export interface StudyRow {
  agent: AgentId;
  episode: number;
  expected_reward: number;
  expected_reward_se: number | null;
  optimal: number;
  regret: number;
  regret_se: number | null;
  lower_bound: number | null;
  upper_bound: number | null;
  /** The share of runs whose expected reward is below their own floor. */
  below_floor: number;
}

/** The scenario in full. Like the others, it rejects with a message that names what is wrong. */
export function validate(scenario: MapScenario, options?: Options): Promise<FullMapScenario>;
export function validate(scenario: Source, options?: Options): Promise<FullScenario>;

/** What the table parser assumed, repaired or left out. */
export function notes(scenario: Source | MapScenario, options?: Options): Promise<string[]>;

/**
 * What to do, given a table of models and a log: the object of `protomdp advise --json`. If the log can be read in two
 * ways, it rejects with an error whose `question` is a `LogQuestion`.
 */
export function advise(scenario: Source, options?: AdviceOptions): Promise<Advice>;

/** The lines of `protomdp trace`: the instance, then one for each agent and episode. */
export function trace(scenario: Source | MapScenario, options?: TraceOptions): Promise<[InstanceLine, ...TraceLine[]]>;

/** The lines of `protomdp trace` one at a time, for a run too long to hold. */
export function traceLines(
  scenario: Source | MapScenario,
  options?: TraceOptions,
): AsyncGenerator<InstanceLine | TraceLine>;

/** Means over all the scenario's runs. */
export function study(scenario: Source | MapScenario, options?: StudyOptions): Promise<StudyRow[]>;

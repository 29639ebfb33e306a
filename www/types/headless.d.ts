import type { Advice, Briefing, Difference, LogRole, SeenMove } from '../../build/shapes.js';
import type { AgentId, FullScenario, InstanceLine, PresetName, Scenario, SeveralFiles, TraceLine } from './scenario.js';
import type { FullMapScenario, MapScenario } from './scenario.js';

export type * from './scenario.js';
export type {
  Advice,
  AdvisedPlan,
  Difference,
  LogAnswer,
  LogQuestion,
  LogReading,
  LogRole,
  SeenMove,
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

/** What a learner of your own is told. States and actions are positions within a layer. */
export interface World extends Briefing {
  /** A number from 0 up to 1, seeded for this run. */
  random(): number;
}

/** A learner of your own. It is called once for each run, on the calling thread. */
export type Learner = (world: World) => {
  /** Gives `policy[layer][state]` for an episode, counted from 1. */
  plan(episode: number): ArrayLike<ArrayLike<number>>;
  observe?(moves: SeenMove[]): void;
};

export interface WithLearner {
  /** It takes part after the scenario's agents, as `yours`. */
  learner: Learner;
}

/** A line or a row that may be your own learner's. */
export type OrYours<T> = Omit<T, 'agent'> & { agent: AgentId | 'yours' };

export interface CheckOptions extends TraceOptions, WithLearner {
  /** `rpo-aas` by default. */
  against?: 'rpo-aas' | 'nrpo-npc' | 'nrpo-npc2' | 'ucbvi';
}

export interface CheckResult {
  /** Whether every policy agrees, ties aside. */
  agrees: boolean;
  difference: Difference | null;
  /** What `protomdp check` prints. */
  report: string;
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
export function trace(
  scenario: Source | MapScenario,
  options: TraceOptions & WithLearner,
): Promise<[InstanceLine, ...OrYours<TraceLine>[]]>;
export function trace(scenario: Source | MapScenario, options?: TraceOptions): Promise<[InstanceLine, ...TraceLine[]]>;

/** The lines of `protomdp trace` one at a time, for a run too long to hold. */
export function traceLines(
  scenario: Source | MapScenario,
  options: TraceOptions & WithLearner,
): AsyncGenerator<InstanceLine | OrYours<TraceLine>>;
export function traceLines(
  scenario: Source | MapScenario,
  options?: TraceOptions,
): AsyncGenerator<InstanceLine | TraceLine>;

/** Means over all the scenario's runs. */
export function study(
  scenario: Source | MapScenario,
  options: StudyOptions & WithLearner,
): Promise<OrYours<StudyRow>[]>;
export function study(scenario: Source | MapScenario, options?: StudyOptions): Promise<StudyRow[]>;

/** Feeds your learner the moves of one of the paper's agents, and compares their policies, as `protomdp check` does. */
export function check(scenario: Source | MapScenario, options: CheckOptions): Promise<CheckResult>;

export type AgentId = 'rpo-aas' | 'nrpo-npc' | 'nrpo-npc2' | 'ucbvi' | 'safe-ps';

export type PresetName = 'fixed-gap-4' | 'fixed-gap-10' | 'random-4' | 'random-10';

/** The chances that "up" and "right" succeed. */
export type Success = [number, number];

/** A CSV file: its path, or its name and contents. */
export type TableFile = string | { name?: string; text: string };

export type Prototypes =
  | { kind?: 'fixed-gap'; count?: number; gap?: number | null }
  | { kind: 'random'; count?: number }
  | { kind: 'explicit'; success: Success[] };

export interface GridWorld {
  kind?: 'grid';
  width?: number;
  height?: number;
  rewards?: { x: number; y: number; reward: number }[];
  prototypes?: Prototypes;
}

export interface TableWorld {
  kind: 'table';
  models: TableFile;
  horizon: number;
  initial?: TableFile;
  start?: number | string;
  discount?: number;
}

export type Truth =
  | { kind?: 'drawn' }
  | { kind: 'drawn-per-layer' }
  | { kind: 'prototype'; index?: number }
  | { kind: 'per-layer'; indices: number[] }
  | { kind: 'outside'; success: Success }
  | { kind: 'outside'; file: TableFile };

/** An experiment, in format version 1. Every field has a default. */
export interface Scenario {
  version?: 1;
  world?: GridWorld | TableWorld;
  truth?: Truth;
  agents?: AgentId[];
  episodes?: number;
  runs?: number;
  seed?: number;
  redraw?: boolean;
  delta?: number;
  radius_scale?: number;
  bonus_scale?: number;
  early_stop?: number | null;
}

/** A scenario with its defaults filled in and its files inside it. */
export interface FullScenario extends Required<Scenario> {
  world: Required<GridWorld> | TableWorld;
}

/** The id of a state or action, as the world's file gives it. */
export type Label = number | string;

/** The first line of a trace. */
export interface InstanceLine {
  run: number;
  optimal: number;
  floor: number;
  /** On a grid, each prototype. */
  success?: Success[];
  /** On a grid, the truth in each layer. */
  truth?: Success[];
  /** The true prototype of each layer; null if the truth is outside the set. */
  true_prototypes: number[] | null;
}

/** One agent's episode. */
export interface TraceLine {
  agent: AgentId;
  episode: number;
  /** Per layer, the action by state id; null for a state that only stays put. */
  policy: Record<string, Label | null>[];
  expected_reward: number;
  regret: number;
  path: Label[];
  actions: (Label | null)[];
  candidates?: number[][];
  model?: number[];
  lower_bound?: number;
  upper_bound?: number;
  misspecified?: boolean;
  bounds_met_at?: number | null;
  stopped_at?: number | null;
  overruled?: boolean;
}

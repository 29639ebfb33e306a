// What crosses from Rust as JSON (see src/web), and what the parts of the element share.

export type * from '../types/protomdp.js';
import type { AgentId, FullScenario, Scenario, Success } from '../types/scenario.js';

/** A scenario, its JSON, a preset's name, or a JSON file's bytes. */
export type Source = Scenario | string | { file: string; bytes: Uint8Array };

export type Files = Map<string, Uint8Array>;

export type Size = [number, number];

export interface Catalogue {
  presets: { name: string; title: string }[];
  agents: [id: AgentId, name: string, motto: string][];
  inks: string[];
  printColours: number[];
  printFamily: string;
  figureSize: Size;
}

export interface Facts {
  headline: string;
  depth: number;
  nodes: number;
  prototypes: string[];
  success: Success[];
  notes: string[];
}

export interface Place {
  episode: number;
  /** Null at the end of the episode. */
  phase: number | null;
  finished: number;
  playhead: number;
}

/** Some phases on from a phase of an episode, or a playhead, whose fraction is spent walking. */
export type Goal = { episode: number; phase?: number | null; shift?: number } | { playhead: number };

export interface View {
  watch: AgentId;
  measure: 'reward' | 'regret';
  reveal: boolean;
  occupancy: boolean;
  tables: boolean;
  /** The node being inspected. */
  node: number | null;
  /** The open section's name, or ''. */
  section: string;
  /** Playback's speed, as a power of two. */
  speed: number;
  /** Theorem 2's tolerance. */
  epsilon: number;
}

export interface Table {
  caption: string;
  head: string[];
  rows: string[][];
}

export type Block =
  { heading: string } | { text: string } | { warning: string } | { formula: string } | { table: Table };

export interface Frame {
  narration: string;
  troubles: { grave: boolean; text: string }[];
  code?: { lines: [words: string, formula: string][]; current: number | null } | null;
  inspector?: Block[] | null;
  guarantees?: Block[] | null;
  tables?: Block[] | null;
  /** A packed picture for each panel that is showing. */
  pictures: (Uint8Array | null)[];
}

export interface Probe {
  node: number | null;
  episode: number | null;
  table: Table | null;
}

/** One study to run. If `name` is a preset's, the paper's claims about it are judged. */
export interface Job {
  name: string;
  title: string;
  scenario: FullScenario;
}

type Method<T, K extends keyof T> = T[K] extends (...args: infer A) => infer R ? { args: A; result: R } : never;

/** An object on this thread, whose calls return at once, or in a worker, whose calls promise. */
export interface Service<T> {
  call<K extends keyof T & string>(
    method: K,
    ...args: Method<T, K>['args']
  ): Method<T, K>['result'] | Promise<Method<T, K>['result']>;
  close(): void;
}

/** A part of the element that opens on request. */
export interface Section {
  element: HTMLElement;
  /** Where it goes, if not under the tabs. */
  slot?: 'lead' | 'inspector' | 'code';
  /** Called each time it comes into view. */
  opened?(): void;
}

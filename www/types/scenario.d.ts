// The public names for the shapes that are generated from Rust.

import type * as full from '../../build/shapes.js';

export type {
  AgentId,
  InstanceLine,
  Label,
  PresetName,
  Success,
  EpisodeLine as TraceLine,
} from '../../build/shapes.js';

/** A CSV file: its path, or its name and contents. */
export type TableFile = string | Partial<full.Document>;

/** The fields that have no default. */
type Needed = 'models' | 'horizon' | 'indices' | 'success' | 'file';

/** What may be written for a value that is read back in full: fields may be left out, and files named by path. */
type Written<T> = T extends full.Document
  ? TableFile
  : T extends readonly unknown[]
    ? T
    : T extends object
      ? { [K in keyof T]?: Written<T[K]> | (undefined extends T[K] ? null : never) } & {
          [K in keyof T & Needed]: Written<T[K]>;
        }
      : T;

export type Prototypes = Written<full.Recipe>;

export type GridWorld = Written<Extract<full.FullWorld, { kind: 'grid' }>>;

export type TableWorld = Written<Extract<full.FullWorld, { kind: 'table' }>> & { kind: 'table' };

export type Truth = Written<full.Truth>;

/** An experiment, in format version 1. Every field has a default. */
export type Scenario = Written<full.Scenario>;

/** A scenario with its defaults filled in and its files inside it. */
export interface FullScenario extends Required<Scenario> {
  world: Required<GridWorld> | TableWorld;
}

// The public names for the shapes that are generated from Rust.

import type * as full from '../../build/shapes.js';

export type { AgentId, Label, PresetName, Success, EpisodeLine as TraceLine } from '../../build/shapes.js';

/** The first line of a trace. One that was saved by version 0.1.0 has no `truth_name`. */
export interface InstanceLine
  extends Omit<full.InstanceLine, 'truth_name'>, Partial<Pick<full.InstanceLine, 'truth_name'>> {}

/** A CSV file: its path, or its name and contents. */
export type TableFile = string | (Partial<full.Document> & Pick<full.Document, 'text'>);

/** The fields of T that have no default. `kind` is optional only for the three default kinds. */
type Needed<T> =
  | 'models'
  | 'horizon'
  | 'indices'
  | 'success'
  | 'file'
  | (T extends { kind: 'grid' | 'fixed-gap' | 'drawn' } ? never : 'kind');

/** What may be written for a value that is read back in full: fields may be left out, and files named by path. */
type Written<T> = T extends full.Document
  ? TableFile
  : T extends readonly unknown[]
    ? T
    : T extends object
      ? { [K in keyof T]?: Written<T[K]> | (K extends 'gap' ? null : never) } & {
          [K in keyof T & Needed<T>]: Written<T[K]>;
        }
      : T;

export type Prototypes = Written<full.Recipe>;

export type GridWorld = Written<Extract<full.FullWorld, { kind: 'grid' }>>;

export type TableWorld = Written<Extract<full.FullWorld, { kind: 'table' }>>;

export interface MapWorld extends Partial<full.MapRules> {
  kind: 'map';
  rows: string[];
}

export type Truth = Written<Exclude<full.Truth, { success: number }>>;

/** On a map, a truth outside the set is one chance. */
export type MapTruth = Written<Exclude<full.Truth, { success: full.Success } | { file: unknown }>>;

/** An experiment on a grid or a table, in format version 1. Every field has a default. */
export interface Scenario extends Written<Omit<full.Scenario, 'world' | 'truth'>> {
  world?: GridWorld | TableWorld;
  truth?: Truth;
}

/** An experiment on a map, whose `rows` may also be written as text. */
export interface MapScenario extends Omit<Scenario, 'world' | 'truth'> {
  world: Omit<MapWorld, 'kind' | 'rows'> & { kind?: 'map'; rows: string[] | string };
  truth?: MapTruth;
}

/** A scenario whose models are in a list of files. It is read back with that list as its `world.models`. */
export interface SeveralFiles extends Omit<Scenario, 'world'> {
  world: Omit<TableWorld, 'models'> & { models: TableFile[] };
}

/** A scenario with its defaults filled in and its files inside it. */
export interface FullScenario extends Required<Scenario> {
  world: Required<GridWorld> | TableWorld;
}

/**
 * A map's scenario as it is read back. It is not part of `FullScenario`, since released programs take any world that
 * is not a table for a grid. To allow for a map, write `demo.scenario as FullScenario | FullMapScenario`.
 */
export interface FullMapScenario extends Omit<FullScenario, 'world' | 'truth'> {
  world: Required<MapWorld>;
  truth: MapTruth;
}

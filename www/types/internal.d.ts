// What the parts of the page share. The shapes that come from Rust are generated into build/.

export type * from './figure.js';
export type * from './protomdp.js';
export type { Bars, Block, BuiltIns, Facts, Measure, RunPosition, TextTable } from '../../build/shapes.js';
export type { Finding, Plot, StudyChartChoice, StudyOutline, StudyReport } from '../../build/shapes.js';
export type { Learner } from './headless.js';
export type { AgentKind, CheckOutcome, Handle, Panel, Preset } from '../../build/shapes.js';
import type { Details, Frame as Words } from '../../build/shapes.js';
import type { TransientView as FullTransientView, ViewOptions, Panel } from '../../build/shapes.js';
import type { LanguageSource, Messages, Terms } from '../../build/shapes.js';
import type { AdviceOptions } from './headless.js';
import type * as api from './protomdp.js';

/** Inside the page, these three cover every kind of world. */
export type FullScenario = api.FullScenario | api.FullMapScenario;
export type Truth = api.Truth | api.MapTruth;
export type State = api.State | api.MapState;

/** A scenario, its JSON, a preset's name, or a JSON file's bytes. */
export type Source = api.Scenario | api.MapScenario | api.SeveralFiles | string | { file: string; bytes: Uint8Array };

export type Files = Map<string, Uint8Array>;

/** A log of real moves, and the user's choice of its columns and time step. */
export interface Log {
  name: string;
  bytes: Uint8Array;
  columns?: AdviceOptions['logColumns'];
  step?: number;
}

export type MessageId = keyof Messages;
/** The id of a message that has no variables. */
export type SimpleId = { [Id in MessageId]: Messages[Id] extends [] ? Id : never }[MessageId];
/** A number is a count, which also chooses the plural. */
export type Variables<Names extends string = string> = Record<Names, string | number>;
type Supplied<Id extends MessageId> = Messages[Id] extends [] ? [Variables?] : [Variables<Messages[Id][number]>];
export type Say = <Id extends MessageId>(id: Id, ...variables: Supplied<Id>) => string;
export type Label = <Id extends MessageId>(id: Id, ...variables: Supplied<Id>) => () => string;

/** All that a worker needs in order to speak as an element does. */
export interface Wording {
  source: LanguageSource;
  terms: Terms;
}

export type Size = [number, number];

/** Where a run should move to: a phase of an episode plus `shift` phases, or some more seconds of playback. */
export type Goal = { episode: number; phase?: number | null; shift?: number } | { seconds: number; isStill: boolean };

/** The details are missing until the wasm's `player` part has arrived. */
export type Frame = Words & Partial<Details>;

export type TransientView = Omit<FullTransientView, 'shown'>;

export interface View extends ViewOptions {
  /** The picture that the reader has chosen, where only one fits. With null, the sentence decides. */
  tab: Panel | null;
  terms: Terms;
  /** Whether the learners are side by side. */
  learners: boolean;
  /** Whether a map's editor is open. */
  painting: boolean;
  /** Playback's speed, as a power of two. */
  speed: number;
  /** Which of the scenario's runs is shown, from 0. */
  run: number;
}

/** One study to run. If `name` is a preset's, the paper's claims about it are judged. */
export interface Job {
  name: string;
  /** A preset's title. The scenario on screen has none. */
  title?: SimpleId;
  scenario: FullScenario;
  /** The scenario's runs, and then any on single instances. */
  total: number;
  /** Whether the reader's own learner takes part. */
  hasYours?: boolean;
}

/** What plays a study's runs. */
export interface Runner {
  load(scenarios: FullScenario[]): void;
  play(study: number, first: number, count: number): { records: Uint8Array; milliseconds: number };
}

/** The reader's own learner, from when they press Run until it is stopped. */
export interface Entrant {
  /** Starts a sandbox that plays it. */
  startRunner(): Service<Runner>;
  /** Stops it, and shows why. */
  fail(error: unknown): void;
}

export type Method<T, K extends keyof T> = T[K] extends (...args: infer A) => infer R ? { args: A; result: R } : never;

/** An object on this thread, whose calls return at once, or in a worker, whose calls return promises. */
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

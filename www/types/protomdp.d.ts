import type { AgentId, FullScenario, MapScenario, PresetName, Scenario, SeveralFiles, TraceLine } from './scenario.js';

export type * from './scenario.js';

/** Each agent's last finished episode. Before the first, `agents` is empty. */
export interface Snapshot {
  episode: number;
  agents: Partial<Record<AgentId, TraceLine>>;
}

/** What a link holds. `view` has the link's other fields, such as `episode` and `watch`. */
export interface State {
  scenario: Scenario;
  view: Record<string, string>;
  /** The steps that Undo goes back through, if `save` was asked for the session. Only `restore` reads them. */
  undo?: unknown[];
  /** The reader's input beside the scenario, such as a log of real moves, if `save` was asked for the session. */
  drafts?: Record<string, unknown>;
}

export interface MapState extends Omit<State, 'scenario'> {
  scenario: MapScenario;
}

export interface ProtoMdpEventMap extends Omit<HTMLElementEventMap, 'error'> {
  /** The last finished episode has changed. Quick playback skips episodes. */
  episode: CustomEvent<{ episode: number }>;
  /** Something that a link holds has changed, other than by playback. */
  change: Event;
  /** Something failed, and the element is showing this message. */
  error: CustomEvent<{ message: string }>;
}

/** The properties that reflect attributes. An absent one reads as '' or false, and null or undefined removes it. */
export interface Reflected {
  get preset(): string;
  set preset(name: PresetName | string | null | undefined);
  get src(): string;
  set src(url: string | URL | null | undefined);
  get state(): string;
  set state(link: string | null | undefined);
  get panels(): string;
  set panels(names: string | null | undefined);
  get controls(): string;
  set controls(names: string | null | undefined);
  get measure(): string;
  set measure(measure: 'average' | 'reward' | 'regret' | 'mean' | string | null | undefined);
  get terms(): string;
  set terms(terms: 'plain' | 'paper' | string | null | undefined);
  get words(): string;
  set words(url: string | URL | null | undefined);
  get theme(): string;
  set theme(theme: 'light' | 'dark' | string | null | undefined);
  get autoplay(): boolean;
  set autoplay(isOn: boolean | null | undefined);
  get loop(): boolean;
  set loop(isOn: boolean | null | undefined);
  get home(): string;
  set home(url: string | URL | null | undefined);
}

export interface ProtoMdp extends Reflected {}

/** The `<proto-mdp>` element. Importing this module defines it. */
export class ProtoMdp extends HTMLElement {
  /** Resolves once the first scenario is on screen and tables and maps can be read. Rejects if the demo cannot load. */
  readonly ready: Promise<void>;
  /** Resolves sooner than `ready`: once the first scenario is on screen, and can play. */
  readonly started: Promise<void>;
  readonly playing: boolean;
  /** The name of the open section, such as `lessons`, or `''`. Setting it brings that section into view. */
  section: string;
  /**
   * A copy of the scenario. Setting a bad one throws, and changes nothing. Setting the same value again, or
   * this copy, leaves the run where it is. Null or undefined goes back to what the attributes choose.
   */
  get scenario(): FullScenario;
  set scenario(scenario: Scenario | MapScenario | SeveralFiles | PresetName | string | null | undefined);
  /** Sets the scenario without holding up the page, however large it is. */
  load(scenario: Scenario | MapScenario | SeveralFiles | PresetName | string): Promise<void>;
  play(): void;
  pause(): void;
  /** Pauses, and finishes one more episode. Only a very large scenario needs the promise. */
  step(): Promise<void>;
  /** Pauses, and goes to the end of an episode; 0 is the start. */
  seek(episode: number): Promise<void>;
  snapshot(): Snapshot;
  /** A picture as it stands, in the element's terms and theme, as SVG with real text. Means are waited for. */
  svg(panel: 'grid' | 'prototypes' | 'curves' | 'learners'): Promise<string>;
  /** The scenario, the position and the view. */
  save(options?: { session?: boolean }): State;
  restore(state: State | MapState): Promise<void>;
  /** Treats a key pressed elsewhere on the page as one of the demo's shortcuts. */
  handleKey(event: KeyboardEvent): void;
  addEventListener<K extends keyof ProtoMdpEventMap>(
    type: K,
    listener: (this: ProtoMdp, event: ProtoMdpEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'proto-mdp': ProtoMdp;
  }
}

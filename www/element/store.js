/** @import { AgentKind, Entrant, Facts, Frame, FullScenario, TransientView, View } from '../types/internal.js' */
/** @import { Fields } from './view.js' */
import { isEqual } from '../engine/json-values.js';
import { batch, reactive } from '../ui/reactive.js';
import { DEFAULT_VIEW } from './view.js';

/** The player's state, from which the rest of it derives. The fields are reactive, and only these methods write them. */
export class Store {
  scenario;
  /** False while the default only stands in for a scenario that is still to come. */
  isChosen = false;
  /** What the engine says of the scenario. From a worker, the facts lag the scenario a little. @type {Facts} */
  facts = { truth: '', depth: 0, nodes: 0, prototypes: [], success: [], notes: [] };
  view = DEFAULT_VIEW;
  /** What sections keep in the link. @type {Fields} */
  fields = {};
  /** What sections keep through a reload, but out of links. @type {Record<string, unknown>} */
  drafts = {};
  /** The reader's own learner, while it is in the race. @type {Entrant | undefined} */
  entrant = undefined;
  /** Its policies in the run on screen, once it has played that. @type {Uint8Array | undefined} */
  recording = undefined;
  /** Counts the links that have been opened. */
  links = 0;
  /** Counts the changes to what a link holds, other than by playback. */
  changes = 0;
  /** Whether it plays, and the move under a pointer. @type {TransientView} */
  transient = { playing: false, pointed: null };
  /** The words on screen. Playback renews them only every few frames. @type {Frame | undefined} */
  frame = undefined;
  #announce;

  /**
   * @param {FullScenario} scenario
   * @param {() => void} announce Called synchronously at each change, so that a host can ignore those that it made.
   */
  constructor(scenario, announce) {
    this.scenario = scenario;
    this.#announce = announce;
    reactive(this);
  }

  get playing() {
    return this.transient.playing;
  }

  /** The learners in the race. @returns {AgentKind[]} */
  get lineup() {
    return this.entrant ? [...this.scenario.agents, 'yours'] : this.scenario.agents;
  }

  /**
   * Sets a new scenario. It announces nothing, because the seek that follows does.
   * @param {FullScenario} scenario
   * @param {import('./edits.js').Change} change
   */
  open(scenario, { view: changed, fields, pauses }) {
    const view = { ...this.view, run: 0, ...changed };
    const transient = { ...this.transient, playing: this.playing && !pauses };
    // New fields are a link's, whose code must wait for Run.
    const linked = fields && { fields, entrant: undefined, links: this.links + 1 };
    batch(() => {
      Object.assign(this, { scenario, view, transient, isChosen: true, recording: undefined }, linked);
      this.#watchSomeone();
    });
  }

  #watchSomeone() {
    if (!this.lineup.includes(this.view.watch)) this.view = { ...this.view, watch: this.lineup[0] };
  }

  /** @param {Entrant | undefined} entrant */
  setEntrant(entrant) {
    batch(() => {
      this.entrant = entrant;
      this.#watchSomeone();
    });
    this.#change({});
  }

  /** @param {Uint8Array | undefined} recording */
  setRecording(recording) {
    this.recording = recording;
  }

  /** @param {Facts} facts */
  setFacts(facts) {
    let { view } = this;
    if ((view.node ?? 0) >= facts.nodes) view = { ...view, node: null };
    if ((view.layer ?? 0) >= facts.depth) view = { ...view, layer: null };
    batch(() => Object.assign(this, { facts, view }));
  }

  /** @param {Partial<View>} change */
  setView(change) {
    this.#change({ view: { ...this.view, ...change } });
  }

  /** @param {Fields} change */
  setFields(change) {
    this.#change({ fields: { ...this.fields, ...change } });
  }

  /** @param {Store['drafts']} change */
  setDrafts(change) {
    this.drafts = { ...this.drafts, ...change };
  }

  /** @param {Partial<TransientView>} change */
  setTransient(change) {
    const transient = { ...this.transient, ...change };
    if (transient.playing !== this.playing) this.#change({ transient });
    else if (!isEqual(transient, this.transient)) this.transient = transient;
  }

  /** @param {Frame} frame */
  setFrame(frame) {
    this.frame = frame;
  }

  /** Counts a seek as a change. A link holds the position too, but it changes too often to be stored here. */
  noteSeek() {
    this.#change({});
  }

  /** @param {Partial<Store>} change */
  #change(change) {
    batch(() => Object.assign(this, change, { changes: this.changes + 1 }));
    this.#announce();
  }
}

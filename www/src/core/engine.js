/** @import { AgentId, Facts, Files, Frame, FullScenario, Goal, Place, Probe } from '../types.js' */
/** @import { Size, Source, Table, View } from '../types.js' */
/** @import { Model } from './wasm.js' */
import { readModel } from './model.js';
import { Demo } from './wasm.js';

const END_OF_EPISODE = 2 ** 32 - 1;
const CSV_ROWS_PER_CALL = 2000;

/** One run on show. It works the same on the main thread and in a worker. */
export class Engine {
  /** @type {Model | undefined} */
  #model;
  /** @type {Demo | undefined} */
  #started;

  get #demo() {
    if (!this.#model) throw new Error('No scenario is loaded.');
    return (this.#started ??= new Demo(this.#model));
  }

  /**
   * @param {Source} source
   * @param {Files} [files]
   * @returns {{ scenario: FullScenario, heavy: boolean }}
   */
  load(source, files) {
    const model = readModel(source, files);
    this.free();
    this.#model = model;
    return { scenario: JSON.parse(model.json()), heavy: model.isHeavy() };
  }

  /** @returns {Facts} */
  facts() {
    return JSON.parse(this.#demo.facts());
  }

  /**
   * Works towards a goal for a while.
   * @param {Goal} goal
   * @param {number} milliseconds
   * @param {boolean} withLines A worker sends these along, since `snapshot()` cannot wait.
   * @returns {{ arrived: boolean, place: Place, lines?: string }}
   */
  move(goal, milliseconds, withLines) {
    const demo = this.#demo;
    const arrived =
      'playhead' in goal
        ? demo.play(goal.playhead, milliseconds)
        : demo.seek(goal.episode, goal.phase ?? END_OF_EPISODE, goal.shift ?? 0, milliseconds);
    return { arrived, place: JSON.parse(demo.place()), lines: withLines ? demo.lines() : undefined };
  }

  lines() {
    return this.#demo.lines();
  }

  /**
   * @param {View} view
   * @param {(Size | null)[]} sizes
   * @returns {Frame}
   */
  frame(view, sizes) {
    const demo = this.#demo;
    demo.look(view.watch, view.measure, view.reveal, view.occupancy, view.section === 'inside', view.node);
    // The first load's wasm has no details; see Workbench.deepen.
    const details = demo.details?.(view.section === 'guarantees' ? view.epsilon : null, view.tables) ?? '{}';
    const pictures = sizes.map((size, panel) => size && this.picture(panel, size));
    return { ...JSON.parse(demo.story()), ...JSON.parse(details), pictures };
  }

  /**
   * A panel, in the last frame's view.
   * @param {number} panel
   * @param {Size} size
   */
  picture(panel, size) {
    return this.#demo.picture(panel, ...size);
  }

  /**
   * @param {AgentId} watch
   * @param {number} milliseconds
   */
  scout(watch, milliseconds) {
    const [episode, isEvent] = this.#demo.scout(watch, milliseconds);
    return { episode, isEvent: isEvent === 1 };
  }

  /**
   * @param {number} panel
   * @param {number} x
   * @param {number} y
   * @returns {Probe}
   */
  probe(panel, x, y) {
    return JSON.parse(this.#demo.probe(panel, x, y));
  }

  /**
   * @param {number} panel
   * @param {number} layer
   * @returns {Table}
   */
  values(panel, layer) {
    return JSON.parse(this.#demo.values(panel, layer));
  }

  /**
   * @param {number} node
   * @param {number} right
   * @param {number} up
   */
  neighbour(node, right, up) {
    return this.#demo.neighbour(node, right, up);
  }

  figure() {
    return this.#demo.figure();
  }

  /**
   * The next rows of one agent's curve, and the episode to go on from.
   * @param {AgentId} agent
   * @param {number} first
   * @param {boolean} withHeader
   */
  curveRows(agent, first, withHeader) {
    const next = first + CSV_ROWS_PER_CALL;
    return { csv: this.#demo.curvesCsv(agent, first, next - 1, withHeader), next };
  }

  policyCsv() {
    return this.#demo.policyCsv();
  }

  modelsCsv() {
    return this.#demo.modelsCsv();
  }

  free() {
    this.#started?.free();
    this.#model?.free();
    this.#started = this.#model = undefined;
  }
}

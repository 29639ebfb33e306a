/** @import { Source, State } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { copy, isEqual } from '../engine/json-values.js';
import { decodeLink } from '../engine/read-link.js';
import { builtIns } from '../engine/load.js';
import { button, prefersStillness } from '../ui/dom.js';
import { fetchScenario } from './fetch.js';

/** The attributes that choose a scenario. If several are set, the first of these counts. */
export const SOURCES = ['state', 'src', 'scenario', 'preset'];

/** The ways in which a host chooses the scenario. The last good choice counts, however slow an earlier one is. */
export class Sources {
  #demo;
  /** A new object for each choice. If the `scenario` property made it, it holds the given and completed scenarios. */
  #choice = /** @type {{ given?: unknown, full?: unknown }} */ ({});
  #checking = Promise.resolve();

  /** @param {Demo} demo */
  constructor(demo) {
    this.#demo = demo;
  }

  /**
   * Loads what an attribute names, and plays it if asked to. A failure is reported, not thrown.
   * @param {string} [changed] Without one, whichever attribute is there counts.
   */
  async readAttribute(changed) {
    const demo = this.#demo;
    const { shell, edits } = demo;
    // A framework that swaps `preset` for the `scenario` property may remove the old one last.
    if (!changed && this.#choice.full) return;
    const name = changed ?? SOURCES.find((name) => shell.attributes[name] !== null);
    const value = shell.attributes[name ?? 'preset'] ?? builtIns().presets[0].name;
    const choice = (this.#choice = {});
    // A later choice that is still being checked may yet be refused.
    const isLatest = async () => choice === this.#choice || this.#checking.then(() => choice === this.#choice);
    shell.clearReport();
    try {
      if (name === 'state') {
        const state = await decodeLink(value);
        if (await isLatest()) await demo.restore(state);
      } else if (name === 'src') {
        const { file, fetchFile } = await fetchScenario(new URL(value, document.baseURI));
        if (await isLatest()) await edits.load(file, { fetchFile });
      } else await edits.load(value);
      if (await isLatest()) this.autoplay();
    } catch (error) {
      const isLost = name === 'state' || !demo.store.isChosen;
      if (!(await isLatest())) return;
      // The page's next choice stands in for the one that failed.
      const next = SOURCES.slice(SOURCES.indexOf(name ?? 'preset') + 1).find(
        (other) => shell.attributes[other] !== null,
      );
      if (next && !demo.store.isChosen) await this.readAttribute(next);
      shell.report(error, isLost && button(shell.say('button-default'), () => this.#playDefault(next)));
    }
  }

  /** @param {string | undefined} next The attribute that chooses the default scenario, if any does. */
  async #playDefault(next) {
    const { store, playback } = this.#demo;
    const was = store.scenario;
    if (!next) return this.#demo.start(builtIns().presets[0].name);
    await this.readAttribute(next);
    if (store.scenario !== was && !prefersStillness()) playback.play();
  }

  autoplay() {
    if (this.#demo.shell.attributes.autoplay !== null && !prefersStillness()) this.#demo.playback.play();
  }

  /**
   * @param {Source} source
   * @param {'keep'} [history]
   */
  set(source, history) {
    const { shell, store, edits } = this.#demo;
    const { given, full } = this.#choice;
    // A framework passes an equal object each time that it renders.
    if (isEqual(store.scenario, isEqual(given, source) ? full : source)) edits.cancel();
    else edits.set(source, { history });
    shell.clearReport();
    this.#choice = { given: copy(source), full: store.scenario };
  }

  /** Goes back from the `scenario` property to what the other attributes choose. */
  unset() {
    const [{ host }, { full }] = [this.#demo.shell, this.#choice];
    if (full) this.#choice = {};
    if (host.hasAttribute('scenario')) host.removeAttribute('scenario');
    else if (full) this.readAttribute();
  }

  /** @param {Source} source */
  load(source) {
    return this.#supersede(() => this.#demo.edits.load(source));
  }

  /** @param {State} state */
  restore(state) {
    return this.#supersede(() => this.#demo.restore(state));
  }

  /** @param {() => Promise<void>} open If it fails, the earlier choice stands. */
  #supersede(open) {
    const [earlier, choice] = [this.#choice, (this.#choice = {})];
    const opening = open();
    this.#checking = opening.catch(() => {
      if (choice === this.#choice) this.#choice = earlier;
    });
    return opening;
  }
}

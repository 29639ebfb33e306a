// The catalogue's messages, for the page's own controls. The wasm does the formatting.

/** @import { AgentKind, MessageId, Say, Variables, Wording } from '../types/internal.js' */
import { Phrasebook } from './wasm.js';

/** @type {Wording['terms'][]} */
export const TERMS = ['plain', 'paper'];

/** @type {Wording} */
export const PLAIN_ENGLISH = { source: { tag: 'en', catalogues: [] }, terms: 'plain' };

/** @type {WeakMap<Wording, Phrasebook>} */
const phrasebooks = new WeakMap();

/** Parses a wording's catalogues once on each thread. @param {Wording} wording */
export function phrasebookOf(wording) {
  const phrasebook = phrasebooks.get(wording) ?? new Phrasebook(wording.source, wording.terms);
  phrasebooks.set(wording, phrasebook);
  return phrasebook;
}

/** One language in one set of terms. It needs the wasm. */
export class Words {
  /** @param {Wording} wording */
  constructor(wording) {
    this.wording = wording;
  }

  get phrasebook() {
    return phrasebookOf(this.wording);
  }

  /** @type {Say} */
  say = (id, ...[variables = {}]) => this.phrasebook.say(id, Object.keys(variables), Object.values(variables));

  /** @param {AgentKind} agent Gives its name, and the acronym that goes beside it, which may be empty. */
  learner(agent) {
    const [name, acronym] = this.phrasebook.learner(agent);
    return { name, acronym };
  }

  /** @param {AgentKind} agent Gives `Cautious, RPO-AAS`. */
  fullName(agent) {
    const names = this.learner(agent);
    return names.acronym ? this.say('learner-with-acronym', names) : names.name;
  }

  /** @param {number} count */
  whole(count) {
    return this.phrasebook.whole(count);
  }

  /** @param {number} share */
  percent(share) {
    return this.phrasebook.percent(share);
  }
}

/** For the parts of the page that are not translated. */
export const english = new Words(PLAIN_ENGLISH);

/** A failure that an element can tell in its reader's language. Its own message is in English. */
export class WordedError extends Error {
  /**
   * @param {MessageId} id
   * @param {Variables} [variables]
   */
  constructor(id, variables) {
    const tell = (/** @type {Words} */ words) => words.say(/** @type {any} */ (id), variables);
    super(tell(english));
    this.tell = tell;
  }
}

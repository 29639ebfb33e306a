import { batch, reactive } from '../../ui/reactive.js';

const STORAGE_KEY = 'protomdp learner';
/** How many pieces of replaced code are kept. */
const MOST_EARLIER = 5;

/** The code in the editor, which this browser keeps. The fields are reactive. */
export class Draft {
  code = LEARNER_EXAMPLES.thompson;
  /** Whether it came from a link or a file, and has not been run or edited. */
  isForeign = false;
  /** The reader's own code that an example, a file or a link has replaced, latest first. @type {string[]} */
  earlier = [];

  constructor() {
    try {
      Object.assign(this, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
    } catch {
      // With storage blocked, it starts from the example.
    }
    reactive(this);
  }

  /** @param {string} code */
  edit(code) {
    if (code !== this.code) this.#change({ code, isForeign: false });
  }

  /** Gives the code, which the reader has asked to run. */
  accept() {
    this.#change({ isForeign: false });
    return this.code;
  }

  /**
   * @param {string} text
   * @param {boolean} isForeign
   */
  replace(text, isForeign) {
    const code = text.replace(/\r\n?/g, '\n');
    if (code === this.code) return;
    const isOwn = !this.isForeign && !Object.values(LEARNER_EXAMPLES).includes(this.code);
    const earlier = [...new Set(isOwn ? [this.code, ...this.earlier] : this.earlier)].slice(0, MOST_EARLIER);
    this.#change({ code, isForeign, earlier });
  }

  /** @param {Partial<Draft>} change */
  #change(change) {
    batch(() => Object.assign(this, change));
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(this));
    } catch {
      // The link and Save still have it.
    }
  }
}

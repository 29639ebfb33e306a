import examples from '../../../build/example-learners.json';
import { batch, reactive } from '../../ui/reactive.js';

const STORAGE_KEY = 'protomdp learner';
/** How many pieces of replaced code are kept. */
const MOST_EARLIER = 5;

/** The code in the editor, which this browser keeps. The fields are reactive. */
export class Draft {
  code = examples.thompson;
  /** Whether it came from a link or a file, and has not been run or edited. */
  isForeign = false;
  /** The reader's own code that an example, a file, a link or another tab has replaced, latest first. @type {string[]} */
  earlier = [];
  /** The last code that a link brought. */
  linked = '';

  /** The code as this tab last saw it in storage. */
  #stored;

  constructor() {
    const stored = readStored();
    Object.assign(this, stored);
    this.#stored = stored.code;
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
    if (code !== this.code) this.#change({ code, isForeign }, ownCode(this));
  }

  /**
   * @param {string} code A link's.
   * @param {boolean} isReload An embed's address does not follow the edits, so a reload brings the same link again.
   */
  follow(code, isReload) {
    if (code === this.code || (isReload && code === this.linked)) return;
    this.linked = code;
    this.replace(code, true);
  }

  /**
   * @param {Partial<Draft>} change
   * @param {string[]} replaced
   */
  #change(change, replaced = []) {
    const stored = readStored();
    // Another tab may have saved its own code since.
    const others = stored.code === this.#stored ? [] : ownCode(stored);
    const earlier = [...new Set([...replaced, ...others, ...(stored.earlier ?? this.earlier)])].slice(0, MOST_EARLIER);
    batch(() => Object.assign(this, change, { earlier }));
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(this));
      this.#stored = this.code;
    } catch {
      // The link and Save still have it.
    }
  }
}

/** @returns {Partial<Draft>} */
function readStored() {
  try {
    return { ...JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') };
  } catch {
    return {};
  }
}

/** @param {Partial<Draft>} draft Gives its code, if that could be had nowhere else. */
function ownCode({ code, isForeign }) {
  return code && !isForeign && !Object.values(examples).includes(code) ? [code] : [];
}

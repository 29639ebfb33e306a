// Keeps an element's words in step with the nearest `lang`, its `words` attribute and its terms.

/** @import { LanguageSource, Terms } from '../../build/shapes.js' */
/** @import { Shell } from './shell.js' */
import { messageOf } from '../engine/errors.js';
import { whenStarted } from '../engine/wasm.js';
import { PLAIN_ENGLISH, Words } from '../engine/words.js';
import { computed, reactive, watch } from '../ui/reactive.js';
import { loadLanguage } from './catalogues.js';

/** How long an element waits for a catalogue before it starts in English. */
const PATIENCE_MILLISECONDS = 2000;

/** The fields are reactive. */
export class Language {
  /** @type {Terms} */
  terms = 'plain';
  /** The nearest `lang` attribute. */
  lang = '';
  /** Set once the wasm has started, and the catalogues have come. @type {LanguageSource | undefined} */
  source = undefined;
  /** What is wrong with a catalogue, for its author. */
  problem = '';
  #words;
  #part;
  /** @type {Promise<unknown> | undefined} */
  #loading;

  /**
   * @param {Shell} shell
   * @param {import('./shell.js').Design} design
   */
  constructor(shell, { early, part }) {
    this.#part = part;
    reactive(this);
    const standIn = Object.assign(new Words(PLAIN_ENGLISH), { say: (/** @type {string} */ id) => early[id] ?? '' });
    this.#words = computed(() => (this.source ? new Words({ source: this.source, terms: this.terms }) : standIn));
    watch(
      () => [this.lang, shell.attributes.words ?? ''],
      ([lang, address], signal) => {
        const loading = this.#load(lang, address, signal);
        this.#loading = Promise.race([loading, this.#startInEnglish(loading)]);
      },
    );
  }

  get words() {
    return this.#words.value;
  }

  /** Resolves once there are words: those asked for, unless they are slow to come. */
  async settle() {
    for (let awaited; awaited !== this.#loading;) await (awaited = this.#loading);
  }

  /**
   * Follows `lang` on an element and its ancestors, through shadow roots.
   * @param {Element} host
   * @param {AbortSignal} signal
   */
  follow(host, signal) {
    const hosts = [host];
    for (let outer; (outer = /** @type {ShadowRoot} */ (hosts[0].getRootNode()).host)?.nodeType;) hosts.unshift(outer);
    const read = () => {
      const nearest = hosts.map((own) => own.closest('[lang]')).findLast(Boolean);
      this.lang = nearest?.getAttribute('lang') ?? '';
    };
    const observer = new MutationObserver(read);
    for (const own of hosts) observer.observe(own.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    signal.addEventListener('abort', () => observer.disconnect());
    read();
  }

  /** @type {(lang: string, address: string, signal: AbortSignal) => Promise<void>} */
  async #load(lang, address, signal) {
    const tell = (/** @type {unknown} */ error) => signal.aborted || (this.problem = `words: ${messageOf(error)}`);
    this.problem = '';
    const source = await loadLanguage(lang, address, tell);
    await whenStarted(this.#part);
    if (!signal.aborted) this.source = source;
  }

  /** @param {Promise<void>} loading Clears the timer. */
  async #startInEnglish(loading) {
    await whenStarted(this.#part);
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MILLISECONDS);
      loading.then(() => clearTimeout(timer));
    });
    this.source ??= PLAIN_ENGLISH.source;
  }
}

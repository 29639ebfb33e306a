import { Shell } from './shell.js';

/** @type {WeakMap<BaseElement, Shell>} */
const shells = new WeakMap();

/** An element's shell, for subclasses. It is not public API. @param {BaseElement} element */
export const shellOf = (element) => /** @type {Shell} */ (shells.get(element));

/**
 * How a property stands for its attribute. A `flag` is a boolean, and a `source` is text that `''` removes.
 * @typedef {Record<string, 'text' | 'flag' | 'source'>} Properties
 */

// A server that renders a page may import this module, and has no HTMLElement.
const Element = globalThis.HTMLElement ?? class {};

/** The base of both elements: reflected properties, and the connect and disconnect callbacks. */
export class BaseElement extends Element {
  /** @type {Properties} */
  static properties = {};

  static get observedAttributes() {
    return Object.keys(this.properties);
  }

  /** Defines the element, adding a reflected property for each attribute that lacks one. @param {string} tag */
  static define(tag) {
    for (const [name, kind] of Object.entries(this.properties))
      if (!(name in this.prototype)) Object.defineProperty(this.prototype, name, reflection(name, kind));
    if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, this);
  }

  #shell;
  /** Own properties that a script set before the element was upgraded. They shadow its setters. */
  #early = Object.entries(this).filter(([name]) => name in Object.getPrototypeOf(this));

  /** @param {import('./shell.js').Design} design */
  constructor(design) {
    super();
    for (const [name] of this.#early) Reflect.deleteProperty(this, name);
    this.#shell = new Shell(this, new.target.observedAttributes, design);
    shells.set(this, this.#shell);
    // Deferred, so that the attribute callbacks, which follow the constructor, run first.
    queueMicrotask(() => this.#setEarlyProperties());
  }

  #setEarlyProperties() {
    for (const [name, value] of this.#early.splice(0)) this.#shell.attempt(() => Reflect.set(this, name, value));
  }

  connectedCallback() {
    this.#setEarlyProperties();
    if (this.isConnected) this.#shell.connect();
  }

  disconnectedCallback() {
    // Moving an element removes it for a moment, which is no reason to free it.
    queueMicrotask(() => this.isConnected || this.#shell.disconnect());
  }

  /** @type {(name: string, was: string | null, value: string | null) => void} */
  attributeChangedCallback(name, _, value) {
    this.#shell.attributes[name] = value;
    if (name === 'theme') this.#shell.recolour();
  }
}

/**
 * @param {string} name
 * @param {Properties[string]} kind
 * @returns {PropertyDescriptor & ThisType<HTMLElement>}
 */
function reflection(name, kind) {
  return {
    configurable: true,
    get() {
      return kind === 'flag' ? this.hasAttribute(name) : (this.getAttribute(name) ?? '');
    },
    set(value) {
      // React passes `autoplay=""` on as it is written.
      if (kind === 'flag') this.toggleAttribute(name, value === '' || Boolean(value));
      // Vue clears a text property by setting it to ''.
      else if (value === null || value === undefined || (value === '' && kind === 'source')) this.removeAttribute(name);
      else this.setAttribute(name, value);
    },
  };
}

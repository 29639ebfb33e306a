import { track, watch } from './reactive.js';

/** A function is text that follows the state. @typedef {Node | string | null | undefined | false | (() => string | undefined)} Child */

/**
 * A function is a listener if it is named as in `onclick`, and otherwise a value that follows the state.
 * @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes
 */

/**
 * Makes an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = setAttributes(document.createElement(tag), attributes);
  fill(element, ...children);
  return element;
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes `false` leaves one out, except that an ARIA attribute is set to "false".
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
      else track(() => setAttributes(element, { [name]: /** @type {string} */ (value(undefined)) }));
    } else if (value === undefined) element.removeAttribute(name);
    else if (typeof value === 'boolean' && !name.startsWith('aria-')) element.toggleAttribute(name, value);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

/** The nodes that each element with live text was last filled with. @type {WeakMap<Element, Node[]>} */
const contents = new WeakMap();

/**
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  /** @type {{ node: Text, read: () => string | undefined, written?: string }[]} */
  const live = [];
  const nodes = children.flat().flatMap((child) => {
    if (child instanceof Node) return child;
    if (typeof child !== 'function' && typeof child !== 'string') return [];
    const node = document.createTextNode(typeof child === 'string' ? child : '');
    if (typeof child === 'function') live.push({ node, read: child });
    return node;
  });
  element.replaceChildren(...nodes);
  contents.set(element, nodes);
  if (!live.length) return;
  track(() => {
    if (contents.get(element) !== nodes) return;
    const texts = live.map(({ read }) => read() ?? '');
    // A browser's translator swaps the text nodes for its own. Those stay until the text changes.
    if (live.every(({ written }, place) => written === texts[place])) return;
    live.forEach((own, place) => setText(own.node, (own.written = texts[place])));
    if (live.some(({ node }) => node.parentNode !== element)) element.replaceChildren(...nodes);
  });
}

/**
 * Fills an element with text that follows the state, one part of which is bold.
 * @template {Element} T
 * @param {T} element
 * @param {'b' | 'strong'} tag
 * @param {() => string[]} read The text before the bold part, that part, and the text after it.
 */
export function fillWithBold(element, tag, read) {
  watch(read, ([before, bold, after]) => fill(element, before, h(tag, {}, bold), after));
  return element;
}

/** @param {import('../../build/shapes.js').Sentence} [sentence] Gives its parts for `fillWithBold`. */
export function sentenceParts({ lead, rest } = { lead: '', rest: '' }) {
  // Chinese punctuation has its own space.
  return ['', lead, /[\u2e80-\uffff]$/.test(lead) ? rest : ` ${rest}`];
}

/** @type {(text: string, part: string) => string[]} What comes before a part of a text, the part, and what follows. */
export function around(text, part) {
  const start = text.indexOf(part);
  return start < 0 ? [text, '', ''] : [text.slice(0, start), part, text.slice(start + part.length)];
}

/**
 * @param {Child} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Attributes} [attributes]
 */
export function button(label, onclick, attributes) {
  return h('button', { type: 'button', onclick, ...attributes }, label);
}

/**
 * Leaves unchanged text alone, which spares a layout and keeps the reader's selection. It reuses the text node too,
 * since a new node would force a style recalculation.
 * @param {Node} node
 * @param {string} text
 */
export function setText(node, text) {
  if (node.textContent === text) return;
  const { firstChild, lastChild } = node;
  (firstChild === lastChild && firstChild?.nodeType === Node.TEXT_NODE ? firstChild : node).textContent = text;
}

/**
 * An element's ancestors, through shadow roots and slots, outermost first.
 * @param {Element} element
 * @returns {Element[]}
 */
export function ancestorsOf(element) {
  const parent = element.assignedSlot ?? element.parentElement ?? /** @type {ShadowRoot} */ (element.parentNode)?.host;
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** @param {number} count In English, for the parts of the Lab that are not translated. */
export function grouped(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function prefersStillness() {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {KeyboardEvent} event The way that an arrow key points, right and up, if it is pressed alone. */
export function arrowOf({ key, altKey, ctrlKey, metaKey, shiftKey }) {
  return altKey || ctrlKey || metaKey || shiftKey ? undefined : ARROWS[key];
}

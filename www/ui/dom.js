/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Makes an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} [attributes]
 *   A function is a listener, named as in `onclick`; `false` leaves an attribute out.
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? '' : String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat().filter((child) => typeof child === 'string' || child instanceof Node));
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Parameters<typeof h>[1]} [attributes]
 */
export function button(label, onclick, attributes) {
  return h('button', { type: 'button', onclick, ...attributes }, label);
}

/**
 * @param {string} text
 * @param {(checked: boolean) => unknown} onchange
 * @param {Parameters<typeof h>[1]} [attributes] For the label.
 */
export function checkbox(text, onchange, attributes) {
  const input = h('input', { type: 'checkbox' });
  input.addEventListener('change', () => onchange(input.checked));
  return { input, label: h('label', { class: 'check', ...attributes }, input, text) };
}

/**
 * @param {HTMLSelectElement} select
 * @param {[value: string, text: string, ...unknown[]][]} options
 */
export function setOptions(select, options) {
  fill(
    select,
    options.map(([value, text]) => h('option', { value }, text)),
  );
}

/**
 * Leaves unchanged text alone, which spares a layout and keeps the reader's selection. It keeps the
 * text's node too, since a new one has the styles around it worked out again.
 * @param {Node} node
 * @param {string} text
 */
export function setText(node, text) {
  if (node.textContent === text) return;
  const { firstChild, lastChild } = node;
  (firstChild === lastChild && firstChild?.nodeType === Node.TEXT_NODE ? firstChild : node).textContent = text;
}

/** @param {Node} node Its window, which is not this script's once it has been moved to another document. */
export function windowOf(node) {
  return node.ownerDocument?.defaultView ?? window;
}

/**
 * All that holds an element on screen, through shadow roots and slots, outermost first.
 * @param {Element} element
 * @returns {Element[]}
 */
export function ancestorsOf(element) {
  const parent = element.assignedSlot ?? element.parentElement ?? /** @type {ShadowRoot} */ (element.parentNode)?.host;
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** A sheet works only in the document that made it. @type {WeakMap<Document, Map<string, CSSStyleSheet>>} */
const sheets = new WeakMap();
/** @type {WeakMap<ShadowRoot, Set<string>>} */
const adopted = new WeakMap();

/**
 * Adopted sheets need no `style-src` in a Content-Security-Policy.
 * @param {ShadowRoot} root
 * @param {string} css
 */
export function adoptStyles(root, css) {
  const styles = adopted.get(root) ?? new Set();
  if (styles.has(css)) return;
  adopted.set(root, styles.add(css));
  readoptStyles(root);
}

/** @param {ShadowRoot} root Gets its styles as sheets of the document that it is now in. */
export function readoptStyles(root) {
  const owner = root.ownerDocument;
  // A template's document has no window, and shows nothing.
  if (!owner.defaultView) return;
  const made = sheets.get(owner) ?? new Map();
  sheets.set(owner, made);
  root.adoptedStyleSheets = [...(adopted.get(root) ?? [])].map((css) => {
    if (!made.has(css)) made.set(css, new (windowOf(root).CSSStyleSheet)()).get(css).replaceSync(css);
    return made.get(css);
  });
}

/** @param {number} count */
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

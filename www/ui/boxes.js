// The boxes that hold sections. Each adds the styles that the first screen does not load.

/** @import { Shell } from '../base/shell.js' */
/** @import { Demo } from '../element/demo.js' */
/** @import { Child } from './dom.js' */
import css from './boxes.css';
import { button, fill, h, prefersStillness } from './dom.js';

/** @type {(heading: Node, label: Child, close: () => unknown) => HTMLElement} */
export const titleBar = (heading, label, close) =>
  h('div', { class: 'title' }, heading, button(label, close, { class: 'small' }));

/**
 * @param {Demo} demo
 * @param {string} name Its class.
 * @param {Child} title
 * @param {...(Child | Child[])} children
 */
export function section(demo, name, title, ...children) {
  demo.shell.addStyles(css);
  return h('div', { class: `section ${name}`, part: 'section' }, h('h2', {}, title), ...children);
}

/**
 * A box that takes the place of one of the three pictures.
 * @param {Demo} demo
 * @param {{ name: string, title: Child, close(): void }} options
 * @param {...(Child | Child[])} children
 */
export function panel(demo, { name, title, close }, ...children) {
  demo.shell.addStyles(css);
  const closing = () => {
    close();
    demo.shell.focus();
  };
  const bar = titleBar(h('h2', {}, title), demo.shell.label('button-close'), closing);
  return h('div', { class: `panel ${name}`, part: 'panel' }, bar, ...children);
}

/** @type {(label: string | (() => string), contents: Node) => HTMLElement} A box that keys can scroll. */
export const scroller = (label, contents) =>
  h('div', { class: 'scroll', tabindex: 0, role: 'group', 'aria-label': label }, contents);

/** Leads the reader from a section back up to the pictures. @param {Shell} shell */
export function showPlayer(shell) {
  shell.focus();
  shell.root.scrollIntoView({ behavior: prefersStillness() ? 'instant' : 'smooth' });
}

/**
 * Shows a dialog, which goes away when closed.
 * @param {Shell} shell
 * @param {string} title
 * @param {...(Child | Child[])} children
 */
export function dialog(shell, title, ...children) {
  shell.addStyles(css);
  shell.root.querySelector('dialog')?.close();
  const element = h('dialog', { 'aria-label': title, closedby: 'any' });
  element.onclose = () => element.remove();
  const heading = titleBar(h('h2', {}, title), shell.say('button-close'), () => element.close());
  fill(element, heading, ...children);
  shell.root.appendChild(element).showModal();
  // Only a page that owns the history can have Back close it.
  element.dispatchEvent(new Event('protomdp-dialog', { bubbles: true, composed: true }));
  return element;
}

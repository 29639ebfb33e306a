// The boxes that sections come in. Each brings the styles that the first screen does without.

/** @import { Shell } from '../base/shell.js' */
/** @import { Demo } from '../element/demo.js' */
/** @import { Child } from './dom.js' */
import css from './boxes.css';
import { button, h } from './dom.js';

/**
 * @param {Demo} demo
 * @param {string} name Its class.
 * @param {string} title
 * @param {...(Child | Child[])} children
 */
export function section(demo, name, title, ...children) {
  demo.shell.addStyles(css);
  return h('div', { class: `section ${name}`, part: 'section' }, h('h2', {}, title), ...children);
}

/**
 * A box that takes the place of one of the three pictures.
 * @param {Demo} demo
 * @param {{ name: string, title: string, close(): void }} options
 * @param {...(Child | Child[])} children
 */
export function panel(demo, { name, title, close }, ...children) {
  demo.shell.addStyles(css);
  const closing = () => {
    close();
    demo.shell.focus();
  };
  const heading = h('div', { class: 'title' }, h('h2', {}, title), button('Close', closing, { class: 'small' }));
  return h('div', { class: `panel ${name}`, part: 'panel' }, heading, ...children);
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
  const close = button('Close', () => element.close(), { class: 'small' });
  const heading = h('div', { class: 'title' }, h('h2', {}, title), close);
  /** @type {HTMLDialogElement} */
  const element = h(
    'dialog',
    { 'aria-label': title, closedby: 'any', onclose: () => element.remove() },
    heading,
    ...children,
  );
  shell.root.append(element);
  element.showModal();
  return element;
}

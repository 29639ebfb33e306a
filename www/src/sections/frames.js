// The boxes that sections come in. Each brings the styles that the first screen does without.

/** @import { App } from '../element/app.js' */
/** @import { Child } from '../element/dom.js' */
import css from '../../styles/sections.css';
import { adoptStyles, button, h } from '../element/dom.js';

/**
 * @param {App} app
 * @param {string} name Its class.
 * @param {string} title
 * @param {...(Child | Child[])} children
 */
export function section(app, name, title, ...children) {
  adoptStyles(app.shadow, css);
  return h('div', { class: `section ${name}`, part: 'section' }, h('h2', {}, title), ...children);
}

/**
 * A box that takes the place of one of the three pictures.
 * @param {App} app
 * @param {{ name: string, title: string, close(): void }} options
 * @param {...(Child | Child[])} children
 */
export function panel(app, { name, title, close }, ...children) {
  adoptStyles(app.shadow, css);
  const closing = () => {
    close();
    app.root.focus({ preventScroll: true });
  };
  const heading = h('div', { class: 'title' }, h('h2', {}, title), button('Close', closing, { class: 'small' }));
  return h('div', { class: `panel ${name}`, part: 'panel' }, heading, ...children);
}

/**
 * Shows a dialog, which goes away when closed.
 * @param {App} app
 * @param {string} title
 * @param {...(Child | Child[])} children
 */
export function dialog(app, title, ...children) {
  adoptStyles(app.shadow, css);
  app.root.querySelector('dialog')?.close();
  const close = button('Close', () => element.close(), { class: 'small' });
  const heading = h('div', { class: 'title' }, h('h2', {}, title), close);
  /** @type {HTMLDialogElement} */
  const element = h(
    'dialog',
    { 'aria-label': title, closedby: 'any', onclose: () => element.remove() },
    heading,
    ...children,
  );
  app.root.append(element);
  element.showModal();
  return element;
}

import css from './copyable.css';
import { adoptStyles, button, h, setText } from './dom.js';
import { row } from './form.js';

/** @param {string} text For an attribute in double quotes. */
export function escaped(text) {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
}

/**
 * Some text to take away, with a button that copies it.
 * @param {ShadowRoot} shadow
 * @param {string} name
 * @param {string} hint
 * @param {string} text
 */
export function copyable(shadow, name, hint, text) {
  adoptStyles(shadow, css);
  /** @type {HTMLTextAreaElement} */
  const box = h('textarea', { readonly: true, rows: 2, 'aria-label': name, onfocus: () => box.select() }, text);
  const status = h('span', { class: 'muted', role: 'status' }, hint);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setText(status, 'Copied.');
    } catch {
      box.focus();
      setText(status, 'The browser would not copy it. It is selected, so copy it by hand.');
    }
  };
  return h(
    'div',
    { class: 'copyable' },
    row(h('h3', {}, name), status, button(`Copy ${name.toLowerCase()}`, copy, { class: 'small' })),
    box,
  );
}

// The ways to take an element elsewhere: a link, two lines of HTML, or an iframe.

/** @import { Shell } from './shell.js' */
import css from './share.css';
import { button, h, setText } from '../ui/dom.js';
import { row } from '../ui/form.js';

/**
 * @typedef {object} Shared The addresses are relative to the element's `home`.
 * @property {string} script
 * @property {Record<string, string | null>} attributes
 * @property {string} link
 * @property {string} [opens] What the link opens, if not what is on screen.
 * @property {string} page For the iframe.
 * @property {(source: string) => string} frame Its HTML, given its `src` attribute.
 */

/**
 * @param {Shell} shell
 * @param {Shared} shared
 */
export async function snippets(shell, { script, attributes, link, opens, page, frame }) {
  shell.addStyles(css);
  const [home, tag] = [new URL(shell.home, document.baseURI), shell.host.localName];
  const at = (/** @type {string} */ path) => new URL(path, home).href;
  const lines = `<script type="module" ${html({ src: at(script) })}></script>\n<${tag} ${html(attributes)}></${tag}>`;
  const [asLink, asElement, asFrame] = [
    copyable('Link', opens ?? 'It opens as you have set it.', at(link)),
    copyable('Element', 'Two lines for any page.', lines),
    copyable('Iframe', 'For a page that allows no scripts. Set its theme to match.', frame(html({ src: at(page) }))),
  ];
  const muted = (/** @type {string} */ text) => h('p', { class: 'muted' }, text);
  if (!home.protocol.startsWith('http'))
    return [link.startsWith('#') && asLink, muted('To embed this, open it on a hosted copy.')];
  // A CDN sends HTML as plain text, and a bundler leaves it behind.
  const answer = shell.attributes.home === null && (await fetch(at(link), { method: 'HEAD' }).catch(() => undefined));
  const isText = answer && answer.ok && !answer.headers.get('content-type')?.includes('html');
  if (!answer || (!isText && answer.status !== 404)) return [asLink, asElement, asFrame];
  return [isText && asElement, muted('This copy has no pages to link to. Its author can name some with “home”.')];
}

/** @param {Shared['attributes']} attributes */
function html(attributes) {
  const escaped = (/** @type {string} */ text) =>
    text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
  return Object.entries(attributes)
    .flatMap(([name, value]) => (value === null ? [] : `${name}="${escaped(value)}"`))
    .join(' ');
}

/** @type {(name: string, hint: string, text: string) => HTMLElement} Some text, with a button that copies it. */
function copyable(name, hint, text) {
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

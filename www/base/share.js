// The ways to take an element elsewhere: a link, two lines of HTML, or an iframe.

/** @import { Say, SimpleId } from '../types/internal.js' */
/** @import { Shell } from './shell.js' */
import css from './share.css';
import { button, h, setText } from '../ui/dom.js';
import { row } from '../ui/form.js';

/**
 * @typedef {object} Shared The addresses are relative to the element's `home`.
 * @property {string} script
 * @property {Record<string, string | null>} attributes
 * @property {string} link
 * @property {SimpleId} [opens] What the link opens, if not what is on screen.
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
  const [{ say }, wording] = [shell, wordingOf(shell)];
  const at = (/** @type {string} */ path) => new URL(path, home).href;
  /** The address of a page, which passes these on to its element. @param {string} path */
  const worded = (path) => {
    const url = new URL(path, home);
    for (const [name, value] of Object.entries(wording)) {
      // A page takes a catalogue only from its own site.
      if (value && (name !== 'words' || value.startsWith(`${home.origin}/`))) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    return url.href;
  };
  const lines = `<script type="module" ${html({ src: at(script) })}></script>\n<${tag} ${html({ ...wording, ...attributes })}></${tag}>`;
  const [asLink, asElement, asFrame] = [
    copyable(say, ['share-link', opens ?? 'share-link-hint', 'share-link-copy'], worded(link)),
    copyable(say, ['share-element', 'share-element-hint', 'share-element-copy'], lines),
    copyable(say, ['share-iframe', 'share-iframe-hint', 'share-iframe-copy'], frame(html({ src: worded(page) }))),
  ];
  const muted = (/** @type {SimpleId} */ id) => h('p', { class: 'muted' }, say(id));
  if (!home.protocol.startsWith('http')) return [link.startsWith('#') && asLink, muted('share-not-hosted')];
  // A CDN sends HTML as plain text, and a bundler leaves it behind.
  const answer = shell.attributes.home === null && (await fetch(at(link), { method: 'HEAD' }).catch(() => undefined));
  const isText = answer && answer.ok && !answer.headers.get('content-type')?.includes('html');
  if (!answer || (!isText && answer.status !== 404)) return [asLink, asElement, asFrame];
  return [isText && asElement, muted('share-no-pages')];
}

/** @param {Shell} shell Gives the attributes that make another element speak as this one does. */
function wordingOf({ words: { wording }, attributes: { words } }) {
  return {
    terms: wording.terms === 'plain' ? null : wording.terms,
    lang: wording.source.tag === 'en' ? null : wording.source.tag,
    words: words ? new URL(words, document.baseURI).href : null,
  };
}

/** @param {Shared['attributes']} attributes */
export function html(attributes) {
  const escaped = (/** @type {string} */ text) =>
    text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
  return Object.entries(attributes)
    .flatMap(([name, value]) => (value === null ? [] : `${name}="${escaped(value)}"`))
    .join(' ');
}

/**
 * Some text, with a button that copies it.
 * @param {Say} say
 * @param {[name: SimpleId, hint: SimpleId, action: SimpleId]} messages
 * @param {string} text
 */
function copyable(say, messages, text) {
  const [name, hint, action] = messages.map((id) => say(id));
  /** @type {HTMLTextAreaElement} */
  const box = h(
    'textarea',
    { readonly: true, translate: 'no', rows: 2, 'aria-label': name, onfocus: () => box.select() },
    text,
  );
  const status = h('span', { class: 'muted', role: 'status' }, hint);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setText(status, say('share-copied'));
    } catch {
      box.focus();
      setText(status, say('share-copy-by-hand'));
    }
  };
  return h('div', { class: 'copyable' }, row(h('h3', {}, name), status, button(action, copy, { class: 'small' })), box);
}

// The ways to take an element elsewhere: a link, two lines of HTML, or an iframe.

/** @import { Say, SimpleId } from '../types/internal.js' */
/** @import { Shell } from './shell.js' */
import css from './share.css';
import { button, h, setText } from '../ui/dom.js';
import { row } from '../ui/form.js';

/** No code of ours runs if the module cannot load, so the snippet says why by itself. */
const UNLOADED = 'did not load. From disk, or from a host with no CORS header, use standalone.js in its place.';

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
  const [{ say }, wording, home, tag] = [shell, wordingOf(shell), homeOf(shell), shell.host.localName];
  const muted = (/** @type {SimpleId} */ id) => h('p', { class: 'muted' }, say(id));
  if (!home) return [muted('share-no-pages')];
  const host = await probe(shell, new URL(page, home));
  /** The address of a page, which passes the wording on to its element. @param {string} path */
  const worded = (path) => {
    const url = new URL(path, home);
    if (host === 'shortens') url.pathname = url.pathname.replace(/((?<=\/)index)?\.html$/, '');
    for (const [name, value] of Object.entries(wording)) {
      // A page takes a catalogue only from its own site.
      if (value && (name !== 'words' || value.startsWith(`${home.origin}/`))) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    return url.href;
  };
  const loader = html({
    src: new URL(script, home).href,
    onerror: `document.querySelector('${tag}:empty')?.append('${script} ${UNLOADED}')`,
  });
  const lines = `<script type="module" ${loader}></script>\n<${tag} ${html({ ...wording, ...attributes })}></${tag}>`;
  const [asLink, asElement, asFrame] = [
    copyable(say, ['share-link', opens ?? 'share-link-hint', 'share-link-copy'], worded(link)),
    copyable(say, ['share-element', 'share-element-hint', 'share-element-copy'], lines),
    copyable(say, ['share-iframe', 'share-iframe-hint', 'share-iframe-copy'], frame(html({ src: worded(page) }))),
  ];
  if (!home.protocol.startsWith('http')) return [link.startsWith('#') && asLink, muted('share-not-hosted')];
  if (host === 'usual' || host === 'shortens') return [asLink, asElement, asFrame];
  return [host === 'sends text' && asElement, muted('share-no-pages')];
}

/** The address of the full demo, if one is known. @param {Shell} shell */
export function homeOf({ home }) {
  try {
    return home ? new URL(home, document.baseURI) : undefined;
  } catch {
    // A relative address means nothing in a `data:` or `blob:` document.
    return undefined;
  }
}

/**
 * How a host serves one of our pages. A CDN sends HTML as plain text, and a bundler leaves it behind. A host that
 * redirects to shorter addresses may drop the query on the way, as `npx serve` does.
 * @param {Shell} shell
 * @param {URL} page
 * @returns {Promise<'usual' | 'shortens' | 'sends text' | 'lacks it'>}
 */
async function probe(shell, page) {
  const isNamed = shell.attributes.home !== null;
  const mayAsk = page.protocol.startsWith('http') && (!isNamed || page.origin === origin);
  const answer = mayAsk && (await fetch(page, { method: 'HEAD' }).catch(() => undefined));
  if (!answer) return 'usual';
  if (answer.ok && answer.redirected && !answer.url.includes('.html')) return 'shortens';
  if (isNamed) return 'usual';
  if (answer.status === 404) return 'lacks it';
  return answer.ok && !answer.headers.get('content-type')?.includes('html') ? 'sends text' : 'usual';
}

/** @param {Shell} shell Gives the attributes that make another element speak as this one does. */
export function wordingOf({ words: { wording }, attributes: { words } }) {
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

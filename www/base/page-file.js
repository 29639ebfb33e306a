// An element as one HTML file, which holds standalone.js and needs nothing else.

/** @import { State } from '../types/internal.js' */
/** @import { Shell } from './shell.js' */
import { standaloneSource } from '../engine/load.js';
import { button, h } from '../ui/dom.js';
import { download } from '../ui/files.js';
import { problemLine, row } from '../ui/form.js';
import css from './share.css';
import { homeOf, html, wordingOf } from './share.js';

/**
 * The part of Share that saves the file.
 * @param {Shell} shell
 * @param {Record<string, string | null>} attributes
 * @param {State} [state] What is too large for the `state` attribute.
 */
export function pageFile(shell, attributes, state) {
  shell.addStyles(css);
  const { say, words } = shell;
  const problem = problemLine(words);
  const save = async () => download('protomdp.html', await page(shell, attributes, state));
  return h(
    'div',
    { class: 'copyable' },
    row(
      h('h3', {}, say('share-page')),
      h('span', { class: 'muted' }, say('share-page-hint')),
      button(say('share-page-save'), () => problem.attempt(save), { class: 'small' }),
    ),
    problem.element,
  );
}

/** @type {(...args: Parameters<typeof pageFile>) => Promise<Blob>} */
async function page(shell, attributes, state) {
  const [tag, { source }, home] = [shell.host.localName, shell.words.wording, homeOf(shell)];
  const own = shell.attributes.words && source.catalogues[0];
  const all = {
    ...wordingOf(shell),
    words: own ? `data:text/plain;charset=utf-8,${encodeURIComponent(own)}` : null,
    home: home?.protocol.startsWith('http') ? home.href : null,
    ...attributes,
  };
  // Escaped, so that a user's text cannot end the script.
  const json = state && JSON.stringify(state).replaceAll('<', '\\u003c');
  const lines = [
    '<!doctype html>',
    `<html ${html({ lang: source.tag })}>`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta name="color-scheme" content="${shell.isDark ? 'dark' : 'light'}">`,
    '<title>Online MDPs with transition prototypes</title>',
    '<link rel="icon" href="data:,">',
    `<body style="max-width: ${tag === 'proto-mdp' ? 1280 : 1000}px; margin: auto">`,
    `<${tag} ${html(all)}></${tag}>`,
    `<script>${await standaloneSource()}</script>`,
    json && `<script>document.querySelector('${tag}').restore(${json})</script>`,
  ];
  return new Blob([lines.filter(Boolean).join('\n'), '\n'], { type: 'text/html' });
}

/** @import { Shell } from '../base/shell.js' */
import { fittedFrame } from '../base/frame-height.js';
import { pageFile } from '../base/page-file.js';
import { html, snippets } from '../base/share.js';
import { dialog } from '../ui/boxes.js';
import { h } from '../ui/dom.js';
import { downloads, sandboxNote, svgBlob } from '../ui/files.js';

/**
 * @param {Shell} shell
 * @param {import('./live.js').Live} live
 */
export async function open(shell, live) {
  const [{ name, theme }, state, { say, words }] = [shell.attributes, live.state(true), shell];
  const opens = live.isFresh ? 'share-new-game-hint' : undefined;
  const query = [`name=${name}`, state, theme && `theme=${encodeURIComponent(theme)}`].filter(Boolean).join('&');
  const page = `figure.html?${query}`;
  const frame = (/** @type {string} */ source) =>
    fittedFrame(`${source} ${html({ title: say('share-iframe-title') })} allow="fullscreen"`, shell.root, asFramed);
  const attributes = { name, state: state || null, theme: theme || null };
  const pictures = live.pictures();
  dialog(
    shell,
    say('bar-share'),
    await snippets(shell, { script: 'figure.js', attributes, link: page, opens, page, frame }),
    pageFile(shell, attributes),
    pictures.length > 0 && h('h3', {}, say('share-talk')),
    downloads(
      say('share-talk'),
      pictures.map((picture, index) => [
        say('download-picture', { number: index + 1, format: 'SVG' }),
        () => `${name}-${index + 1}.svg`,
        () => svgBlob(picture(), { name, state: live.state() }, shell.palette.inks.colours),
      ]),
      words,
    ),
    sandboxNote(words),
  );
}

/** figure.html lays a figure out at no more than 1,000 px. @param {HTMLElement} model */
function asFramed(model) {
  Object.assign(model.style, { maxWidth: '1000px', scale: 'none' });
}

/** @import { Shell } from '../base/shell.js' */
import { html, snippets } from '../base/share.js';
import { dialog } from '../ui/boxes.js';

/**
 * @param {Shell} shell
 * @param {import('./live.js').Live} live
 */
export async function open(shell, live) {
  const [{ name, theme }, state] = [shell.attributes, live.state(true)];
  const opens = live.isFresh ? 'share-new-game-hint' : undefined;
  const query = [`name=${name}`, state, theme && `theme=${encodeURIComponent(theme)}`].filter(Boolean).join('&');
  const [page, style] = [`figure.html?${query}`, `width:100%;border:0;height:${shell.root.offsetHeight + 8}px`];
  const frame = (/** @type {string} */ source) =>
    `<iframe ${source} ${html({ title: shell.say('share-iframe-title') })} allow="fullscreen" style="${style}"></iframe>`;
  const attributes = { name, state: state || null, theme: theme || null };
  dialog(
    shell,
    shell.say('bar-share'),
    await snippets(shell, { script: 'figure.js', attributes, link: page, opens, page, frame }),
  );
}

/** @import { Demo } from './demo.js' */
import { snippets } from '../base/share.js';
import { encodeLink } from '../engine/link.js';
import { h } from '../ui/dom.js';
import { NARROWEST, WIDEST, frameHeight } from './frame-height.js';
import { PANELS } from './view.js';
import { row } from '../ui/form.js';
import { scenarioFiles } from '../ui/files.js';
import { dialog } from '../ui/boxes.js';

/** @param {Demo} demo */
export async function open(demo) {
  demo.playback.pause();
  const fragment = await encodeLink(demo.save());
  const { words, say } = demo.shell;
  dialog(
    demo.shell,
    say('bar-share'),
    fragment ? await snippetsOf(demo, fragment) : h('p', { class: 'caution' }, say('share-too-large')),
    h('h3', {}, say('share-file')),
    row(scenarioFiles(demo, words)),
  );
}

/**
 * @param {Demo} demo
 * @param {string} fragment
 */
function snippetsOf(demo, fragment) {
  const { shell, store } = demo;
  const shown = [...PANELS.filter((name) => demo.offers(name)), store.view.section];
  const { controls, theme } = shell.attributes;
  const panels = shown.join(' ').trim();
  // A frame cannot follow its page's colours, and would turn dark in a page that stays light.
  const query = new URLSearchParams({ theme: shell.isDark ? 'dark' : 'light', panels });
  if (controls !== null) query.set('controls', controls);
  const style = `display:block;width:100%;border:0;height:${frameHeight(shell.root, shown)}`;
  return snippets(shell, {
    script: 'protomdp.js',
    attributes: { panels, controls, theme, state: fragment },
    link: `#${fragment}`,
    page: `embed.html?${query}#${fragment}`,
    // The outer box gives it a width in a flex or grid parent, and the inner one lets its height follow that.
    frame: (source) =>
      `<div style="display:grid;grid-template-columns:minmax(${NARROWEST}px,${WIDEST}px);justify-content:center"><div style="container-type:inline-size">` +
      `<iframe ${source} title="protomdp" allow="fullscreen; clipboard-write" height="720" style="${style}"></iframe></div></div>`,
  });
}

/** @import { Demo } from './demo.js' */
import { encodeLink } from '../engine/link.js';
import { copyable, escaped } from '../ui/copyable.js';
import { h } from '../ui/dom.js';
import { NARROWEST, WIDEST, frameHeight } from './frame-height.js';
import { PANELS } from './layout.js';
import { row } from '../ui/form.js';
import { scenarioFiles } from '../ui/files.js';
import { dialog } from '../ui/boxes.js';

/** @param {Demo} demo */
export async function open(demo) {
  demo.playback.pause();
  const fragment = await encodeLink(demo.save());
  const tooLarge = 'This scenario is too large for a link. Save it as a file, which holds its data, and share that.';
  dialog(
    demo,
    'Share',
    fragment ? snippets(demo, fragment) : h('p', { class: 'caution' }, tooLarge),
    h('h3', {}, 'The scenario as a file'),
    row(scenarioFiles(demo)),
  );
}

/**
 * @param {Demo} demo
 * @param {string} fragment
 */
function snippets(demo, fragment) {
  const { host, run, shadow } = demo;
  const home = new URL(demo.home, document.baseURI);
  home.hash = fragment;
  const link = copyable(shadow, 'Link', 'It holds the scenario, the episode and the view.', home.href);
  if (!home.protocol.startsWith('http'))
    return [link, h('p', { class: 'muted' }, 'To embed this, open the link’s view on a hosted copy.')];

  const shown = [...PANELS.filter((name) => demo.offers(name)), run.view.section];
  const chosen = ['controls', 'theme'].flatMap((name) =>
    host.hasAttribute(name) ? [[name, host.getAttribute(name) ?? '']] : [],
  );
  const options = [['panels', shown.join(' ').trim()], ...chosen];
  const attributes = [...options, ['state', fragment]].map(([name, value]) => `${name}="${escaped(value)}"`).join(' ');
  const script = `<script type="module" src="${escaped(new URL('protomdp.js', home).href)}"></script>`;
  // A frame cannot follow its page's colours, and would turn dark in a page that stays light.
  const query = new URLSearchParams({ theme: isDark(demo.root) ? 'dark' : 'light', ...Object.fromEntries(options) });
  const embed = new URL(`embed.html?${query}#${fragment}`, home);
  const style = `display:block;width:100%;border:0;height:${frameHeight(demo.root, shown)}`;
  const iframe = `<iframe src="${escaped(embed.href)}" title="protomdp" allow="fullscreen; clipboard-write" height="720" style="${style}"></iframe>`;
  // The outer box gives it a width in a flex or grid parent, and the inner one lets its height follow that.
  const frame = `<div style="display:grid;grid-template-columns:minmax(${NARROWEST}px,${WIDEST}px);justify-content:center"><div style="container-type:inline-size">${iframe}</div></div>`;
  return [
    link,
    copyable(shadow, 'Element', 'Two lines for any page.', `${script}\n<proto-mdp ${attributes}></proto-mdp>`),
    copyable(shadow, 'Iframe', 'For a page that allows no scripts. Set its theme to match.', frame),
  ];
}

/** @param {HTMLElement} root */
function isDark(root) {
  const { colorScheme } = getComputedStyle(root);
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
  return colorScheme.includes('dark') && (prefersDark || !colorScheme.includes('light'));
}

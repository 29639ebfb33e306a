/** @import { Demo } from './demo.js' */
import { fittedFrame } from '../base/frame-height.js';
import { pageFile } from '../base/page-file.js';
import { snippets } from '../base/share.js';
import { encodeLink } from '../engine/link.js';
import { dialog } from '../ui/boxes.js';
import { h } from '../ui/dom.js';
import { sandboxNote, scenarioFiles } from '../ui/files.js';
import { row } from '../ui/form.js';
import { forTalk } from './talk.js';
import { PANELS } from './view.js';

/** @param {Demo} demo */
export async function open(demo) {
  demo.playback.pause();
  const state = demo.save();
  const [attributes, fragment] = [attributesOf(demo), await encodeLink(state)];
  const { shell } = demo;
  const { words, say } = shell;
  dialog(
    shell,
    say('bar-share'),
    fragment ? await snippetsOf(demo, attributes, fragment) : h('p', { class: 'caution' }, say('share-too-large')),
    fragment ? pageFile(shell, { ...attributes, state: fragment }) : pageFile(shell, attributes, state),
    h('h3', {}, say('share-talk')),
    forTalk(demo),
    h('h3', {}, say('share-file')),
    row(scenarioFiles(demo, words)),
    sandboxNote(words),
  );
}

/** What another element needs, beside the state, to look and play as this one does. @param {Demo} demo */
function attributesOf(demo) {
  const { controls, theme, autoplay, loop } = demo.shell.attributes;
  const sections = new Set([demo.store.view.section, demo.store.entrant ? 'yours' : '']);
  const panels = [...PANELS.filter((name) => demo.offers(name)), ...sections].filter(Boolean).join(' ');
  // Only a loop plays by itself. Any other copy waits at the moment that was shared.
  return {
    panels,
    controls,
    theme,
    measure: demo.isTeaser ? 'mean' : null,
    loop,
    autoplay: loop === null ? null : autoplay,
  };
}

/**
 * @param {Demo} demo
 * @param {ReturnType<typeof attributesOf>} attributes
 * @param {string} fragment
 */
function snippetsOf({ shell }, attributes, fragment) {
  const query = new URLSearchParams();
  // A frame cannot follow its page's colours, and would turn dark in a page that stays light.
  for (const [name, value] of Object.entries({ ...attributes, theme: shell.isDark ? 'dark' : 'light' }))
    if (value !== null) query.set(name, value);
  /** @param {HTMLElement} model */
  const asFramed = (model) => {
    model.style.setProperty('--_trim', '0px');
    model.toggleAttribute('data-framed', true);
    for (const part of model.querySelectorAll('[data-panel]'))
      if (!attributes.panels.split(' ').includes(part.getAttribute('data-panel') ?? ''))
        part.toggleAttribute('hidden', true);
  };
  return snippets(shell, {
    script: 'protomdp.js',
    attributes: { ...attributes, state: fragment },
    link: `#${fragment}`,
    page: `embed.html?${query}#${fragment}`,
    frame: (source) =>
      fittedFrame(`${source} title="protomdp" allow="fullscreen; clipboard-write"`, shell.root, asFramed),
  });
}

import { dialog } from '../ui/boxes.js';
import { copyable, escaped } from '../ui/copyable.js';
import { h } from '../ui/dom.js';

/**
 * @param {{ shadow: ShadowRoot, root: HTMLElement }} place
 * @param {HTMLElement} figure
 * @param {string} state
 */
export function open(place, figure, state) {
  const folder = import.meta.url.replace(/[^/]*$/, '');
  if (!folder.startsWith('http')) {
    return dialog(place, 'Share', h('p', {}, 'To embed this figure, open it on a hosted copy of the page.'));
  }
  const [name, theme] = ['name', 'theme'].map((name) => figure.getAttribute(name));
  const attributes = Object.entries({ name, state, theme })
    .map(([name, value]) => (value ? ` ${name}="${escaped(value)}"` : ''))
    .join('');
  const script = `<script type="module" src="${escaped(`${folder}figure.js`)}"></script>`;
  const query = [`name=${name}`, state, theme && `theme=${encodeURIComponent(theme)}`].filter(Boolean).join('&');
  const link = `${folder}figure.html?${query}`;
  const style = `width:100%;border:0;height:${place.root.offsetHeight + 8}px`;
  const frame = `<iframe src="${escaped(link)}" title="A figure from protomdp" allow="fullscreen" style="${style}"></iframe>`;
  const { shadow } = place;
  return dialog(
    place,
    'Share',
    copyable(shadow, 'Link', 'The figure alone, as you have set it.', link),
    copyable(shadow, 'Element', 'Two lines for any page.', `${script}\n<proto-figure${attributes}></proto-figure>`),
    copyable(shadow, 'Iframe', 'For a slide, or a page that allows no scripts.', frame),
  );
}

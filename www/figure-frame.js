// figure.html: the query gives the figure's name, theme and words, and the rest of it is the figure's state.

import './figure.js';
import english from '../build/early-figure-words.json';
import { CHAPTERS } from './article/chapters.js';
import { arrival } from './page/arrival.js';
import { WORDING, passWording } from './page/wording.js';

/** Tracking parameters that sites add to shared links. No setting's name matches. */
const TRACKER = /[^a-z-]|id$|^(.?.?|ref|referrer|source|src|share|from|via|trk|usp|igsh|spm|amp)$/;

const figure = /** @type {import('./types/figure.js').ProtoFigure} */ (document.querySelector('proto-figure'));
figure.toggleAttribute('fill', true);
const query = new URLSearchParams([...new URLSearchParams(location.search)].filter(([name]) => !TRACKER.test(name)));
const chapter = Object.keys(CHAPTERS).find((name) => name === query.get('name'));
for (const name of ['name', 'theme']) {
  figure.setAttribute(name, query.get(name) ?? '');
  query.delete(name);
}
passWording(figure);
for (const name of WORDING) query.delete(name);

let left;
try {
  // A reload, or Back, finds the figure as it was left.
  const kept = sessionStorage.getItem(location.href);
  if (arrival !== 'navigate') left = kept;
  addEventListener('pagehide', () => sessionStorage.setItem(location.href, figure.state));
} catch {
  // A sandboxed frame has no storage.
}
figure.setAttribute('state', left ?? String(query));

if (chapter) document.title = `${Reflect.get(english, CHAPTERS[chapter].title)} · protomdp`;
const link = Object.assign(document.createElement('a'), {
  slot: 'links',
  href: `index.html#${chapter ?? 'how-it-works'}`,
  // In an iframe the link opens a new tab, so that the slide or page around it stays.
  target: window === top ? '' : '_blank',
  textContent: english['figure-chapter'],
});
link.dataset.message = 'figure-chapter';
figure.append(link);

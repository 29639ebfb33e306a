/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from '../element/demo.js' */
import { h } from '../ui/dom.js';
import { section } from '../ui/boxes.js';

/**
 * The glossary and the limits are in the article, which an embedded element has to link to.
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  const { home, label } = demo.shell;
  /** @type {(text: import('../ui/dom.js').Child, href: string) => HTMLElement} */
  const link = (text, href) =>
    h('a', { href, target: !href.startsWith(location.href.replace(/#.*|$/, '#')) && '_blank', rel: 'noopener' }, text);
  const title = h(
    'cite',
    { lang: 'en', translate: 'no' },
    'Online MDP with Transition Prototypes: A Robust Adaptive Approach',
  );
  const paragraphs = [
    [label('about-paper'), ' ', link(title, 'https://arxiv.org/abs/2412.14075')],
    [label('about-choices')],
    [
      link(label('about-how'), `${home}#how-it-works`),
      ' · ',
      link(label('about-limits'), `${home}#limits`),
      ' · ',
      link(label('about-glossary'), `${home}#glossary`),
    ],
    [label('about-licence'), ' ', label('language-note')],
  ];
  return {
    element: section(
      demo,
      'about',
      label('section-about'),
      paragraphs.map((parts) => h('p', {}, parts)),
    ),
  };
}

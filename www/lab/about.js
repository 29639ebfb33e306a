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
  const { home } = demo.shell;
  /** @type {(text: string | Node, href: string) => HTMLElement} */
  const link = (text, href) =>
    h('a', { href, target: !href.startsWith(location.href.replace(/#.*|$/, '#')) && '_blank', rel: 'noopener' }, text);
  const title = h('cite', {}, 'Online MDP with Transition Prototypes: A Robust Adaptive Approach');
  const paragraphs = [
    [
      'An independent implementation of ',
      link(title, 'https://arxiv.org/abs/2412.14075'),
      ' by Shuo Sun, Meng Qi and Zuo-Jun Max Shen. We are not its authors. The paper gives no code, δ, T, seed or recipe for evenly spaced theories, so those choices are ours, as are Safe sampler and Safe pooled.',
    ],
    [
      'The article explains ',
      link('how it works', `${home}#how-it-works`),
      ', ',
      link('what the promise does not say', `${home}#limits`),
      ', and ',
      link('the paper’s word for each of ours', `${home}#glossary`),
      '.',
    ],
    [
      'Everything is computed in your browser, and nothing is uploaded. The code is under the MIT or Apache-2.0 licence.',
    ],
  ];
  return {
    element: section(
      demo,
      'about',
      'About',
      paragraphs.map((parts) => h('p', {}, parts)),
    ),
  };
}

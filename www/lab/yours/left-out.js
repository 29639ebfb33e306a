// What standalone.js has in place of section.js. Every reader of its page would otherwise download the editor.

/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { section } from '../../ui/boxes.js';
import { h } from '../../ui/dom.js';

const NOTE = 'This one-file copy leaves the code editor out. The full demo has it, and so does its offline.html.';

/**
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  const code = h(
    'pre',
    { class: 'scroll', tabindex: 0, hidden: () => !demo.store.fields.code },
    () => demo.store.fields.code,
  );
  return { element: section(demo, 'left-out', 'Your own learner', h('p', {}, NOTE), code) };
}

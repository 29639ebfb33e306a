/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { button, h } from '../../ui/dom.js';
import css from './inside.css';
import { panel, scroller } from '../../ui/boxes.js';
import pseudocodeCss from '../../ui/pseudocode.css';
import { codeLines } from '../../ui/pseudocode.js';

/**
 * The watched agent's pseudocode, with the line being run lit.
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  demo.shell.addStyles(pseudocodeCss, css);
  const { shell, store, playback } = demo;
  const { label } = shell;
  const body = scroller(
    label('label-pseudocode'),
    codeLines(() => store.frame?.code),
  );
  const footer = h(
    'div',
    { class: 'footer' },
    button(label('inside-back'), () => playback.stepPhases(-1), { class: 'small' }),
    button(label('inside-next'), () => playback.stepPhases(1), { class: 'small primary' }),
    button(label('menu-next-event'), () => shell.attempt(() => playback.nextEvent()), {
      class: 'small',
      title: label('menu-next-event-tip'),
    }),
  );
  const close = () => store.setView({ section: '' });
  return { slot: 'code', element: panel(demo, { name: 'code', title: label('inside-title'), close }, body, footer) };
}

/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { bind } from '../ui/bind.js';
import { h, setAttributes } from '../ui/dom.js';
import { panel, scroller } from '../ui/boxes.js';
import { liveReport } from '../ui/report.js';

/**
 * @param {Demo} demo
 * @returns {Section}
 */
export function create(demo) {
  const report = liveReport(demo, 'inspector');
  setAttributes(report, { 'aria-live': () => (demo.store.playing ? 'off' : 'polite') });
  const body = scroller(demo.shell.label('label-inspected'), report);
  const close = () => demo.store.setView({ node: null });
  return {
    slot: 'inspector',
    element: panel(
      demo,
      { name: 'inspector', title: demo.shell.label('section-inspector'), close },
      movesLeft(demo),
      body,
    ),
  };
}

/** On a map, a slider through the moves on which a walker can be at the inspected tile. @param {Demo} demo */
function movesLeft({ shell, store }) {
  const nodes = () => store.frame?.nodesOfTile ?? [];
  const input = h('input', { type: 'range', min: 0, max: () => nodes().length - 1 });
  bind(input, {
    get: () => nodes().indexOf(store.view.node ?? -1),
    set: (place) => store.setView({ node: nodes()[place] }),
  });
  return h('label', { class: 'inline moves-left', hidden: () => nodes().length < 2 }, shell.label('map-slider'), input);
}

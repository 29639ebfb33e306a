/** @import { Demo } from './demo.js' */
import { fill, setAttributes } from '../ui/dom.js';
import { track } from '../ui/reactive.js';
import { addMenu } from './menu.js';
import { driveTimeline } from './timeline.js';
import { PICTURES } from './view.js';

/** Wires up the toolbar's controls. @param {Demo} demo */
export function driveToolbar(demo) {
  const { shell, store, playback, edits } = demo;
  const { play, step, replay, undo, share } = demo.layout.bar;
  play.onclick = () => playback.toggle();
  step.onclick = () => playback.step(1);
  replay.onclick = () => playback.replay();
  share.onclick = () => demo.open('share');
  undo.onclick = () => shell.attempt(() => edits.undo());
  fill(play, () => shell.say(store.playing ? 'bar-pause' : 'bar-play'));
  setAttributes(play, { 'data-playing': () => store.playing });
  track(() => {
    // In a lesson, the reader's earlier edits are not on screen.
    const recent = edits.past.slice(edits.past.findLastIndex((step) => step.loan) + 1);
    // The editor has an Undo of its own.
    const isUseful = recent.some((step) => step.isByHand) && store.view.section !== 'experiment';
    if (!isUseful && undo.matches(':focus')) shell.focus();
    undo.hidden = !isUseful;
  });
  // A clicked button would keep the focus, and Space would press it again instead of pausing.
  demo.layout.dock.addEventListener('click', ({ detail, target }) => {
    if (detail && /** @type {Element} */ (target).matches('button:focus')) shell.focus();
  });
  const isSideBySide = () => demo.staged.includes('learners');
  setAttributes(demo.layout.ways.sideBySide, {
    hidden: () =>
      !['side-by-side', 'learners'].every((name) => demo.offers(name)) || !PICTURES.some((name) => demo.offers(name)),
    'aria-pressed': isSideBySide,
    onclick: () => demo.pictures.toggleLearners(),
  });
  setAttributes(demo.layout.ways.means, {
    hidden: () => !demo.offersMeans,
    'aria-pressed': () => store.view.measure === 'mean' && !isSideBySide(),
    onclick: () => demo.pictures.toggleMeans(),
  });
  driveTimeline(demo);
  addMenu(demo);
}

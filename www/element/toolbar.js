/** @import { Demo } from './demo.js' */
import { setText } from '../ui/dom.js';
import { addMenu } from './menu.js';
import { driveTimeline } from './timeline.js';

/** @param {Demo} demo Brings the bar of controls to life. */
export function driveToolbar(demo) {
  const { playback, edits, run } = demo;
  const { element, play, step, replay, undo, share } = demo.layout.bar;
  play.onclick = () => playback.toggle();
  step.onclick = () => playback.step(1);
  replay.onclick = () => playback.replay();
  share.onclick = () => demo.open('share');
  undo.onclick = () => demo.attempt(edits.undo());
  playback.on('playing', () => {
    setText(play, playback.playing ? 'Pause' : 'Play');
    play.classList.toggle('playing', playback.playing);
  });
  run.on(['scenario', 'view'], () => {
    // The editor has an Undo of its own.
    const isUseful = edits.past.some((scenario) => demo.handled.has(scenario)) && run.view.section !== 'experiment';
    if (!isUseful && undo.matches(':focus')) demo.root.focus({ preventScroll: true });
    undo.hidden = !isUseful;
  });
  // A clicked button would keep the focus, and Space would press it again instead of pausing.
  element.addEventListener('click', ({ detail, target }) => {
    if (detail && /** @type {Element} */ (target).matches('button:focus')) demo.root.focus({ preventScroll: true });
  });
  driveTimeline(demo);
  addMenu(demo);
}

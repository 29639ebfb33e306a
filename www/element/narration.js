/** @import { Demo } from './demo.js' */
import { fill, grouped, h, setText } from '../ui/dom.js';

/** A screen reader hears the line once things have been still this long. */
const SETTLING_MILLISECONDS = 400;
/** A seek that takes longer than this says how far it has got. */
const PATIENCE_MILLISECONDS = 300;

/**
 * The words around the pictures, what is going wrong, and how far a slow job has got.
 * @param {Demo} demo
 */
export function narrate({ run, playback, edits, layout }) {
  const troubles = h('div', { class: 'troubles' });
  const spoken = h('p', { class: 'unseen', role: 'status' });
  let shownTroubles = '';
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let settling;

  const update = () => {
    const { frame } = run;
    if (!frame) return;
    layout.show(frame);
    const texts = frame.troubles.map(({ text }) => text).join(' ');
    if (texts !== shownTroubles) {
      fill(
        troubles,
        frame.troubles.map(({ grave, text }) => h('p', { class: grave ? 'warning' : 'caution' }, text)),
      );
    }
    shownTroubles = texts;
    clearTimeout(settling);
    if (playback.playing) return;
    settling = setTimeout(
      () => setText(spoken, `${layout.sentence.textContent} ${texts}`.trim()),
      SETTLING_MILLISECONDS,
    );
  };
  run.on('frame', update);
  playback.on('playing', update);
  const notes = h('div', { class: 'notes' });
  run.on('scenario', () =>
    fill(
      notes,
      run.facts.notes.map((note) => h('p', { class: 'caution' }, note)),
    ),
  );
  fill(layout.story, progress(run, edits), troubles, notes, spoken);
}

/**
 * @param {Demo['run']} run
 * @param {Demo['edits']} edits
 */
function progress(run, edits) {
  const [bar, label] = [h('progress', { 'aria-label': 'Computing' }), h('span')];
  const element = h('p', { class: 'progress', hidden: true }, bar, label);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let patience;
  const update = () => {
    const isSeeking = run.isLive && run.goal !== null;
    if (!isSeeking && !edits.isLoading) {
      clearTimeout(patience);
      patience = undefined;
      if (!element.hidden) element.hidden = true;
      return;
    }
    patience ??= setTimeout(() => {
      element.hidden = false;
      update();
    }, PATIENCE_MILLISECONDS);
    if (element.hidden) return;
    const target = edits.isLoading ? 0 : run.destination.episode;
    if (target > run.place.finished) bar.value = run.place.finished / target;
    else bar.removeAttribute('value');
    setText(label, edits.isLoading ? 'Reading the scenario…' : `Computing walk ${grouped(run.place.finished + 1)}…`);
  };
  run.on('place', () => !run.goal && update());
  run.on(['frame', 'change'], update);
  edits.on('loading', update);
  return element;
}

/** @import { Demo } from './demo.js' */
import { fill, h, setText } from '../ui/dom.js';
import { track, watch } from '../ui/reactive.js';

/** The debounce delay before the sentence is announced to a screen reader. */
const SETTLING_MILLISECONDS = 400;
/** A seek that takes longer than this says how far it has got. */
const PATIENCE_MILLISECONDS = 300;

/**
 * The words around the pictures, what is going wrong, and how far a slow job has got.
 * @param {Demo} demo
 */
export function narrate(demo) {
  const { store, layout } = demo;
  const [warnings, notes] = [h('div', { class: 'warnings' }), h('div', { class: 'notes', lang: 'en' })];
  const spoken = h('p', { class: 'unseen', role: 'status' });
  /** @type {(text: string, isGrave?: boolean) => HTMLElement} */
  const line = (text, isGrave) => h('p', { class: isGrave ? 'warning' : 'caution' }, text);
  watch(
    () => store.frame?.warnings ?? [],
    (all) => fill(warnings, ...all.map(({ text, voidsGuarantee }) => line(text, voidsGuarantee))),
  );
  track(() => fill(notes, ...store.facts.notes.map((note) => line(note))));
  track(() => {
    if (store.playing || !store.frame) return undefined;
    const said = () => [layout.sentence, ...warnings.children].map(({ textContent }) => textContent).join(' ');
    const settling = setTimeout(() => setText(spoken, said().trim()), SETTLING_MILLISECONDS);
    return () => clearTimeout(settling);
  });
  fill(layout.story, progress(demo), warnings, notes, spoken);
}

/** @param {Demo} demo */
function progress({ shell, store, run, edits }) {
  const [bar, label] = [h('progress', { 'aria-label': shell.label('label-progress') }), h('span')];
  const element = h('p', { class: 'progress', hidden: true }, bar, label);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let patience;
  const update = () => {
    const isSeeking = run.isLive && run.goal !== null;
    if (!edits.isLoading && !isSeeking) {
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
    const episode = run.place.finished + 1;
    setText(label, edits.isLoading ? shell.say('player-reading') : shell.say('player-computing', { episode }));
  };
  run.onMove.push(() => run.goal || update());
  track(() => (store.frame, store.changes, update()));
  return element;
}

/** @import { App } from './app.js' */
import { fill, grouped, h, setText } from './dom.js';

/** While playing, the line changes no faster than it can be read. */
const READING_MILLISECONDS = 250;
/** A screen reader hears the line once things have been still this long. */
const SETTLING_MILLISECONDS = 400;
/** A seek that takes longer than this says how far it has got. */
const PATIENCE_MILLISECONDS = 300;

/**
 * The line of narration, what is going wrong, and how far a slow job has got.
 * @param {App} app
 */
export function narration({ player, transport, workbench }) {
  const line = h('p', { class: 'narration', part: 'narration' });
  const troubles = h('div', { class: 'troubles' });
  const spoken = h('p', { class: 'unseen', role: 'status' });
  let [shownAt, shownTroubles] = [0, ''];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let settling;

  const update = () => {
    const { frame } = player;
    if (!frame || (transport.playing && performance.now() - shownAt < READING_MILLISECONDS)) return;
    shownAt = performance.now();
    setText(line, frame.narration);
    const texts = frame.troubles.map(({ text }) => text).join(' ');
    if (texts !== shownTroubles) {
      fill(
        troubles,
        frame.troubles.map(({ grave, text }) => h('p', { class: grave ? 'warning' : 'caution' }, text)),
      );
    }
    shownTroubles = texts;
    clearTimeout(settling);
    if (transport.playing) return;
    settling = setTimeout(() => setText(spoken, `${frame.narration} ${texts}`.trim()), SETTLING_MILLISECONDS);
  };
  player.on('frame', update);
  transport.on('playing', () => {
    shownAt = -Infinity;
    update();
  });
  const notes = h('div', { class: 'notes' });
  player.on('scenario', () =>
    fill(
      notes,
      player.facts.notes.map((note) => h('p', { class: 'caution' }, note)),
    ),
  );
  return h('div', { class: 'story' }, line, progress(player, workbench), troubles, notes, spoken);
}

/**
 * @param {App['player']} player
 * @param {App['workbench']} workbench
 */
function progress(player, workbench) {
  const [bar, label] = [h('progress', { 'aria-label': 'Computing' }), h('span')];
  const element = h('p', { class: 'progress', hidden: true }, bar, label);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let patience;
  const update = () => {
    const isSeeking = player.isLive && player.goal !== null;
    if (!isSeeking && !workbench.isLoading) {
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
    const target = workbench.isLoading ? 0 : player.destination.episode;
    if (target > player.place.finished) bar.value = player.place.finished / target;
    else bar.removeAttribute('value');
    setText(
      label,
      workbench.isLoading ? 'Reading the scenario…' : `Computing episode ${grouped(player.place.finished + 1)}…`,
    );
  };
  player.on('place', () => !player.goal && update());
  player.on(['frame', 'change'], update);
  workbench.on('loading', update);
  return element;
}

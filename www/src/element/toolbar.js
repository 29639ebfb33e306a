/** @import { App } from './app.js' */
import { catalogue } from '../core/load.js';
import { complete } from '../core/model.js';
import { isEqual } from '../core/values.js';
import { button, grouped, h, setOptions, setText } from './dom.js';
import { SPEEDS } from './view.js';

const CUSTOM = 'custom';

/** @param {App} app */
export function toolbar(app) {
  const { transport } = app;
  const play = button('Play', () => transport.toggle(), { class: 'primary play', 'data-control': 'play' });
  transport.on('playing', () => {
    setText(play, transport.playing ? 'Pause' : 'Play');
    play.classList.toggle('playing', transport.playing);
  });
  return h(
    'div',
    { class: 'toolbar', role: 'group', 'aria-label': 'Playback', part: 'toolbar' },
    play,
    button('Back', () => transport.step(-1), { 'data-control': 'step' }),
    button('Step', () => transport.step(1), { 'data-control': 'step' }),
    button('Replay', () => transport.replay(), {
      'data-control': 'replay',
      title: 'From the start, with the same seed',
    }),
    speed(app),
    timeline(app),
    presets(app),
    button('New seed', () => app.newSeed(), {
      'data-control': 'seed',
      title: 'Other prototypes, another truth, other luck',
    }),
    button('Share', () => app.open('share'), { 'data-control': 'share' }),
    button('More', () => app.open('more'), {
      'data-control': 'more',
      title: 'Fullscreen, downloads and keyboard shortcuts',
    }),
  );
}

/** @param {App} app */
function speed({ player }) {
  const input = h('input', { type: 'range', min: SPEEDS.least, max: SPEEDS.most, value: 0, 'aria-label': 'Speed' });
  const shown = h('span', { class: 'readout', 'aria-hidden': 'true' });
  input.addEventListener('input', () => player.look({ speed: input.valueAsNumber }));
  player.on('view', () => {
    const { speed } = player.view;
    const text = speed < 0 ? `${'½¼⅛'[-speed - 1]}×` : `${2 ** speed}×`;
    input.valueAsNumber = speed;
    input.setAttribute('aria-valuetext', text);
    setText(shown, text);
  });
  return h('label', { class: 'slider speed', 'data-control': 'speed' }, 'Speed', input, shown);
}

/** @param {App} app */
function timeline({ player, transport }) {
  const input = h('input', { type: 'range', min: 0, value: 0, 'aria-label': 'Episode' });
  const shown = h('span', { class: 'sealed' });
  const readout = h('span', { class: 'readout', 'aria-hidden': 'true' }, shown);
  const track = h('span', { class: 'track' }, h('span', { class: 'sealed' }, input));
  input.addEventListener('input', () => transport.seek(input.valueAsNumber));
  player.on('scenario', () => {
    input.max = String(player.scenario.episodes);
    const digits = String(player.scenario.episodes).length;
    readout.style.width = `${2 * digits + Math.floor((digits - 1) / 3) + 2}ch`;
  });
  player.on('frame', () => {
    // A screen reader would read out every change of a slider that has the focus.
    if (!transport.playing || !input.matches(':focus-visible')) input.valueAsNumber = player.destination.episode;
    setText(shown, `${grouped(player.place.episode)} / ${grouped(player.scenario.episodes)}`);
  });
  transport.on('playing', () => (input.valueAsNumber = player.destination.episode));
  return h(
    'label',
    { class: 'slider timeline', 'data-control': 'timeline' },
    h('span', { class: 'name' }, 'Episode'),
    track,
    readout,
  );
}

/** @param {App} app */
function presets(app) {
  const { player } = app;
  const select = h('select', { 'aria-label': 'Preset', 'data-control': 'preset' });
  const all = catalogue().presets.map((preset) => ({ ...preset, scenario: complete(preset.name) }));
  select.addEventListener('change', () => {
    const chosen = all.find(({ name }) => name === select.value);
    if (chosen) app.start({ ...chosen.scenario, agents: player.scenario.agents });
  });
  player.on('scenario', () => {
    const { agents, seed } = player.scenario;
    const current = all.find(({ scenario }) => isEqual({ ...scenario, agents, seed }, player.scenario));
    /** @type {[string, string][]} */
    const options = all.map(({ name, title }) => [name, title]);
    setOptions(select, current ? options : [...options, [CUSTOM, 'Custom scenario']]);
    select.value = current?.name ?? CUSTOM;
  });
  return select;
}

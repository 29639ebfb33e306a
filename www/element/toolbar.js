/** @import { Demo } from './demo.js' */
import { catalogue } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { isEqual } from '../engine/json-values.js';
import { button, grouped, h, setOptions, setText } from '../ui/dom.js';
import { SPEEDS } from './view.js';

const CUSTOM = 'custom';

/** @param {Demo} demo */
export function toolbar(demo) {
  const { playback } = demo;
  const play = button('Play', () => playback.toggle(), { class: 'primary play', 'data-control': 'play' });
  playback.on('playing', () => {
    setText(play, playback.playing ? 'Pause' : 'Play');
    play.classList.toggle('playing', playback.playing);
  });
  return h(
    'div',
    { class: 'toolbar', role: 'group', 'aria-label': 'Playback', part: 'toolbar' },
    play,
    button('Back', () => playback.step(-1), { 'data-control': 'step' }),
    button('Step', () => playback.step(1), { 'data-control': 'step' }),
    button('Replay', () => playback.replay(), {
      'data-control': 'replay',
      title: 'From the start, with the same seed',
    }),
    speed(demo),
    timeline(demo),
    presets(demo),
    button('New seed', () => demo.newSeed(), {
      'data-control': 'seed',
      title: 'Other prototypes, another truth, other luck',
    }),
    button('Share', () => demo.open('share'), { 'data-control': 'share' }),
    button('More', () => demo.open('more'), {
      'data-control': 'more',
      title: 'Fullscreen, downloads and keyboard shortcuts',
    }),
  );
}

/** @param {Demo} demo */
function speed({ run }) {
  const input = h('input', { type: 'range', min: SPEEDS.least, max: SPEEDS.most, value: 0, 'aria-label': 'Speed' });
  const shown = h('span', { class: 'readout', 'aria-hidden': 'true' });
  input.addEventListener('input', () => run.look({ speed: input.valueAsNumber }));
  run.on('view', () => {
    const { speed } = run.view;
    const text = speed < 0 ? `${'½¼⅛'[-speed - 1]}×` : `${2 ** speed}×`;
    input.valueAsNumber = speed;
    input.setAttribute('aria-valuetext', text);
    setText(shown, text);
  });
  return h('label', { class: 'slider speed', 'data-control': 'speed' }, 'Speed', input, shown);
}

/** @param {Demo} demo */
function timeline({ run, playback }) {
  const input = h('input', { type: 'range', min: 0, value: 0, 'aria-label': 'Episode' });
  const shown = h('span', { class: 'sealed' });
  const readout = h('span', { class: 'readout', 'aria-hidden': 'true' }, shown);
  const track = h('span', { class: 'track' }, h('span', { class: 'sealed' }, input));
  input.addEventListener('input', () => playback.seek(input.valueAsNumber));
  run.on('scenario', () => {
    input.max = String(run.scenario.episodes);
    const digits = String(run.scenario.episodes).length;
    readout.style.width = `${2 * digits + Math.floor((digits - 1) / 3) + 2}ch`;
  });
  run.on('frame', () => {
    // A screen reader would read out every change of a slider that has the focus.
    if (!playback.playing || !input.matches(':focus-visible')) input.valueAsNumber = run.destination.episode;
    setText(shown, `${grouped(run.place.episode)} / ${grouped(run.scenario.episodes)}`);
  });
  playback.on('playing', () => (input.valueAsNumber = run.destination.episode));
  return h(
    'label',
    { class: 'slider timeline', 'data-control': 'timeline' },
    h('span', { class: 'name' }, 'Episode'),
    track,
    readout,
  );
}

/** @param {Demo} demo */
function presets(demo) {
  const { run } = demo;
  const select = h('select', { 'aria-label': 'Preset', 'data-control': 'preset' });
  const all = catalogue().presets.map((preset) => ({ ...preset, scenario: complete(preset.name) }));
  select.addEventListener('change', () => {
    const chosen = all.find(({ name }) => name === select.value);
    if (chosen) demo.start({ ...chosen.scenario, agents: run.scenario.agents });
  });
  run.on('scenario', () => {
    const { agents, seed } = run.scenario;
    const current = all.find(({ scenario }) => isEqual({ ...scenario, agents, seed }, run.scenario));
    /** @type {[string, string][]} */
    const options = all.map(({ name, title }) => [name, title]);
    setOptions(select, current ? options : [...options, [CUSTOM, 'Custom scenario']]);
    select.value = current?.name ?? CUSTOM;
  });
  return select;
}

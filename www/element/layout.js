// The first screen's elements, with nothing behind them yet. The build fills the same ones for its poster.

/** @import { Frame, Heading, Preset } from '../types/internal.js' */
import { grouped, h, setText } from '../ui/dom.js';
import { scoreboard } from './scoreboard.js';

export const PANELS = ['grid', 'prototypes', 'curves'];

/** @typedef {ReturnType<typeof layOut>} Layout */

/** @type {(label: string, attributes?: Parameters<typeof h>[1]) => HTMLButtonElement} */
const control = (label, attributes) => h('button', { type: 'button', ...attributes }, label);

/** Where a section's element goes. */
const slot = () => h('div', { class: 'slot' });

/** @param {Preset[]} chosen The teaching examples. */
export function layOut(chosen) {
  const [head, bar, pictures] = [header(), toolbar(), PANELS.map(picture)];
  const [scores, examples] = [scoreboard(), exampleSwitch(chosen)];
  pictures[2].frame.after(scores.element);
  const slots = { lead: slot(), inspector: slot(), code: slot(), below: slot() };
  const [world, board, race] = pictures.map(({ element }) => element);
  const [lead, rest] = [h('strong'), h('span')];
  const sentence = h('p', { class: 'narration', part: 'narration' }, h('span', {}, lead, ' ', rest));
  const story = h('div', { class: 'story' });
  const tabs = h('div', { class: 'tabs', role: 'group', 'aria-label': 'The Lab', hidden: true });
  const switcher = h(
    'div',
    { class: 'switcher', role: 'group', 'aria-label': 'Picture' },
    pictures.map(({ tab }) => tab),
  );
  const stage = h(
    'div',
    { class: 'stage' },
    head.element,
    slots.lead,
    switcher,
    h('div', { class: 'panels' }, world, slots.inspector, board, slots.code, race),
    h('div', { class: 'dock' }, sentence, bar.element, examples.element),
    story,
    tabs,
  );
  /** @param {Frame} frame */
  const show = ({ captions, scoreboard, sentence }) => {
    head.show(captions);
    pictures.forEach(({ show }, panel) => show(captions.headings[panel]));
    scores.show(scoreboard);
    setText(lead, sentence.lead);
    setText(rest, sentence.rest);
  };
  return {
    element: h('div', { class: 'layout' }, stage, slots.below),
    head,
    pictures,
    scores,
    examples,
    sentence,
    bar,
    story,
    tabs,
    slots,
    show,
  };
}

function header() {
  const [title, aside] = [h('p', { class: 'premise' }), h('span')];
  const [learner, lede] = [h('b'), h('span')];
  const lessons = control('Lessons', { 'data-panel': 'lessons', 'aria-expanded': 'false' });
  const lab = control('Lab', { 'aria-expanded': 'false' });
  const element = h(
    'div',
    { class: 'top' },
    h('div', { class: 'links' }, h('slot', { name: 'links' }), lessons, lab),
    h('div', { class: 'headline', part: 'headline' }, title, h('p', { class: 'lede' }, learner, ' ', lede, aside)),
  );
  /** @param {Frame['captions']} captions */
  const show = (captions) => {
    setText(title, captions.title);
    setText(learner, captions.learner);
    setText(lede, captions.lede);
  };
  /** @param {number} run */
  const setRun = (run) => setText(aside, run ? ` This is run ${grouped(run)} of a study.` : '');
  return { element, lessons, lab, show, setRun };
}

/**
 * @param {string} name
 * @param {number} index
 */
function picture(name, index) {
  const [number, tabNumber] = [h('span', {}, `${index + 1}. `), h('span', {}, `${index + 1}. `)];
  const [title, tabTitle] = [h('span'), h('span')];
  const hint = h('p', { class: 'hint', 'data-control': name === 'curves' ? 'agent' : 'edit' });
  const frame = h('div', { class: 'frame' });
  const element = h(
    'div',
    { class: 'panel picture', 'data-panel': name, part: 'panel' },
    h('h2', {}, number, title),
    hint,
    h('div', { class: 'content' }, frame),
  );
  const tab = h('button', { type: 'button', 'aria-pressed': String(index === 0) }, tabNumber, tabTitle);
  element.classList.toggle('current', index === 0);
  return {
    element,
    frame,
    tab,
    /** @param {Heading} heading */
    show(heading) {
      setText(title, heading.title);
      setText(tabTitle, heading.tab);
      setText(hint, heading.hint);
    },
    /** @param {number} place Among the pictures on offer, from 1. It is 0 if this is not one of several. */
    renumber(place) {
      for (const node of [number, tabNumber]) setText(node, place ? `${place}. ` : '');
      tab.hidden = !place;
    },
  };
}

/** @param {Preset[]} presets */
function exampleSwitch(presets) {
  const buttons = presets.map(({ name, title }) => control(title, { 'data-control': 'preset', value: name }));
  const averages = h('a', { target: '_blank' }, 'Averages');
  return {
    element: h(
      'p',
      { class: 'examples', hidden: true },
      h('span', { class: 'plural', 'data-control': 'preset' }, 'Chosen examples:'),
      h('span', { class: 'singular' }, 'This is a chosen example.'),
      buttons,
      h('slot', { name: 'averages' }, averages),
    ),
    buttons,
    averages,
    /** @type {(isShown: boolean, current?: string) => void} */
    show(isShown, current) {
      this.element.hidden = !isShown;
      this.element.closest('.stage')?.classList.toggle('with-examples', isShown);
      for (const button of buttons)
        button.setAttribute('aria-pressed', String(button.getAttribute('value') === current));
    },
  };
}

function toolbar() {
  const play = control('Play', { class: 'primary play', 'data-control': 'play' });
  const step = control('Step', { class: 'roomy', 'data-control': 'step' });
  const replay = control('Replay', {
    class: 'roomy',
    'data-control': 'replay',
    title: 'From the start, with the same luck',
  });
  const undo = control('Undo', { hidden: true });
  const share = control('Share', { class: 'roomy', 'data-control': 'share' });
  const more = control('', { class: 'dots', 'aria-label': 'More', title: 'More', 'aria-expanded': 'false' });
  const input = h('input', { type: 'range', min: 0, value: 0, 'aria-label': 'Episode' });
  const [ticks, done, thumb] = ['ticks', 'done', 'thumb'].map((name) => h('span', { class: name }));
  const track = h('span', { class: 'track' }, input, ticks, done, thumb);
  const count = h('b', {}, '0');
  const readout = h('span', { class: 'readout', 'aria-hidden': 'true' }, 'walk ', count);
  const timeline = h('span', { class: 'timeline', 'data-control': 'timeline' }, track, readout);
  const element = h('div', { class: 'toolbar', role: 'group', 'aria-label': 'Playback', part: 'toolbar' }, [
    play,
    step,
    timeline,
    undo,
    replay,
    share,
    more,
  ]);
  /** @param {number} episodes */
  const setLength = (episodes) => {
    input.max = String(episodes);
    readout.style.setProperty('--_digits', String(grouped(episodes).length));
  };
  return { element, play, step, replay, undo, share, more, input, track, ticks, done, thumb, count, setLength };
}

// The first screen's elements, with nothing behind them yet. The build fills the same ones for its poster.

/** @import { Caption, Premise, Sentence } from '../types/internal.js' */
import { fill, grouped, h, setText } from '../ui/dom.js';

export const PANELS = ['grid', 'prototypes', 'curves'];
const TABS = ['Plan', 'Evidence', 'Results'];

/** @typedef {ReturnType<typeof layOut>} Layout */

/** @type {(label: string, attributes?: Parameters<typeof h>[1]) => HTMLButtonElement} */
const control = (label, attributes) => h('button', { type: 'button', ...attributes }, label);

/** Where a section's element goes. */
const slot = () => h('div', { class: 'slot' });

export function layOut() {
  const [head, bar, pictures] = [header(), toolbar(), PANELS.map(picture)];
  const slots = { lead: slot(), inspector: slot(), code: slot(), below: slot() };
  const [world, board, race] = pictures.map(({ element }) => element);
  const sentence = h('p', { class: 'narration', part: 'narration' });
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
    h('div', { class: 'dock' }, sentence, bar.element),
    story,
    tabs,
  );
  return {
    element: h('div', { class: 'layout' }, stage, slots.below),
    head,
    pictures,
    sentence,
    bar,
    story,
    tabs,
    slots,
  };
}

function header() {
  const [title, lede, aside] = [h('p', { class: 'premise' }), h('span'), h('span')];
  const chosen = h('span', {}, ' This is one chosen example. ', h('slot', { name: 'averages' }));
  const lessons = control('Lessons', { 'data-panel': 'lessons', 'aria-expanded': 'false' });
  const lab = control('Lab', { 'aria-expanded': 'false' });
  const element = h(
    'div',
    { class: 'top' },
    h('div', { class: 'links' }, h('slot', { name: 'links' }), lessons, lab),
    h('div', { class: 'headline', part: 'headline' }, title, h('p', { class: 'lede' }, lede, chosen, aside)),
  );
  /** @type {(premise: Premise, run: number) => void} */
  const show = (premise, run) => {
    setText(title, premise.title);
    setText(lede, premise.lede);
    chosen.hidden = !premise.isChosen;
    setText(aside, run ? ` This is run ${grouped(run)} of a study.` : '');
  };
  return { element, lessons, lab, show };
}

/** @type {(text: string) => (Node | string)[]} Turns each `[mark:words]` into a sample beside its words. */
const marked = (text) =>
  text.split(/\[(\w+:.*?)\]/).map((part, index) => {
    const [mark, words] = part.split(/:(.*)/);
    return index % 2 ? h('span', { class: 'mark', 'data-mark': mark }, words) : part;
  });

/**
 * @param {string} name
 * @param {number} index
 */
function picture(name, index) {
  const [number, title] = [h('span', { class: 'number' }, `${index + 1}. `), h('span')];
  const [key, more, hint] = [
    h('span'),
    h('span', { class: 'more' }),
    h('span', { class: 'hint', 'data-control': 'edit' }),
  ];
  const frame = h('div', { class: 'frame' });
  const element = h(
    'div',
    { class: 'panel picture', 'data-panel': name, part: 'panel' },
    h('h2', {}, number, title),
    frame,
    h('p', { class: 'caption' }, key, ' ', more, ' ', hint),
  );
  const tab = control(`${index + 1}. ${TABS[index]}`, { 'aria-pressed': String(index === 0) });
  element.classList.toggle('current', index === 0);
  let shown = '';
  return {
    element,
    frame,
    tab,
    /** @param {Caption} caption */
    show(caption) {
      if (shown === JSON.stringify(caption)) return;
      shown = JSON.stringify(caption);
      setText(title, caption.title);
      fill(key, marked(caption.key));
      fill(more, marked(caption.more));
      setText(hint, caption.hint);
    },
    /** @param {number} place Among the pictures on offer, from 1. It is 0 if this is not one of several. */
    renumber(place) {
      setText(number, place ? `${place}. ` : '');
      setText(tab, `${place}. ${TABS[index]}`);
      tab.hidden = !place;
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
  const [count, total] = [h('b', {}, '0'), h('span', { class: 'roomy' })];
  const readout = h('span', { class: 'readout', 'aria-hidden': 'true' }, 'walk ', count, total);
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
    setText(total, ` of ${grouped(episodes)}`);
    readout.style.setProperty('--_digits', String(grouped(episodes).length));
  };
  return { element, play, step, replay, undo, share, more, input, track, ticks, done, thumb, count, setLength };
}

/**
 * @param {HTMLElement} line
 * @param {Sentence} sentence
 */
export function showSentence(line, { lead, rest }) {
  if (line.textContent !== `${lead} ${rest}`) fill(line, h('strong', {}, lead), ` ${rest}`);
}

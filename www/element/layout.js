// The first screen's elements, whose words follow the store. The build makes the same ones for its poster.

/** @import { Preset } from '../types/internal.js' */
/** @import { Attributes } from '../ui/dom.js' */
/** @import { Store } from './store.js' */
import { grouped, h, setAttributes } from '../ui/dom.js';
import { scoreboard } from './scoreboard.js';

export const PANELS = ['grid', 'prototypes', 'curves'];

/** @typedef {Pick<Store, 'frame' | 'view' | 'setView'>} Shown */

/** @type {(label: string, attributes?: Attributes) => HTMLButtonElement} */
const control = (label, attributes) => h('button', { type: 'button', ...attributes }, label);

/** Where a section's element goes. */
const slot = () => h('div', { class: 'slot' });

/**
 * @param {Shown} store
 * @param {Preset[]} chosen The teaching examples.
 * @param {() => string[]} offered The names of the pictures on offer.
 */
export function layOut(store, chosen, offered) {
  const [head, bar, pictures] = [header(store), toolbar(), PANELS.map((name) => picture(store, name, offered))];
  const [scores, examples] = [scoreboard(store), exampleSwitch(chosen)];
  pictures[2].frame.after(scores);
  const slots = { lead: slot(), inspector: slot(), code: slot(), below: slot() };
  const [world, board, race] = pictures.map(({ element }) => element);
  const words = [h('strong', {}, () => store.frame?.sentence.lead), ' ', () => store.frame?.sentence.rest];
  const sentence = h('p', { class: 'narration', part: 'narration' }, h('span', {}, words));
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
  const element = h('div', { class: 'layout' }, stage, slots.below);
  return { element, head, pictures, scores, examples, sentence, bar, story, tabs, slots };
}

/** @param {Shown} store */
function header(store) {
  const title = h('p', { class: 'premise' }, () => store.frame?.captions.title);
  const learner = h('b', {}, () => store.frame?.captions.learner);
  const aside = () => (store.view.run ? ` This is run ${grouped(store.view.run)} of a study.` : '');
  const lede = h('p', { class: 'lede' }, learner, ' ', () => store.frame?.captions.lede, aside);
  const lessons = control('Lessons', { class: 'quiet', 'data-panel': 'lessons', 'aria-expanded': 'false' });
  const lab = control('Lab', { class: 'quiet', 'aria-expanded': 'false' });
  const element = h(
    'div',
    { class: 'top' },
    h('div', { class: 'links' }, h('slot', { name: 'links' }), lessons, lab),
    h('div', { class: 'headline', part: 'headline' }, title, lede),
  );
  return { element, lessons, lab };
}

/** @type {(store: Shown, name: string, offered: () => string[]) => Record<'element' | 'frame' | 'tab', HTMLElement>} */
function picture(store, name, offered) {
  const heading = () => store.frame?.captions.headings[PANELS.indexOf(name)];
  const isOneOfSeveral = () => offered().length > 1 && offered().includes(name);
  const number = () => (isOneOfSeveral() ? `${offered().indexOf(name) + 1}. ` : '');
  const hint = h('p', { class: 'hint', 'data-control': name === 'curves' ? 'agent' : 'edit' }, () => heading()?.hint);
  const frame = h('div', { class: 'frame' });
  const element = h(
    'div',
    { class: 'panel picture', 'data-panel': name, part: 'panel' },
    h('h2', {}, number, () => heading()?.title),
    hint,
    h('div', { class: 'content' }, frame),
  );
  const isFirst = name === PANELS[0];
  const tab = h(
    'button',
    { type: 'button', hidden: () => !isOneOfSeveral(), 'aria-pressed': isFirst },
    number,
    () => heading()?.tab,
  );
  element.classList.toggle('current', isFirst);
  return { element, frame, tab };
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
      buttons.forEach((button, at) => setAttributes(button, { 'aria-pressed': presets[at].name === current }));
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
  const rail = h('span', { class: 'track' }, input, ticks, done, thumb);
  const count = h('b', {}, '0');
  const readout = h('span', { class: 'readout', 'aria-hidden': 'true' }, 'walk ', count);
  const timeline = h('span', { class: 'timeline', 'data-control': 'timeline' }, rail, readout);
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
  return { element, play, step, replay, undo, share, more, input, rail, ticks, done, thumb, count, setLength };
}

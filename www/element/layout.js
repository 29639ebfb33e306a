// The first screen's elements, whose words follow the store. The build makes the same ones for its poster.

/** @import { Panel } from '../types/internal.js' */
/** @import { Attributes, Child } from '../ui/dom.js' */
/** @import { Store } from './store.js' */
import { around, fillWithBold, h, sentenceParts } from '../ui/dom.js';
import { computed } from '../ui/reactive.js';
import { PANELS } from './view.js';

/** @typedef {Pick<Store, 'frame'>} Shown */
/** @typedef {Pick<import('../base/shell.js').Shell, 'label' | 'say' | 'words'>} Speaker */

/** @type {(label: Child, attributes?: Attributes) => HTMLButtonElement} */
const control = (label, attributes) => h('button', { type: 'button', ...attributes }, label);

/** Where a section's element goes. */
const slot = () => h('div', { class: 'slot' });

/**
 * @param {Shown} store
 * @param {() => Panel[]} staged The pictures on stage.
 * @param {Speaker} speaker
 */
export function layOut(store, staged, speaker) {
  const { label } = speaker;
  const [head, bar, ways] = [header(store, speaker), toolbar(store, speaker), waysOn(speaker)];
  const pictures = PANELS.map((name) => picture(store, name, staged));
  const slots = { lead: slot(), inspector: slot(), code: slot(), below: slot() };
  const [world, board, ...others] = pictures.map(({ element }) => element);
  const words = fillWithBold(h('span'), 'strong', () => sentenceParts(store.frame?.sentence));
  const sentence = h('p', { class: 'narration', part: 'narration' }, words);
  const story = h('div', { class: 'story' });
  const tabs = h('div', { class: 'tabs', role: 'group', 'aria-label': label('label-lab'), hidden: true });
  const switcher = h(
    'div',
    { class: 'switcher', role: 'group', 'aria-label': label('label-pictures') },
    pictures.map(({ tab }) => tab),
  );
  const gallery = h(
    'div',
    { class: 'gallery' },
    switcher,
    h('div', { class: 'panels' }, world, slots.inspector, board, slots.code, others),
  );
  const dock = h('div', { class: 'dock' }, sentence, bar.element, ways.element);
  const stage = h('div', { class: 'stage' }, head.element, slots.lead, gallery, dock, story, tabs);
  const element = h('div', { class: 'layout' }, stage, slots.below);
  return { element, head, switcher, pictures, dock, sentence, bar, ways, story, tabs, slots };
}

/**
 * @param {Shown} store
 * @param {Speaker} speaker
 */
function header(store, { label }) {
  const title = h('p', { class: 'premise' }, () => store.frame?.captions.title);
  const lede = fillWithBold(h('p', { class: 'lede' }), 'b', () =>
    around(store.frame?.captions.lede ?? '', store.frame?.captions.learner ?? ''),
  );
  const paper = h(
    'a',
    { href: 'https://arxiv.org/abs/2412.14075', target: '_blank', lang: 'en', translate: 'no' },
    'Online MDP with Transition Prototypes',
  );
  const source = h('p', { class: 'source' }, h('span', {}, label('player-source'), ' '), h('cite', {}, paper));
  const lessons = control(label('section-lessons'), {
    class: 'quiet',
    'data-panel': 'lessons',
    'aria-expanded': 'false',
  });
  const lab = control(label('section-lab'), { class: 'quiet', 'aria-expanded': 'false' });
  const element = h(
    'div',
    { class: 'top' },
    h('div', { class: 'links' }, h('slot', { name: 'links' }), lessons, lab),
    h('div', { class: 'headline', part: 'headline' }, source, title, lede),
  );
  return { element, lessons, lab };
}

/** @type {(store: Shown, name: Panel, staged: () => Panel[]) => Record<'element' | 'frame' | 'tab', HTMLElement>} */
function picture(store, name, staged) {
  const heading = () => store.frame?.captions.headings[PANELS.indexOf(name)];
  const isOneOfSeveral = () => staged().length > 1 && staged().includes(name);
  const number = () => (isOneOfSeveral() ? `${staged().indexOf(name) + 1}. ` : '');
  const hint = h('p', { class: 'hint', 'data-control': name === 'curves' ? 'agent' : 'edit' }, () => heading()?.hint);
  const frame = h('div', { class: 'frame' });
  const element = h(
    'div',
    { class: 'panel picture', 'data-panel': name, part: 'panel' },
    h('h2', {}, h('span', { class: 'number' }, number), () => heading()?.title),
    name !== 'learners' && hint,
    frame,
  );
  const isFirst = name === PANELS[0];
  const tab = h(
    'button',
    { type: 'button', hidden: () => !isOneOfSeveral(), 'aria-pressed': isFirst },
    h('span', { class: 'number' }, number),
    () => heading()?.tab,
  );
  if (isFirst) element.classList.add('current', 'spotlit');
  return { element, frame, tab };
}

/** The row under the bar: the toggles of the other two views, and the world picker. @param {Speaker} speaker */
function waysOn({ label }) {
  const sideBySide = control(label('heading-learners'), { 'aria-pressed': 'false' });
  const means = control(label('bar-averages'), { 'aria-pressed': 'false' });
  const worlds = control('', { class: 'worlds', 'aria-haspopup': 'dialog' });
  const paint = control(label('bar-edit-map'), { hidden: true });
  const remark = h('span', {}, label('player-chosen'));
  const averages = h('a', { hidden: true }, label('player-averages'));
  const chosen = h('span', { class: 'chosen' }, remark, ' ', h('slot', { name: 'averages' }, averages));
  const picker = h('label', { 'data-control': 'preset' }, h('span', {}, label('worlds-label')), worlds);
  const element = h('div', { class: 'ways' }, sideBySide, means, picker, paint, chosen);
  return { element, sideBySide, means, worlds, paint, chosen, remark, averages };
}

/**
 * @param {Shown} store
 * @param {Speaker} speaker
 */
function toolbar(store, speaker) {
  const { label } = speaker;
  const play = control(label('bar-play'), { class: 'primary play', 'data-control': 'play' });
  const step = control(label('bar-step'), { class: 'roomy', 'data-control': 'step' });
  const replay = control(label('bar-replay'), {
    class: 'roomy',
    'data-control': 'replay',
    title: label('bar-replay-tip'),
  });
  const undo = control(label('bar-undo'), { hidden: true });
  const share = control(label('bar-share'), { class: 'roomy', 'data-control': 'share' });
  const more = control('', {
    class: 'dots',
    'aria-label': label('bar-more'),
    title: label('bar-more'),
    'aria-expanded': 'false',
  });
  const input = h('input', { type: 'range', min: 0, value: 0, 'aria-label': label('label-timeline') });
  const [ticks, done, thumb] = ['ticks', 'done', 'thumb'].map((name) => h('span', { class: name }));
  const rail = h('span', { class: 'track' }, input, ticks, done, thumb);
  const counter = computed(() => {
    const episode = store.frame?.episode ?? 0;
    return around(speaker.say('bar-episode', { episode }), speaker.words.whole(episode));
  });
  const [before, count, after] = [0, 1, 2].map((part) => () => counter.value[part]);
  const counting = h('span', {}, before, h('b', { translate: 'no' }, count), after);
  const readout = h('span', { class: 'readout', 'aria-hidden': 'true' }, counting);
  const timeline = h('span', { class: 'timeline', 'data-control': 'timeline' }, rail, readout);
  const element = h(
    'div',
    { class: 'toolbar', role: 'group', 'aria-label': label('label-playback'), part: 'toolbar' },
    [play, step, timeline, undo, replay, share, more],
  );
  /** @param {number} episodes */
  const setLength = (episodes) => {
    input.max = String(episodes);
    readout.dataset.last = speaker.say('bar-episode', { episode: episodes });
  };
  return { element, play, step, replay, undo, share, more, input, rail, ticks, done, thumb, setLength };
}

// The first screen's elements, whose words follow the store. The build makes the same ones for its poster.

/** @import { Catalogue, Panel } from '../types/internal.js' */
/** @import { Attributes } from '../ui/dom.js' */
/** @import { Store } from './store.js' */
import { grouped, h } from '../ui/dom.js';
import { PANELS } from './view.js';

/** @typedef {Pick<Store, 'frame' | 'view'>} Shown */

/** @type {(label: string, attributes?: Attributes) => HTMLButtonElement} */
const control = (label, attributes) => h('button', { type: 'button', ...attributes }, label);

/** Where a section's element goes. */
const slot = () => h('div', { class: 'slot' });

/**
 * @param {Shown} store
 * @param {() => Panel[]} staged The pictures on stage.
 */
export function layOut(store, staged) {
  const [head, bar, ways] = [header(store), toolbar(), waysOn()];
  const pictures = PANELS.map((name) => picture(store, name, staged));
  const slots = { lead: slot(), inspector: slot(), code: slot(), below: slot() };
  const [world, board, ...others] = pictures.map(({ element }) => element);
  const words = [h('strong', {}, () => store.frame?.sentence.lead), ' ', () => store.frame?.sentence.rest];
  const sentence = h('p', { class: 'narration', part: 'narration' }, h('span', {}, words));
  const story = h('div', { class: 'story' });
  const tabs = h('div', { class: 'tabs', role: 'group', 'aria-label': 'The Lab', hidden: true });
  const switcher = h(
    'div',
    { class: 'switcher', role: 'group', 'aria-label': 'Picture' },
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

/** @param {Shown} store */
function header(store) {
  const title = h('p', { class: 'premise' }, () => store.frame?.captions.title);
  const learner = h('b', {}, () => store.frame?.captions.learner);
  const aside = () => (store.view.run ? ` This is run ${grouped(store.view.run)} of a study.` : '');
  const lede = h('p', { class: 'lede' }, learner, ' ', () => store.frame?.captions.lede, aside);
  const paper = h(
    'a',
    { href: 'https://arxiv.org/abs/2412.14075', target: '_blank' },
    'Online MDP with Transition Prototypes',
  );
  const source = h('p', { class: 'source' }, h('span', {}, 'A guide to the paper '), h('cite', {}, paper));
  const lessons = control('Lessons', { class: 'quiet', 'data-panel': 'lessons', 'aria-expanded': 'false' });
  const lab = control('Lab', { class: 'quiet', 'aria-expanded': 'false' });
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
    h('h2', {}, number, () => heading()?.title),
    name !== 'learners' && hint,
    frame,
  );
  const isFirst = name === PANELS[0];
  const tab = h(
    'button',
    { type: 'button', hidden: () => !isOneOfSeveral(), 'aria-pressed': isFirst },
    number,
    () => heading()?.tab,
  );
  if (isFirst) element.classList.add('current', 'spotlit');
  return { element, frame, tab };
}

/** The row under the bar: the side-by-side toggle and the world picker. */
function waysOn() {
  const sideBySide = control('Side by side', { 'aria-pressed': 'false' });
  const worlds = h('select', { 'aria-label': 'World' });
  const averages = h('a', { target: '_blank' }, 'How often caution pays');
  const chosen = h('span', { class: 'chosen' }, 'A chosen example. ', h('slot', { name: 'averages' }, averages));
  const picker = h('label', { 'data-control': 'preset' }, h('span', {}, 'World'), worlds);
  return { element: h('div', { class: 'ways' }, sideBySide, picker, chosen), sideBySide, worlds, chosen, averages };
}

/** @param {Catalogue} catalogue */
export function worldOptions({ examples, presets }) {
  /** @type {(label: string, worlds: Catalogue['presets']) => HTMLElement} */
  const group = (label, worlds) =>
    h(
      'optgroup',
      { label },
      worlds.map(({ name, plainTitle }) => h('option', { value: name }, plainTitle)),
    );
  const custom = h('option', { value: '', hidden: true, disabled: true }, 'Custom');
  return [group('Chosen examples', examples), group('The paper’s', presets), custom];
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

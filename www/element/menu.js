// The menu: every control that the bar has no room for.

/** @import { AgentId, SimpleId, View } from '../types/internal.js' */
/** @import { Binding } from '../ui/bind.js' */
/** @import { Demo } from './demo.js' */
import { builtIns } from '../engine/load.js';
import { bind, checkbox, select } from '../ui/bind.js';
import { button, h, setAttributes } from '../ui/dom.js';
import { MEASURES, SPEEDS } from './view.js';

/** @typedef {() => string} Text */

/** With less room than this above the bar, the menu opens below it. */
const LEAST_ROOM = 200;

/** @param {Demo} demo */
export function addMenu(demo) {
  const { shell, playback } = demo;
  const { root, label } = shell;
  const { element: bar, more, play } = demo.layout.bar;
  const setOpen = (/** @type {boolean} */ isOpen) => {
    menu.hidden = !isOpen;
    setAttributes(more, { 'aria-expanded': isOpen });
    if (!isOpen) return;
    const room = bar.getBoundingClientRect().top - Math.max(root.getBoundingClientRect().top, 0);
    menu.classList.toggle('below', room < LEAST_ROOM);
    menu.style.setProperty('--_room', room < LEAST_ROOM ? '75vh' : `${room - 10}px`);
  };
  /** @type {(text: Text, control: string, act: () => unknown, extra?: object) => HTMLElement} */
  const action = (text, control, act, extra) =>
    button(text, () => shell.attempt(act), { 'data-control': control, ...extra });
  /** @type {typeof action} Closes the menu, so that Space plays and pauses. */
  const closing = (text, control, act, extra) => action(text, control, () => (close(), act()), extra);
  const close = () => {
    setOpen(false);
    (play.hidden ? root : play).focus({ preventScroll: true });
  };
  const cramped = { class: 'cramped' };
  const menu = h(
    'div',
    { class: 'menu', role: 'group', 'aria-label': label('label-menu'), hidden: true },
    h('div', { class: 'actions' }, [
      action(label('menu-back'), 'step', () => playback.step(-1)),
      action(label('bar-step'), 'step', () => playback.step(1), cramped),
      action(label('menu-next-event'), 'step', () => playback.nextEvent(), { title: label('menu-next-event-tip') }),
      closing(label('bar-replay'), 'replay', () => playback.replay(), cramped),
      closing(label('menu-new-seed'), 'seed', () => demo.newSeed(), { title: label('menu-new-seed-tip') }),
      closing(label('bar-share'), 'share', () => demo.open('share'), cramped),
    ]),
    [
      watching(demo),
      line(
        label('menu-chart'),
        'measure',
        select(label('menu-chart'), () => MEASURES.map(([name, id]) => [name, shell.say(id)]), ofView(demo, 'measure')),
      ),
      speed(demo),
    ],
    flag(demo, 'menu-best-case', 'overlaid', 'measure'),
    flag(demo, 'menu-linear', 'linear', 'measure'),
    flag(demo, 'menu-reveal', 'reveal', 'reveal'),
    flag(demo, 'menu-occupancy', 'occupancy', 'more'),
    flag(demo, 'menu-tables', 'tables', 'more'),
    terms(demo),
    builtIns().ourLearners.map((agent) => extension(demo, agent)),
    h('div', { class: 'actions' }, [
      document.fullscreenEnabled && closing(label('menu-fullscreen'), 'more', () => shell.toggleFullscreen()),
      closing(label('menu-downloads'), 'more', () => demo.open('downloads')),
    ]),
    shell.languageNote(),
  );
  bar.append(menu);
  const own = [...menu.querySelectorAll('[data-control]:not(.cramped)')];
  setAttributes(more, { hidden: () => !own.some((item) => demo.offers(item.getAttribute('data-control') ?? '')) });
  more.onclick = () => setOpen(Boolean(menu.hidden));
  /** @param {Event} event */
  const closeFromOutside = (event) => {
    const path = event.composedPath();
    const isRest = event.type === 'focusin' && path[0] === root;
    if (!menu.hidden && !isRest && !path.includes(menu) && !path.includes(more)) setOpen(false);
  };
  root.addEventListener('pointerdown', closeFromOutside);
  root.addEventListener('focusin', closeFromOutside);
  root.addEventListener('focusout', () => setTimeout(() => root.matches(':focus-within') || setOpen(false)));
  /** @param {KeyboardEvent} event */
  const escape = (event) => {
    if (event.key !== 'Escape' || menu.hidden) return;
    event.preventDefault();
    setOpen(false);
    more.focus();
  };
  root.addEventListener('keydown', escape, { capture: true });
}

/** @type {(text: Text, control: string, ...inputs: HTMLElement[]) => HTMLElement} */
const line = (text, control, ...inputs) =>
  h('label', { class: 'inline', 'data-control': control }, h('span', {}, text), inputs);

/** @type {(demo: Demo, name: keyof View) => Binding<any>} */
const ofView = ({ store }, name) => ({ get: () => store.view[name], set: (value) => store.setView({ [name]: value }) });

/** @type {(demo: Demo, id: SimpleId, name: keyof View, control: string) => HTMLElement} */
const flag = (demo, id, name, control) =>
  checkbox(demo.shell.label(id), ofView(demo, name), { 'data-control': control });

/** @param {Demo} demo */
function terms({ shell, store }) {
  /** @type {Binding<boolean>} */
  const binding = {
    get: () => store.view.terms === 'paper',
    set: (isOn) => store.setView({ terms: isOn ? 'paper' : 'plain' }),
  };
  return checkbox(shell.label('menu-terms'), binding, { 'data-control': 'terms' });
}

/** @param {Demo} demo */
function watching(demo) {
  /** @type {() => [string, string][]} */
  const playing = () =>
    [...builtIns().learners, /** @type {const} */ ('yours')]
      .filter((id) => demo.store.lineup.includes(id))
      .map((id) => [id, demo.shell.words.fullName(id)]);
  const label = demo.shell.label('menu-watch');
  return line(label, 'agent', select(label, playing, ofView(demo, 'watch')));
}

/** @param {Demo} demo */
function speed(demo) {
  const [binding, label] = [ofView(demo, 'speed'), demo.shell.label('menu-speed')];
  const text = (power = binding.get()) => `${power < 0 ? '½¼⅛'[-power - 1] : 2 ** power}×`;
  const range = { type: 'range', min: SPEEDS.least, max: SPEEDS.most };
  const input = bind(h('input', { ...range, 'aria-label': label, 'aria-valuetext': text }), binding);
  return line(label, 'speed', input, h('span', { 'aria-hidden': true }, text));
}

/**
 * @param {Demo} demo
 * @param {AgentId} agent One of ours.
 */
function extension({ shell, store, edits }, agent) {
  const others = () => store.scenario.agents.filter((id) => id !== agent);
  const add = () => edits.edit({ agents: [...others(), agent] }, { view: { watch: agent } });
  /** @type {Binding<boolean>} */
  const binding = {
    get: () => store.scenario.agents.includes(agent),
    set: (isOn) => shell.attempt(isOn ? add : () => edits.edit({ agents: others() })),
  };
  const label = checkbox(shell.label('menu-add', { id: agent }), binding, { 'data-control': agent });
  setAttributes(label.children[0], { disabled: () => !others().length });
  return label;
}

// The menu: every control that the bar has no room for.

/** @import { AgentId, View } from '../types/internal.js' */
/** @import { Binding } from '../ui/bind.js' */
/** @import { Demo } from './demo.js' */
import { catalogue } from '../engine/load.js';
import { bind, checkbox, select } from '../ui/bind.js';
import { button, h, setAttributes } from '../ui/dom.js';
import { MEASURES, SPEEDS } from './view.js';

/** With less room than this above the bar, the menu opens below it. */
const LEAST_ROOM = 200;

/** @param {Demo} demo */
export function addMenu(demo) {
  const { shell, playback } = demo;
  const { root } = shell;
  const { element: bar, more, play } = demo.layout.bar;
  const setOpen = (/** @type {boolean} */ isOpen) => {
    menu.hidden = !isOpen;
    setAttributes(more, { 'aria-expanded': isOpen });
    if (!isOpen) return;
    const room = bar.getBoundingClientRect().top - Math.max(root.getBoundingClientRect().top, 0);
    menu.classList.toggle('below', room < LEAST_ROOM);
    menu.style.setProperty('--_room', room < LEAST_ROOM ? '75vh' : `${room - 10}px`);
  };
  /** @type {(label: string, control: string, act: () => unknown, extra?: object) => HTMLElement} */
  const action = (label, control, act, extra) =>
    button(label, () => shell.attempt(act), { 'data-control': control, ...extra });
  /** @type {typeof action} Closes the menu, so that Space plays and pauses. */
  const closing = (label, control, act, extra) => action(label, control, () => (close(), act()), extra);
  const close = () => {
    setOpen(false);
    (play.hidden ? root : play).focus({ preventScroll: true });
  };
  const cramped = { class: 'cramped' };
  const menu = h(
    'div',
    { class: 'menu', role: 'group', 'aria-label': 'More controls', hidden: true },
    h('div', { class: 'actions' }, [
      action('Back', 'step', () => playback.step(-1)),
      action('Step', 'step', () => playback.step(1), cramped),
      action('Next event', 'step', () => playback.nextEvent(), { title: 'The next drop or change of plan' }),
      closing('Replay', 'replay', () => playback.replay(), cramped),
      closing('New seed', 'seed', () => demo.newSeed(), { title: 'Other luck, and a new draw of whatever is drawn' }),
      closing('Share', 'share', () => demo.open('share'), cramped),
    ]),
    [
      watching(demo),
      line(
        'Chart',
        'measure',
        select('Chart', () => MEASURES, ofView(demo, 'measure')),
      ),
      speed(demo),
    ],
    flag(demo, 'Chart the best case too', 'overlaid', 'measure'),
    flag(demo, 'Space the walks evenly', 'linear', 'measure'),
    flag(demo, 'Reveal truth', 'reveal', 'reveal'),
    flag(demo, 'Show where the walks go', 'occupancy', 'more'),
    flag(demo, 'Show the pictures as tables', 'tables', 'more'),
    catalogue().ourLearners.map((agent) => extension(demo, agent)),
    h('div', { class: 'actions' }, [
      document.fullscreenEnabled && closing('Fullscreen', 'more', () => shell.toggleFullscreen()),
      closing('Downloads and keys', 'more', () => demo.open('downloads')),
    ]),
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

/** @type {(text: string, control: string, ...inputs: HTMLElement[]) => HTMLElement} */
const line = (text, control, ...inputs) =>
  h('label', { class: 'inline', 'data-control': control }, h('span', {}, text), inputs);

/** @type {(demo: Demo, name: keyof View) => Binding<any>} */
const ofView = ({ store }, name) => ({ get: () => store.view[name], set: (value) => store.setView({ [name]: value }) });

/** @type {(demo: Demo, text: string, name: keyof View, control: string) => HTMLElement} */
const flag = (demo, text, name, control) => checkbox(text, ofView(demo, name), { 'data-control': control });

/** @param {Demo} demo */
function watching(demo) {
  /** @type {() => [string, string][]} */
  const playing = () =>
    catalogue()
      .learners.filter(([id]) => demo.store.scenario.agents.includes(id))
      .map(([id, plain, name]) => [id, `${plain}, ${name}`]);
  return line('Watch', 'agent', select('Watch', playing, ofView(demo, 'watch')));
}

/** @param {Demo} demo */
function speed(demo) {
  const binding = ofView(demo, 'speed');
  const text = (power = binding.get()) => `${power < 0 ? '½¼⅛'[-power - 1] : 2 ** power}×`;
  const range = { type: 'range', min: SPEEDS.least, max: SPEEDS.most };
  const input = bind(h('input', { ...range, 'aria-label': 'Speed', 'aria-valuetext': text }), binding);
  return line('Speed', 'speed', input, h('span', { 'aria-hidden': true }, text));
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
  const label = checkbox(`Add ${agent} (ours, not the paper’s)`, binding, { 'data-control': agent });
  setAttributes(label.children[0], { disabled: () => !others().length });
  return label;
}

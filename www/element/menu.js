// The menu: every control that the bar has no room for.

/** @import { AgentId } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { catalogue } from '../engine/load.js';
import { button, checkbox, h, setOptions, setText } from '../ui/dom.js';
import { presetList } from './presets.js';
import { SPEEDS } from './view.js';

/** @param {Demo} demo */
export function addMenu(demo) {
  const { playback, root } = demo;
  const { element: bar, more, play } = demo.layout.bar;
  const setOpen = (/** @type {boolean} */ isOpen) => {
    menu.hidden = !isOpen;
    more.ariaExpanded = String(isOpen);
    if (isOpen)
      menu.classList.toggle('below', bar.getBoundingClientRect().top - root.getBoundingClientRect().top < 200);
  };
  /** @type {(label: string, control: string, act: () => unknown, extra?: object) => HTMLElement} */
  const action = (label, control, act, extra) =>
    button(label, () => demo.attempt(act()), { 'data-control': control, ...extra });
  /** @type {(act: () => unknown) => () => unknown} Afterwards, Space plays and pauses. */
  const closing = (act) => () => {
    setOpen(false);
    (play.hidden ? root : play).focus({ preventScroll: true });
    return act();
  };
  const cramped = { class: 'cramped' };
  const menu = h(
    'div',
    { class: 'menu', role: 'group', 'aria-label': 'More controls', hidden: true },
    h('div', { class: 'actions' }, [
      action('Back', 'step', () => playback.step(-1)),
      action('Step', 'step', () => playback.step(1), cramped),
      action('Next event', 'step', () => playback.nextEvent(), { title: 'The next drop or change of plan' }),
      action(
        'Replay',
        'replay',
        closing(() => playback.replay()),
        cramped,
      ),
      action(
        'New seed',
        'seed',
        closing(() => demo.newSeed()),
        { title: 'Other luck, and a new draw of whatever is drawn' },
      ),
      action(
        'Share',
        'share',
        closing(() => demo.open('share')),
        cramped,
      ),
    ]),
    [line('Preset', 'preset', presetList(demo)), watching(demo), chart(demo), speed(demo)],
    flag(demo, 'Space the walks evenly', 'linear', 'measure'),
    flag(demo, 'Reveal truth', 'reveal', 'reveal'),
    flag(demo, 'Shade where the plan goes', 'occupancy', 'more'),
    flag(demo, 'Show the pictures as tables', 'tables', 'more'),
    [extension(demo, 'safe-ps'), extension(demo, 'safe-pooled')],
    h('div', { class: 'actions' }, [
      document.fullscreenEnabled &&
        action(
          'Fullscreen',
          'more',
          closing(() => demo.toggleFullscreen()),
        ),
      action(
        'Downloads and keys',
        'more',
        closing(() => demo.open('downloads')),
      ),
    ]),
  );
  bar.append(menu);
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

/** @type {(demo: Demo, text: string, name: 'linear' | 'reveal' | 'occupancy' | 'tables', control: string) => HTMLElement} */
function flag({ run }, text, name, control) {
  const { input, label } = checkbox(text, (isOn) => run.look({ [name]: isOn }), { 'data-control': control });
  run.on('view', () => (input.checked = run.view[name]));
  return label;
}

/** @param {Demo} demo */
function watching({ run }) {
  const select = h('select', { 'aria-label': 'Watch' });
  select.addEventListener('change', () => run.look({ watch: /** @type {AgentId} */ (select.value) }));
  const playing = () => catalogue().learners.filter(([id]) => run.scenario.agents.includes(id));
  run.on('scenario', () => setOptions(select, playing()));
  run.on('view', () => (select.value = run.view.watch));
  return line('Watch', 'agent', select);
}

/** @param {Demo} demo */
function chart({ run }) {
  const select = h('select', { 'aria-label': 'Chart' });
  setOptions(select, [
    ['rival', 'Against one rival'],
    ['overlaid', 'All alike, with the best case'],
    ['regret', 'Regret: what each has lost'],
  ]);
  select.addEventListener('change', () =>
    run.look({ measure: select.value === 'regret' ? 'regret' : 'reward', overlaid: select.value === 'overlaid' }),
  );
  run.on('view', () => {
    const { measure, overlaid } = run.view;
    select.value = measure === 'regret' ? measure : overlaid ? 'overlaid' : 'rival';
  });
  return line('Chart', 'measure', select);
}

/** @param {Demo} demo */
function speed({ run }) {
  const input = h('input', { type: 'range', min: SPEEDS.least, max: SPEEDS.most, value: 0, 'aria-label': 'Speed' });
  const shown = h('span', { 'aria-hidden': 'true' });
  input.addEventListener('input', () => run.look({ speed: input.valueAsNumber }));
  run.on('view', () => {
    const { speed } = run.view;
    const text = speed < 0 ? `${'½¼⅛'[-speed - 1]}×` : `${2 ** speed}×`;
    input.valueAsNumber = speed;
    input.setAttribute('aria-valuetext', text);
    setText(shown, text);
  });
  return line('Speed', 'speed', input, shown);
}

/**
 * @param {Demo} demo
 * @param {AgentId} agent One of ours.
 */
function extension(demo, agent) {
  const { run } = demo;
  const toggle = (/** @type {boolean} */ isOn) => {
    const others = run.scenario.agents.filter((id) => id !== agent);
    const before = () => isOn && run.look({ watch: agent });
    demo.attempt(demo.edits.edit({ agents: isOn ? [...others, agent] : others }, { before }));
  };
  const { input, label } = checkbox(`Add ${agent} (ours, not the paper’s)`, toggle, { 'data-control': agent });
  run.on('scenario', () => {
    input.checked = run.scenario.agents.includes(agent);
    input.disabled = input.checked && run.scenario.agents.length === 1;
  });
  return label;
}

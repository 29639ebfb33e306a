// The three pictures, with the controls that belong to each.

/** @import { AgentId, Size } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
/** @import { Child } from '../ui/dom.js' */
import { catalogue } from '../engine/load.js';
import { button, checkbox, h, setOptions } from '../ui/dom.js';
import { Drawing } from '../ui/canvas.js';

export const PANELS = ['grid', 'prototypes', 'curves'];
const [WORLD, BOARD, CURVES] = [0, 1, 2];

/** @type {Record<string, Size>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const LABELS = [
  'The world, with the policy and the walk. Arrow keys inspect its states.',
  'The prototypes of each layer. Up and down read a layer’s numbers.',
  'Each agent’s curve. Left and right move through the episodes.',
];

/** @param {Demo} demo */
export function panels(demo) {
  const { run, palette } = demo;
  const drawings = LABELS.map((label) => new Drawing(label, palette, () => run.redraw()));
  run.redraws.drawings = drawings;
  run.on('scenario', () => drawings.forEach((drawing) => drawing.tip(null)));
  drawings.forEach((drawing, panel) => followPointer(demo, drawing, panel));
  inspectByKeys(demo, drawings[WORLD]);
  readByKeys(demo, drawings[BOARD], BOARD);
  readByKeys(demo, drawings[CURVES], CURVES);

  const reveal = checkbox('Reveal truth', (reveal) => run.look({ reveal }), { 'data-control': 'reveal' });
  run.on('view', () => (reveal.input.checked = run.view.reveal));

  /** @type {(panel: number, title: Child[], footer: Child) => HTMLElement} */
  const frame = (panel, title, footer) =>
    h(
      'div',
      { class: 'panel', 'data-panel': PANELS[panel], part: 'panel' },
      h('div', { class: 'title' }, title),
      drawings[panel].element,
      h('div', { class: 'footer' }, footer),
    );
  const elements = [
    frame(WORLD, [h('h2', {}, 'The world'), h('span', { class: 'hint' }, 'pick a state to see why')], watching(demo)),
    frame(
      BOARD,
      [h('h2', {}, 'Who is still in?'), h('span', { class: 'hint' }, 'the prototypes, by layer')],
      reveal.label,
    ),
    frame(CURVES, [h('h2', {}, 'Who earns most?'), measures(demo)], extension(demo)),
  ];
  return { drawings, elements };
}

/** @param {Demo} demo */
function watching({ run }) {
  const select = h('select', { 'aria-label': 'Watch' });
  select.addEventListener('change', () => run.look({ watch: /** @type {AgentId} */ (select.value) }));
  run.on('scenario', () => {
    const playing = catalogue().agents.filter(([id]) => run.scenario.agents.includes(id));
    setOptions(
      select,
      playing.map(([id, name, motto]) => [id, `${name}: ${motto}`]),
    );
  });
  run.on('view', () => (select.value = run.view.watch));
  return h('label', { class: 'inline', 'data-control': 'agent' }, 'Watch', select);
}

/** @param {Demo} demo */
function measures({ run }) {
  const choices = /** @type {const} */ ([
    ['reward', 'Reward'],
    ['regret', 'Regret'],
  ]).map(([measure, label]) => {
    const choice = button(label, () => run.look({ measure }));
    run.on('view', () => choice.setAttribute('aria-pressed', String(run.view.measure === measure)));
    return choice;
  });
  return h('div', { class: 'segments', role: 'group', 'aria-label': 'Curves', 'data-control': 'measure' }, choices);
}

/** @param {Demo} demo */
function extension(demo) {
  const { run } = demo;
  const toggle = (/** @type {boolean} */ isOn) => {
    const others = run.scenario.agents.filter((id) => id !== 'safe-ps');
    const before = () => isOn && run.look({ watch: 'safe-ps' });
    demo.attempt(demo.edits.edit({ agents: isOn ? [...others, 'safe-ps'] : others }, { before }));
  };
  const { input, label } = checkbox('Add safe-ps (ours, not the paper’s)', toggle, { 'data-control': 'safe-ps' });
  run.on('scenario', () => {
    input.checked = run.scenario.agents.includes('safe-ps');
    input.disabled = input.checked && run.scenario.agents.length === 1;
  });
  return label;
}

/**
 * @param {Demo} demo
 * @param {Drawing} drawing
 * @param {number} panel
 */
function followPointer(demo, drawing, panel) {
  const { run, playback } = demo;
  /** @type {Size | null} */
  let pointer = null;
  let isAsking = false;
  const refresh = async () => {
    if (!pointer || isAsking) return;
    isAsking = true;
    try {
      const { node, episode, table } = await run.ask('probe', panel, ...pointer);
      if (pointer) drawing.tip(table, pointer[1]);
      drawing.canvas.classList.toggle('pointing', node !== null || episode !== null);
    } finally {
      isAsking = false;
    }
  };
  drawing.canvas.addEventListener('pointermove', (event) => {
    pointer = event.pointerType === 'touch' ? null : drawing.pointOf(event);
    demo.attempt(refresh());
  });
  drawing.canvas.addEventListener('pointerleave', () => (pointer = null));
  run.on('frame', () => pointer && demo.attempt(refresh()));

  /** @param {Size} point */
  const choose = async (point) => {
    const { node, episode } = await run.ask('probe', panel, ...point);
    if (node !== null) return run.look({ node: node === run.view.node ? null : node });
    if (episode !== null) await playback.seek(episode);
    const table = panel === CURVES ? run.ask('values', panel, 0) : (await run.ask('probe', panel, ...point)).table;
    drawing.tip(await table, point[1]);
  };
  drawing.canvas.addEventListener('click', (event) => demo.attempt(choose(drawing.pointOf(event))));
}

/**
 * @param {Demo} demo
 * @param {Drawing} drawing
 */
function inspectByKeys(demo, drawing) {
  const { run } = demo;
  /** @param {Size | undefined} arrow */
  const move = async (arrow) => {
    const { node } = run.view;
    run.look({ node: node === null || !arrow ? (node ?? 0) : await run.ask('neighbour', node, ...arrow) });
  };
  drawing.canvas.addEventListener('keydown', (event) => {
    if (!isPlain(event) || (!ARROWS[event.key] && event.key !== 'Enter')) return;
    event.preventDefault();
    demo.attempt(move(ARROWS[event.key]));
  });
}

/**
 * @param {Demo} demo
 * @param {Drawing} drawing
 * @param {number} panel
 */
function readByKeys(demo, drawing, panel) {
  const { run, playback } = demo;
  let layer = 0;
  const read = async ([right, up] = [0, 0]) => {
    const { depth } = run.facts;
    layer = Math.max(0, Math.min(layer - up, depth - 1));
    if (right) await playback.stepEpisodes(right);
    const y = panel === BOARD ? ((layer + 0.5) / depth) * (drawing.size?.[1] ?? 0) : 0;
    drawing.tip(await run.ask('values', panel, layer), y);
  };
  drawing.canvas.addEventListener('focus', () => drawing.canvas.matches(':focus-visible') && demo.attempt(read()));
  drawing.canvas.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') drawing.tip(null);
    if (!isPlain(event) || !ARROWS[event.key]) return;
    event.preventDefault();
    demo.attempt(read(ARROWS[event.key]));
  });
}

/** @param {KeyboardEvent} event */
function isPlain(event) {
  return !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
}

// The three pictures, with the controls that belong to each.

/** @import { AgentId, Size } from '../types.js' */
/** @import { App } from './app.js' */
/** @import { Child } from './dom.js' */
import { catalogue } from '../core/load.js';
import { button, checkbox, h, setOptions } from './dom.js';
import { Surface } from './surface.js';

export const PANELS = ['grid', 'prototypes', 'curves'];
const [WORLD, BOARD, CURVES] = [0, 1, 2];

/** @type {Record<string, Size>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const LABELS = [
  'The world, with the policy and the walk. Arrow keys inspect its states.',
  'The prototypes of each layer. Up and down read a layer’s numbers.',
  'Each agent’s curve. Left and right move through the episodes.',
];

/** @param {App} app */
export function panels(app) {
  const { player, palette } = app;
  const surfaces = LABELS.map((label) => new Surface(label, palette, () => player.redraw()));
  player.artist.surfaces = surfaces;
  player.on('scenario', () => surfaces.forEach((surface) => surface.tip(null)));
  surfaces.forEach((surface, panel) => followPointer(app, surface, panel));
  inspectByKeys(app, surfaces[WORLD]);
  readByKeys(app, surfaces[BOARD], BOARD);
  readByKeys(app, surfaces[CURVES], CURVES);

  const reveal = checkbox('Reveal truth', (reveal) => player.look({ reveal }), { 'data-control': 'reveal' });
  player.on('view', () => (reveal.input.checked = player.view.reveal));

  /** @type {(panel: number, title: Child[], footer: Child) => HTMLElement} */
  const frame = (panel, title, footer) =>
    h(
      'div',
      { class: 'panel', 'data-panel': PANELS[panel], part: 'panel' },
      h('div', { class: 'title' }, title),
      surfaces[panel].element,
      h('div', { class: 'footer' }, footer),
    );
  const elements = [
    frame(WORLD, [h('h2', {}, 'The world'), h('span', { class: 'hint' }, 'pick a state to see why')], watching(app)),
    frame(
      BOARD,
      [h('h2', {}, 'Who is still in?'), h('span', { class: 'hint' }, 'the prototypes, by layer')],
      reveal.label,
    ),
    frame(CURVES, [h('h2', {}, 'Who earns most?'), measures(app)], extension(app)),
  ];
  return { surfaces, elements };
}

/** @param {App} app */
function watching({ player }) {
  const select = h('select', { 'aria-label': 'Watch' });
  select.addEventListener('change', () => player.look({ watch: /** @type {AgentId} */ (select.value) }));
  player.on('scenario', () => {
    const playing = catalogue().agents.filter(([id]) => player.scenario.agents.includes(id));
    setOptions(
      select,
      playing.map(([id, name, motto]) => [id, `${name}: ${motto}`]),
    );
  });
  player.on('view', () => (select.value = player.view.watch));
  return h('label', { class: 'inline', 'data-control': 'agent' }, 'Watch', select);
}

/** @param {App} app */
function measures({ player }) {
  const choices = /** @type {const} */ ([
    ['reward', 'Reward'],
    ['regret', 'Regret'],
  ]).map(([measure, label]) => {
    const choice = button(label, () => player.look({ measure }));
    player.on('view', () => choice.setAttribute('aria-pressed', String(player.view.measure === measure)));
    return choice;
  });
  return h('div', { class: 'segments', role: 'group', 'aria-label': 'Curves', 'data-control': 'measure' }, choices);
}

/** @param {App} app */
function extension(app) {
  const { player } = app;
  const toggle = (/** @type {boolean} */ isOn) => {
    const others = player.scenario.agents.filter((id) => id !== 'safe-ps');
    const before = () => isOn && player.look({ watch: 'safe-ps' });
    app.attempt(app.workbench.edit({ agents: isOn ? [...others, 'safe-ps'] : others }, { before }));
  };
  const { input, label } = checkbox('Add safe-ps (ours, not the paper’s)', toggle, { 'data-control': 'safe-ps' });
  player.on('scenario', () => {
    input.checked = player.scenario.agents.includes('safe-ps');
    input.disabled = input.checked && player.scenario.agents.length === 1;
  });
  return label;
}

/**
 * @param {App} app
 * @param {Surface} surface
 * @param {number} panel
 */
function followPointer(app, surface, panel) {
  const { player, transport } = app;
  /** @type {Size | null} */
  let pointer = null;
  let isAsking = false;
  const refresh = async () => {
    if (!pointer || isAsking) return;
    isAsking = true;
    try {
      const { node, episode, table } = await player.ask('probe', panel, ...pointer);
      if (pointer) surface.tip(table, pointer[1]);
      surface.canvas.classList.toggle('pointing', node !== null || episode !== null);
    } finally {
      isAsking = false;
    }
  };
  surface.canvas.addEventListener('pointermove', (event) => {
    pointer = event.pointerType === 'touch' ? null : surface.pointOf(event);
    app.attempt(refresh());
  });
  surface.canvas.addEventListener('pointerleave', () => (pointer = null));
  player.on('frame', () => pointer && app.attempt(refresh()));

  /** @param {Size} point */
  const choose = async (point) => {
    const { node, episode } = await player.ask('probe', panel, ...point);
    if (node !== null) return player.look({ node: node === player.view.node ? null : node });
    if (episode !== null) await transport.seek(episode);
    const table =
      panel === CURVES ? player.ask('values', panel, 0) : (await player.ask('probe', panel, ...point)).table;
    surface.tip(await table, point[1]);
  };
  surface.canvas.addEventListener('click', (event) => app.attempt(choose(surface.pointOf(event))));
}

/**
 * @param {App} app
 * @param {Surface} surface
 */
function inspectByKeys(app, surface) {
  const { player } = app;
  /** @param {Size | undefined} arrow */
  const move = async (arrow) => {
    const { node } = player.view;
    player.look({ node: node === null || !arrow ? (node ?? 0) : await player.ask('neighbour', node, ...arrow) });
  };
  surface.canvas.addEventListener('keydown', (event) => {
    if (!isPlain(event) || (!ARROWS[event.key] && event.key !== 'Enter')) return;
    event.preventDefault();
    app.attempt(move(ARROWS[event.key]));
  });
}

/**
 * @param {App} app
 * @param {Surface} surface
 * @param {number} panel
 */
function readByKeys(app, surface, panel) {
  const { player, transport } = app;
  let layer = 0;
  const read = async ([right, up] = [0, 0]) => {
    const { depth } = player.facts;
    layer = Math.max(0, Math.min(layer - up, depth - 1));
    if (right) await transport.stepEpisodes(right);
    const y = panel === BOARD ? ((layer + 0.5) / depth) * (surface.size?.[1] ?? 0) : 0;
    surface.tip(await player.ask('values', panel, layer), y);
  };
  surface.canvas.addEventListener('focus', () => surface.canvas.matches(':focus-visible') && app.attempt(read()));
  surface.canvas.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') surface.tip(null);
    if (!isPlain(event) || !ARROWS[event.key]) return;
    event.preventDefault();
    app.attempt(read(ARROWS[event.key]));
  });
}

/** @param {KeyboardEvent} event */
function isPlain(event) {
  return !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
}

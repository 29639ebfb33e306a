// Direct editing of the pictures: transparent boxes over the theories, chances, coins and pits.

/** @import { GridWorld, Handle, Size } from '../types/internal.js' */
/** @import { Drawing } from '../ui/canvas.js' */
/** @import { Demo } from './demo.js' */
import { arrowOf, h, setAttributes } from '../ui/dom.js';
import { PANELS } from './view.js';

/** A pointer that moves less than this is picking, and not dragging. */
const SLOP_PIXELS = 4;
/** The drag that takes a chance from 0% to 100%. */
const DRAG_PIXELS = 240;
/** How far an arrow key moves a chance. */
const NUDGE = 0.05;

/**
 * @param {Demo} demo
 * @param {Drawing} drawing
 * @param {number} panel
 */
export function addHandles(demo, drawing, panel) {
  const { shell, store, run } = demo;
  const layer = h('div', { class: 'handles', 'data-control': 'edit' });
  drawing.element.append(layer);
  /** @type {Map<string, { element: HTMLElement, handle: Handle }>} */
  let boxes = new Map();
  let isDragging = false;
  /** The scenario, size and words that the boxes were laid out for. They do not depend on the walk. @type {unknown[]} */
  let laidFor = [];
  /** The coin that a key has just moved, which keeps the focus. */
  let carried = '';

  /** The box that a finger has tapped. Until then a swipe on it scrolls the page. @type {HTMLElement | undefined} */
  let armed;
  /** @param {HTMLElement} [element] */
  const arm = (element) => {
    armed?.classList.remove('armed');
    (armed = element)?.classList.add('armed');
  };
  shell.root.addEventListener('pointerdown', (event) => armed && event.target !== armed && arm(), { capture: true });

  const layBoxes = async () => {
    const handles = /** @type {Handle[]} */ (await run.ask('handles', panel));
    if (isDragging) return;
    const kept = boxes;
    boxes = new Map();
    for (const handle of handles) {
      // Boxes are reused across pictures, so that they keep the focus.
      const name = `${kindOf(handle)} ${Object.values(handle.held)}`;
      const box = Object.assign(kept.get(name) ?? make(handle), { handle });
      const [left, top, width, height] = handle.place.map((share) => `${100 * share}%`);
      Object.assign(box.element.style, { left, top, width, height });
      setAttributes(box.element, { 'aria-label': handle.label || undefined, 'data-hint': shell.say('player-drag') });
      if (!kept.delete(name)) layer.append(box.element);
      boxes.set(name, box);
    }
    for (const { element } of kept.values()) element.remove();
    boxes.get(`coin ${carried}`)?.element.focus();
    carried = '';
  };
  drawing.onShow.add((size) => {
    const now = [store.scenario, size, shell.words];
    if (now.every((part, place) => part === laidFor[place])) return;
    laidFor = now;
    shell.attempt(layBoxes);
  });

  /** @param {Handle} handle */
  function make(handle) {
    const element = handle.label ? h('button', { type: 'button' }) : h('span');
    const box = { element: /** @type {HTMLElement} */ (element), handle };
    let hasDragged = false;
    element.dataset.kind = kindOf(handle);
    let isFirstTouch = false;
    element.onclick = () => {
      demo.spotlight.hold(PANELS[panel]);
      if (isFirstTouch) demo.playback.pause();
      else if (!hasDragged) shell.attempt(() => pick(demo, box.handle, panel));
      arm(isFirstTouch ? element : undefined);
      hasDragged = isFirstTouch = false;
    };
    /** The gesture token, so that all key presses during one focus undo as one step. */
    let presses = {};
    element.onblur = () => (presses = {});
    element.onkeydown = (event) => {
      const [{ held }, arrow] = [box.handle, arrowOf(event)];
      hasDragged = isFirstTouch = false;
      if (!arrow || store.scenario.world.kind === 'table') return;
      event.preventDefault();
      demo.spotlight.hold(PANELS[panel]);
      if ('theory' in held) {
        const action = arrow[1] ? 0 : 1;
        const chance = store.facts.success[held.theory][action] + NUDGE * (arrow[0] + arrow[1]);
        shell.attempt(() => setChance(demo, held.theory, action, chance, presses));
      } else if ('coin' in held) {
        const to = [held.coin[0] + arrow[0], held.coin[1] + arrow[1]];
        const moving = moveCoin(demo, gridOf(demo), held.coin, to, undefined);
        if (moving) carried = String(to);
        shell.attempt(() => moving);
      }
    };
    element.onpointerdown = (down) => {
      const drag = down.button ? undefined : dragOf(demo, box.handle, drawing.pointOf(down));
      [hasDragged, isFirstTouch] = [false, Boolean(drag) && down.pointerType !== 'mouse' && element !== armed];
      if (!drag || isFirstTouch) return;
      demo.spotlight.hold(PANELS[panel]);
      element.setPointerCapture(down.pointerId);
      element.onpointermove = (event) => {
        hasDragged ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLOP_PIXELS;
        isDragging = hasDragged;
        if (hasDragged) shell.attempt(() => drag(drawing.pointOf(event)));
      };
      element.onlostpointercapture = () => {
        [element.onpointermove, isDragging] = [null, false];
        if (hasDragged) arm();
        shell.attempt(layBoxes);
      };
    };
    return box;
  }
}

/** @param {Handle} handle */
const kindOf = ({ held }) => Object.keys(held)[0];

/** @type {(demo: Demo, ...change: Parameters<Demo['edits']['edit']>) => unknown} */
function edit(demo, fields, change) {
  demo.playback.pause();
  return demo.edits.edit(fields, { ...change, isByHand: true });
}

/** @param {Demo} demo */
const gridOf = ({ store }) => /** @type {Required<GridWorld>} */ (store.scenario.world);

/**
 * @param {Demo} demo
 * @param {Handle} handle
 * @param {number} panel
 */
async function pick(demo, { held, place: [left, top, width, height] }, panel) {
  const { store } = demo;
  const [wide, tall] = demo.pictures.drawings[panel].size ?? [0, 0];
  if ('coin' in held) return demo.pictures.pick(panel, [(left + width / 2) * wide, (top + height / 2) * tall]);
  const index = 'theory' in held ? held.theory : held.chance[0];
  const { truth } = store.scenario;
  demo.playback.pause();
  if (truth.kind === 'prototype' && truth.index === index) return store.setView({ reveal: true });
  return edit(demo, { truth: { kind: 'prototype', index } }, { view: { reveal: true } });
}

/**
 * What to do with each point of a drag, if the handle can be dragged.
 * @param {Demo} demo
 * @param {Handle} handle
 * @param {Size} from
 * @returns {((to: Size) => unknown) | undefined}
 */
function dragOf(demo, { held }, from) {
  const [{ store, run }, gesture] = [demo, {}];
  if ('chance' in held) {
    const [k, action] = held.chance;
    const began = store.facts.success[k][action];
    return ([x, y]) => {
      const [right, up] = [x - from[0], from[1] - y];
      return setChance(demo, k, action, began + (Math.abs(up) > Math.abs(right) ? up : right) / DRAG_PIXELS, gesture);
    };
  }
  if (!('coin' in held)) return undefined;
  const world = gridOf(demo);
  let last = String(held.coin);
  return async (point) => {
    const { cell } = await run.ask('probe', 0, ...point);
    if (!cell || String(cell) === last) return;
    last = String(cell);
    await moveCoin(demo, world, held.coin, cell, gesture);
  };
}

/** @type {(demo: Demo, k: number, action: number, chance: number, gesture: unknown) => unknown} */
function setChance(demo, k, action, chance, gesture) {
  const success = structuredClone(demo.store.facts.success);
  const rounded = Math.max(0, Math.min(Math.round(100 * chance), 100)) / 100;
  if (success[k][action] === rounded) return undefined;
  success[k][action] = rounded;
  const { world } = demo.store.scenario;
  const theories =
    world.kind === 'map' ? { success: world.success.with(k, rounded) } : { prototypes: { kind: 'explicit', success } };
  return edit(demo, { world: { ...world, ...theories } }, { gesture });
}

/**
 * A coin that is in the way changes places with it. Off the grid, nothing happens.
 * @type {(demo: Demo, world: Required<GridWorld>, from: number[], to: number[], gesture: unknown) => unknown}
 */
function moveCoin(demo, world, from, to, gesture) {
  if (Math.min(...to) < 0 || to[0] >= world.width || to[1] >= world.height) return undefined;
  const rewards = world.rewards.map((coin) => {
    const at = String([coin.x, coin.y]);
    const [x, y] = at === String(from) ? to : at === String(to) ? from : [coin.x, coin.y];
    return { ...coin, x, y };
  });
  return edit(demo, { world: { ...world, rewards } }, { gesture });
}

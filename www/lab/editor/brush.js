// Painting on the picture of a map, by pointer or keys.

/** @import { Demo } from '../../element/demo.js' */
import { arrowOf, fill, h, setAttributes, setText } from '../../ui/dom.js';
import { track } from '../../ui/reactive.js';
import { MARKS, mapOf } from './map.js';

/** A tile's row and column, from 0. @typedef {[row: number, column: number]} Place */

/**
 * The rows with some tiles painted. The start is moved and never painted over, since a map needs exactly one.
 * @param {string[]} rows
 * @param {Place[]} places
 * @param {string} mark
 */
export function painted(rows, places, mark) {
  const tiles = rows.map((row) => [...(mark === 'S' ? row.replace('S', '.') : row)]);
  for (const [row, column] of mark === 'S' ? places.slice(-1) : places)
    if (tiles[row][column] !== 'S') tiles[row][column] = mark;
  return tiles.map((row) => row.join(''));
}

/**
 * The tiles from one to another, since a quick pointer skips some.
 * @type {(from: Place, to: Place) => Place[]}
 */
function between(from, to) {
  const steps = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
  const along = (/** @type {number} */ step, /** @type {number} */ axis) =>
    Math.round(from[axis] + ((to[axis] - from[axis]) * (step + 1)) / steps);
  return Array.from({ length: steps }, (_, step) => [along(step, 0), along(step, 1)]);
}

/**
 * A layer over the map. A stroke is shown as it is made, and painted when it ends, so that it is one step for Undo.
 * @param {Demo} demo
 * @param {() => string} brush The chosen mark.
 * @param {(places: Place[], mark: string) => Promise<unknown>} paint
 */
export function paintingSurface(demo, brush, paint) {
  const { shell, run } = demo;
  const [cursor, stroke] = [h('i', { class: 'cursor' }), h('span')];
  const spoken = h('span', { class: 'unseen', role: 'status' });
  const element = h(
    'div',
    {
      class: 'paint-surface',
      tabindex: 0,
      role: 'application',
      'aria-label': shell.label('paint-label'),
      hidden: true,
    },
    [stroke, cursor, spoken],
  );
  /** @type {Place} */
  let here = [0, 0];
  const size = () => [mapOf(demo).rows.length, mapOf(demo).rows[0].length];
  /** @param {number[]} place */
  const onMap = (place) =>
    /** @type {Place} */ (size().map((side, axis) => Math.max(0, Math.min(Math.floor(place[axis]), side - 1))));

  /** @type {(box: HTMLElement, shares: ArrayLike<number>) => HTMLElement} */
  const lay = (box, shares) => {
    const [left, top, width, height] = Array.from(shares, (share) => `${100 * share}%`);
    Object.assign(box.style, { left, top, width, height });
    return box;
  };
  /** @type {(box: HTMLElement, place: Place) => HTMLElement} */
  const layOnTile = (box, [row, column]) => {
    const [rows, columns] = size();
    return lay(box, [column / columns, row / rows, 1 / columns, 1 / rows]);
  };
  /** @param {number[]} place */
  const moveTo = (place) => layOnTile(cursor, (here = onMap(place)));
  const announce = () => {
    const mark = mapOf(demo).rows[here[0]][here[1]].replace('F', '.');
    const name = mark in MARKS ? shell.say(Reflect.get(MARKS, mark), {}) : mark;
    setText(spoken, shell.say('paint-cursor', { row: here[0] + 1, column: here[1] + 1, name }));
  };

  const follow = async () => {
    const place = demo.isPainting && run.isLive ? await run.ask('mapPlace') : [];
    if (!place.length || !demo.isPainting) return;
    lay(element, place);
    moveTo(here);
  };
  const drawing = demo.pictures.drawings[0];
  const onShow = () => shell.attempt(follow);
  track(() => {
    element.hidden = !demo.isPainting;
    queueMicrotask(onShow);
    drawing.onShow.add(onShow);
    return () => drawing.onShow.delete(onShow);
  });

  /** @param {PointerEvent} event */
  const placeOf = ({ clientX, clientY }) => {
    const [{ left, top, width, height }, [rows, columns]] = [element.getBoundingClientRect(), size()];
    return onMap([((clientY - top) / height) * rows, ((clientX - left) / width) * columns]);
  };
  /** The stroke under way. @type {{ pointer: number, mark: string, places: Place[] } | undefined} */
  let making;
  /** @param {Place[]} places */
  const extend = (places) => {
    if (!making || !places.length) return;
    const { mark } = making;
    if (mark === 'S') fill(stroke);
    making.places.push(...places);
    for (const place of mark === 'S' ? places.slice(-1) : places)
      stroke.append(layOnTile(h('i', { 'data-mark': mark }), place));
  };
  /** @param {PointerEvent} event */
  const finish = async ({ pointerId, type }) => {
    if (making?.pointer !== pointerId) return;
    const [{ places, mark }, marks] = [making, [...stroke.children]];
    making = undefined;
    if (type === 'pointerup') await paint(places, mark);
    for (const shown of marks) shown.remove();
  };
  /** @param {KeyboardEvent} event */
  const press = async (event) => {
    if (event.ctrlKey || event.metaKey || (event.altKey && event.key !== '#')) return;
    const [arrow, typed] = [arrowOf(event), event.key.toUpperCase().replace(/^F$/, '.')];
    const mark = [' ', 'ENTER'].includes(typed) ? brush() : typed in MARKS && typed;
    if (!arrow && !mark) return;
    event.preventDefault();
    if (arrow) moveTo([here[0] - arrow[1], here[1] + arrow[0]]);
    else if (mark) await paint([here], mark);
    if (demo.isPainting) announce();
  };
  return setAttributes(element, {
    onpointerdown(/** @type {PointerEvent} */ event) {
      if (event.button || making) return;
      element.setPointerCapture(event.pointerId);
      making = { pointer: event.pointerId, mark: brush(), places: [] };
      moveTo(placeOf(event));
      extend([here]);
    },
    onpointermove(/** @type {PointerEvent} */ event) {
      if (making && making.pointer !== event.pointerId) return;
      extend(between(here, placeOf(event)));
      moveTo(placeOf(event));
    },
    onpointerup: finish,
    onpointercancel: finish,
    onkeydown: press,
    onfocus: announce,
  });
}

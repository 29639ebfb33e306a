// The map's own editor, which takes the board's place: brushes, the map's numbers, and the map as text.

/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
/** @import { Place } from './brush.js' */
import css from './map.css';
import { messageOf, refusalOf } from '../../engine/errors.js';
import { isEqual } from '../../engine/json-values.js';
import { bind } from '../../ui/bind.js';
import { panel, scroller } from '../../ui/boxes.js';
import { button, h, setText } from '../../ui/dom.js';
import { Form, problemLine, rebuilt, row } from '../../ui/form.js';
import { reactive, watch } from '../../ui/reactive.js';
import { painted, paintingSurface } from './brush.js';
import { MARKS, editMap, mapNumbers, mapOf, paidMarks } from './map.js';

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  const { shell, store } = demo;
  shell.addStyles(css);
  const state = reactive({ mark: '#', hasSparedStart: false });
  const problem = problemLine();

  /** The rows that a worker is still reading, on which the next stroke must build. @type {string[] | undefined} */
  let pending;
  /** @type {(places: Place[], mark: string) => Promise<unknown>} */
  const paint = async (places, mark) => {
    const was = pending ?? mapOf(demo).rows;
    const rows = painted(was, places, mark);
    state.hasSparedStart = mark !== 'S' && places.every(([row, column]) => was[row][column] === 'S');
    if (isEqual(rows, was)) return;
    pending = rows;
    await shell.attempt(() => editMap(demo, { rows }));
    if (pending === rows) pending = undefined;
  };
  const surface = paintingSurface(demo, () => state.mark, paint);
  demo.pictures.drawings[0].element.append(surface);
  signal.addEventListener('abort', () => surface.remove());

  const brushes = Object.entries(MARKS).map(([mark, name]) => {
    const binding = { get: () => state.mark === mark, set: () => (state.mark = mark) };
    const input = bind(h('input', { type: 'radio', name: 'brush' }), binding);
    return h('label', {}, input, h('span', {}, h('i', { 'data-mark': mark }), shell.label(name)));
  });

  const text = h('textarea', {
    rows: 3,
    wrap: 'off',
    spellcheck: 'false',
    autocapitalize: 'off',
    'aria-label': shell.label('paint-text'),
  });
  const showRows = () => {
    text.value = mapOf(demo).rows.join('\n');
    setText(problem.element, '');
  };
  watch(
    () => demo.isPainting && mapOf(demo).rows,
    (rows) => rows && showRows(),
  );
  const use = async () => {
    if (await problem.attempt(() => editMap(demo, { rows: text.value }), inWords)) showRows();
    else problem.element.scrollIntoView({ block: 'nearest' });
  };
  surface.addEventListener('paste', ({ clipboardData }) => {
    text.value = clipboardData?.getData('text') ?? '';
    use();
  });

  const shape = () =>
    demo.isPainting &&
    JSON.stringify([
      paidMarks(demo),
      mapOf(demo).success.length,
      store.facts.prototypes,
      shell.words.wording.terms,
      shell.say('paint-size'),
    ]);
  const numbers = rebuilt(shell, h('div'), shape, (isCurrent) => {
    const form = Object.assign(new Form(isCurrent), { words: shell.words });
    return mapNumbers({ demo, form }, truthChoice(demo, form));
  });

  const body = h('div', {}, [
    h('div', { class: 'brushes', role: 'radiogroup', 'aria-label': shell.label('paint-brush') }, brushes),
    h(
      'p',
      { class: 'caution problem', role: 'status', hidden: () => !state.hasSparedStart },
      shell.label('paint-keeps-start'),
    ),
    numbers,
    h(
      'fieldset',
      { class: 'map-text' },
      h('legend', {}, shell.label('paint-text')),
      row(text, button(shell.label('paint-use-text'), use), problem.element),
    ),
  ]);
  const [title, close] = [shell.label('paint-title'), () => store.setView({ painting: false })];
  const element = panel(demo, { name: 'inspector painter', title, close }, scroller(title, body));
  for (const part of [element, surface])
    part.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      close();
      shell.focus();
    });
  const opened = () => {
    demo.playback.pause();
    demo.spotlight.hold('grid');
  };
  return { slot: 'inspector', element, opened };
}

/**
 * Which theory is true. The Lab has the other kinds of truth, for which this is blank.
 * @param {Demo} demo
 * @param {Form} form
 */
function truthChoice({ shell, store, edits }, form) {
  /** @type {[string, string][]} */
  const names = store.facts.prototypes.map((name, k) => [String(k), name]);
  return form.choice(shell.say('paint-truth'), [...names, ['drawn', shell.say('paint-drawn')]], {
    get: ({ truth } = store.scenario) => String(truth.kind === 'prototype' ? truth.index : truth.kind),
    set(kind) {
      const truth = kind === 'drawn' ? { kind } : { kind: 'prototype', index: Number(kind) };
      return edits.edit({ truth }, { isByHand: true });
    },
  });
}

/** The validator's reason as a sentence, without the field's path. @param {unknown} error */
function inWords(error) {
  const reason = refusalOf(error).reason ?? messageOf(error);
  return `${reason[0].toUpperCase()}${reason.slice(1)}.`;
}

import exampleLog from '../../../examples/illustrative-screening-log.csv';
import { button, h, setOptions } from '../../ui/dom.js';
import { labelled, problemLine, row } from '../../ui/form.js';
import { readFile } from '../../ui/files.js';
import { filePicker } from './file-picker.js';

const HEADER = 'idstatefrom,idaction,idstateto';
const TYPING_MILLISECONDS = 250;
/** A longer paste would stall a text box, so it is taken as a file. */
const LONGEST_PASTE = 100_000;

/**
 * @typedef {object} LogSource One of the ways in which moves are given.
 * @property {() => Promise<[name: string, bytes: Uint8Array]>} read
 * @property {ReturnType<typeof problemLine>} problem
 */

/**
 * Real moves: from a file, pasted, or entered one at a time. All three count together.
 * @param {(source: LogSource) => void} changed
 */
export function logForm(changed) {
  const picker = filePicker('Log file', () => changed(chosen));
  /** @type {LogSource} */
  const chosen = {
    async read() {
      const file = picker.file();
      return file ? [file.name, await readFile(file, false)] : ['', new Uint8Array()];
    },
    problem: problemLine(),
  };
  const pasted = textSource('the pasted log', 'Or paste one', changed);
  pasted.box.placeholder = `${HEADER},count`;
  pasted.box.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= LONGEST_PASTE) return;
    event.preventDefault();
    picker.choose(new File([text], 'pasted.csv'));
  });
  const entered = textSource('the entered moves', 'Entered moves', changed);
  entered.element.hidden = true;
  const entry = moveEntry((ids) => {
    const line = ids.map((id) => (/^#|[",\r\n]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id)).join(',');
    entered.element.hidden = false;
    entered.set(`${entered.box.value.trimEnd() || HEADER}\n${line}`);
    entered.box.scrollTop = entered.box.scrollHeight;
  });
  const example = button('Try an invented log', () => pasted.set(exampleLog), { class: 'small' });

  const element = h(
    'div',
    { class: 'log' },
    h('h3', {}, 'Your log of real moves'),
    h('p', { class: 'muted' }, 'It stays on this page: links and saved files leave it out.'),
    row(picker.element, example),
    chosen.problem.element,
    pasted.element,
    entry.element,
    entered.element,
  );
  return {
    element,
    sources: [chosen, pasted, entered],
    choose: picker.choose,
    offer: entry.offer,

    /** @param {boolean} isExample Whether the models are those that the invented log is about. */
    fit(isExample) {
      example.hidden = !isExample;
      if (!isExample && pasted.box.value === exampleLog) pasted.box.value = '';
    },
  };
}

/**
 * @param {string} name What messages call it.
 * @param {string} label
 * @param {(source: LogSource) => void} changed
 */
function textSource(name, label, changed) {
  let timer = 0;
  const typed = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => changed(source), TYPING_MILLISECONDS);
  };
  const box = h('textarea', { rows: 3, wrap: 'off', spellcheck: 'false', 'aria-label': label, oninput: typed });
  const problem = problemLine();
  const source = {
    element: h('div', {}, labelled(label, box), problem.element),
    box,
    problem,
    /** @type {LogSource['read']} */
    read: async () => [name, new TextEncoder().encode(box.value)],
    /** @param {string} text */
    set(text) {
      box.value = text;
      changed(source);
    },
  };
  return source;
}

/** @param {(ids: string[]) => void} add */
function moveEntry(add) {
  /** Each state's id, and then its actions'. @type {string[][]} */
  let states = [];
  const menu = (/** @type {string} */ label) => h('select', { 'aria-label': label });
  const [from, action, to] = [menu('From'), menu('Action'), menu('Led to')];
  /** @type {(select: HTMLSelectElement, ids: string[]) => void} */
  const list = (select, ids) => {
    const last = select.value;
    setOptions(
      select,
      ids.map((id) => [id, id]),
    );
    if (ids.includes(last)) select.value = last;
  };
  const listActions = () => list(action, states.find(([id]) => id === from.value)?.slice(1) ?? []);
  from.addEventListener('change', listActions);
  const element = row(
    labelled('Or add a move: from', from),
    labelled('action', action),
    labelled('led to', to),
    button('Add move', () => add([from.value, action.value, to.value])),
  );
  return {
    element,
    /** @param {string[][]} offered None, if there are too many to list. */
    offer(offered) {
      states = offered;
      element.hidden = !states.length;
      list(
        from,
        states.filter((ids) => ids.length > 1).map(([id]) => id),
      );
      list(
        to,
        states.map(([id]) => id),
      );
      listActions();
    },
  };
}

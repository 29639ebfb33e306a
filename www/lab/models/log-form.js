import exampleLog from '../../../examples/illustrative-screening-log.csv';
import { select } from '../../ui/bind.js';
import { button, h, setAttributes } from '../../ui/dom.js';
import { reactive } from '../../ui/reactive.js';
import { labelled, row } from '../../ui/form.js';
import { fileInput, textInput } from './log-inputs.js';

const HEADER = 'idstatefrom,idaction,idstateto';
/** A longer paste would stall a text box, so it is held as a file of its own. */
const LONGEST_PASTE = 100_000;

/**
 * Real moves: from a file, pasted, or entered one at a time. All three count together.
 * @param {import('./log-inputs.js').Owner} owner
 */
export function logForm(owner) {
  const chosen = fileInput(owner, 'the log file', 'Log file');
  const pasted = textInput(owner, 'the pasted log', 'Or paste one');
  const longPaste = fileInput(owner, 'the long paste', 'Long paste');
  setAttributes(longPaste.picker.element, { hidden: longPaste.isEmpty });
  pasted.box.placeholder = 'state,action,next_state,count';
  pasted.box.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= LONGEST_PASTE) return;
    event.preventDefault();
    // As any paste does, it replaces what is selected.
    pasted.box.setRangeText('');
    pasted.set(pasted.box.value);
    longPaste.take(new File([text], 'pasted.csv'));
  });
  const entered = textInput(owner, 'the entered moves', 'Entered moves');
  entered.source.element.hidden = !entered.box.value;
  const inputs = [chosen, pasted, longPaste, entered];
  const entry = moveEntry((ids) => {
    const line = ids.map((id) => (/^#|[",\r\n]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id)).join(',');
    entered.set(`${entered.box.value.trimEnd() || HEADER}\n${line}`);
    entered.box.scrollTop = entered.box.scrollHeight;
  });
  const models = reactive({ areExample: false });
  // Invented moves are not offered once there are real ones.
  const hasOwn = () => inputs.some(({ source }) => owner.store.drafts[source.name]);
  const tryExample = () => (chosen.picker.input.focus(), pasted.set(exampleLog));
  const example = button('Try an invented log', tryExample, {
    class: 'small',
    hidden: () => !models.areExample || hasOwn(),
  });

  const element = h(
    'div',
    { class: 'log' },
    h('h3', {}, 'Your log of real moves'),
    h(
      'p',
      { class: 'muted' },
      'A row for each move (',
      h('code', {}, 'state, action, next_state'),
      '), or for each visit of a patient or other case (',
      h('code', {}, 'case, time, state, action'),
      '). A file, a paste and added moves count together. Links and saved scenarios leave them out.',
    ),
    row(chosen.picker.element, example),
    chosen.source.element,
    pasted.source.element,
    longPaste.picker.element,
    longPaste.source.element,
    entry.element,
    entered.source.element,
  );
  return {
    element,
    sources: inputs.map(({ source }) => source),
    /** A sentence for each log that the advice goes without. */
    omissions: () => inputs.flatMap(({ omission }) => omission() || []),
    choose: chosen.take,
    offer: entry.offer,

    /** @param {boolean} isExample Whether the models are those that the invented log is about. */
    fit(isExample) {
      models.areExample = isExample;
      if (!isExample && pasted.box.value === exampleLog) pasted.set('');
    },
  };
}

/** @param {(ids: string[]) => void} add */
function moveEntry(add) {
  /** Each state's id, followed by its actions' ids. Empty if there are too many states to list. */
  const offered = reactive({ states: /** @type {string[][]} */ ([]) });
  /** @type {(label: string, ids: () => string[]) => { get(): string, list: HTMLElement }} */
  const menu = (label, ids) => {
    const last = reactive({ id: '' });
    const get = () => (ids().includes(last.id) ? last.id : ids()[0]);
    return { get, list: select(label, () => ids().map((id) => [id, id]), { get, set: (id) => (last.id = id) }) };
  };
  const from = menu('From', () => offered.states.filter((ids) => ids.length > 1).map(([id]) => id));
  const action = menu('Action', () => offered.states.find(([id]) => id === from.get())?.slice(1) ?? []);
  const to = menu('Led to', () => offered.states.map(([id]) => id));
  const element = row(
    labelled('Or add a move: from', from.list),
    labelled('action', action.list),
    labelled('led to', to.list),
    button('Add move', () => add([from.get(), action.get(), to.get()])),
  );
  setAttributes(element, { hidden: () => !offered.states.length });
  return { element, offer: (/** @type {string[][]} */ states) => (offered.states = states) };
}

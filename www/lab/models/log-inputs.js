// The two ways to give a log: as a file, or as text. Each keeps a draft, so that a reload finds it again.

/** @import { Store } from '../../element/store.js' */
/** @import { LogInput, LogSettings } from './log-source.js' */
import { button, h, setAttributes } from '../../ui/dom.js';
import { labelled } from '../../ui/form.js';
import { reactive, watch } from '../../ui/reactive.js';
import { filePicker } from './file-picker.js';
import { LogSource } from './log-source.js';

const TYPING_MILLISECONDS = 250;
/** A page keeps the drafts in its session storage, which holds a few megabytes. */
const MOST_DRAFT_BYTES = 1_000_000;

/** @typedef {{ store: Readonly<Store>, changed: (source: LogSource) => void }} Owner */

/**
 * @template Draft
 * @param {Owner} owner
 * @param {string} name
 * @param {(draft: Draft) => void} adopt Called with a saved draft, found now or restored later.
 * @returns {(draft: Draft | undefined) => void} Saves a draft.
 */
function drafted({ store }, name, adopt) {
  /** @type {Draft | undefined} */
  let saved;
  watch(
    () => /** @type {Draft | undefined} */ (store.drafts[name]),
    (draft) => draft && draft !== saved && adopt(draft),
  );
  return (draft) => store.setDrafts({ [name]: (saved = draft) });
}

/**
 * @param {Owner} owner
 * @param {string} name What messages call it.
 * @param {string} label
 */
export function fileInput(owner, name, label) {
  const state = reactive({
    /** The last log that was accepted. @type {LogInput | undefined} */
    good: undefined,
    /** The name of a file that was too large to keep through a reload. */
    lost: '',
    hasFile: false,
  });
  const source = new LogSource(name, () => picker.files()[0], owner.changed);
  const picker = filePicker(label, { changed: ([file]) => take(file) });

  /**
   * @param {File} [file]
   * @param {LogSettings} [said]
   */
  function take(file, said) {
    picker.show(...(file ? [file] : []));
    [state.good, state.lost, state.hasFile] = [file && state.good, '', Boolean(file)];
    source.standIn = file === state.good?.file ? undefined : state.good;
    source.reset(said);
    owner.changed(source);
  }

  /** @type {(draft: { good?: Packed, refused?: Packed } | undefined) => void} */
  const save = drafted(owner, name, (draft) => {
    const [good, refused] = [unpack(draft.good), unpack(draft.refused)];
    state.good = good;
    const latest = refused ?? good;
    if (latest) take(latest.file, latest);
    state.lost = (!refused && draft.refused?.name) || (!good && draft.good?.name) || '';
  });
  /** Counts the readings, so that a slow draft cannot replace a later one. */
  let readings = 0;
  source.onRead = async (given, isGood) => {
    // Skips saving if a later file has yet to be read, or the notice of a lost file is still showing.
    if (given?.file !== picker.files()[0] || state.lost) return;
    if (isGood) [state.good, source.standIn] = [given, undefined];
    const [reading, isNew] = [++readings, given?.file !== state.good?.file];
    const [good, refused] = await Promise.all([pack(state.good), pack(isNew ? given : undefined)]);
    if (reading === readings) save(given && { good, refused });
  };

  const small = { class: 'small' };
  const goBack = () => (picker.input.focus(), take(state.good?.file, state.good));
  const back = button(() => `Back to ${source.standIn?.file.name ?? ''}`, goBack, small);
  const lost = () =>
    state.lost ? `The advice leaves out ${state.lost}, which was too large to keep through a reload.` : '';
  const notice = h('p', { class: 'warning' }, lost, ' Give it again, or ', button('go on without it', goBack, small));
  source.element.append(
    setAttributes(back, { hidden: () => !source.problem || !source.standIn }),
    setAttributes(notice, { hidden: () => !state.lost }),
  );
  return { source, picker, take, isEmpty: () => !state.hasFile, omission: () => lost() || source.omission };
}

/** @typedef {LogSettings & { name: string, base64?: string }} Packed A file that is too large has only its name. */

/**
 * @param {LogInput} [given]
 * @returns {Promise<Packed | undefined>}
 */
async function pack(given) {
  if (!given) return undefined;
  const [{ file, ...said }, reader] = [given, new FileReader()];
  if (file.size <= MOST_DRAFT_BYTES) {
    reader.readAsDataURL(file);
    await new Promise((resolve) => (reader.onloadend = resolve));
  }
  return { name: file.name, base64: reader.result?.toString().replace(/^[^,]*,?/, ''), ...said };
}

/**
 * @param {Packed} [packed]
 * @returns {LogInput | undefined}
 */
function unpack(packed) {
  if (packed?.base64 === undefined) return undefined;
  const { name, base64, ...said } = packed;
  return { file: new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name), ...said };
}

/**
 * @param {Owner} owner
 * @param {string} name What messages call it.
 * @param {string} label
 */
export function textInput(owner, name, label) {
  let [timer, top] = [0, ''];
  const firstLine = () => box.value.trimStart().split('\n', 1)[0];
  const source = new LogSource(name, () => (box.value.trim() ? new File([box.value], name) : undefined), owner.changed);
  const edited = () => {
    // A different first line means a different log, so the column choices are reset.
    if (top !== firstLine()) source.reset();
    top = firstLine();
    keep();
    owner.changed(source);
  };
  const typed = () => {
    keep();
    clearTimeout(timer);
    timer = window.setTimeout(edited, TYPING_MILLISECONDS);
  };
  const box = h('textarea', { rows: 3, wrap: 'off', spellcheck: 'false', 'aria-label': label, oninput: typed });
  source.element.prepend(labelled(label, box));

  /** @type {(draft: (LogSettings & { text: string }) | undefined) => void} */
  const save = drafted(owner, name, ({ text, ...said }) => {
    [box.value, source.element.hidden] = [text, false];
    top = firstLine();
    source.reset(said);
    owner.changed(source);
  });
  const keep = () => save(box.value ? { text: box.value, ...source.said() } : undefined);
  source.onRead = keep;
  return {
    source,
    box,
    omission: () => source.omission,
    /** @param {string} text */
    set(text) {
      [box.value, source.element.hidden] = [text, false];
      edited();
    },
  };
}

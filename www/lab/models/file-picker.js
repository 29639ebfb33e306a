import { button, h } from '../../ui/dom.js';
import { labelled } from '../../ui/form.js';

/**
 * A file input that can also be cleared, or given files that were dropped.
 * @param {string} label
 * @param {{ changed?: (files: File[]) => unknown, multiple?: boolean }} [options]
 */
export function filePicker(label, { changed, multiple = false } = {}) {
  const input = h('input', { type: 'file', multiple, onchange: picked });
  const clear = button('Clear', () => choose(), { class: 'small', 'aria-label': `Clear: ${label}`, hidden: true });
  /** @type {File[]} */
  let held = [];
  const files = () => held;

  /** Cancelling the browser's dialog empties the input, so the held files are put back. */
  function picked() {
    if (input.files?.length) choose(...input.files);
    else show(...held);
  }

  /** Shows files in the input, without calling `changed`. @param {...File} files */
  function show(...files) {
    held = multiple ? files : files.slice(-1);
    const transfer = new DataTransfer();
    for (const file of held) transfer.items.add(file);
    [input.files, clear.hidden] = [transfer.files, !held.length];
  }

  /** @param {...File} files */
  function choose(...files) {
    show(...files);
    changed?.(held);
  }
  return { element: h('div', { class: 'picker' }, labelled(label, input), clear), input, files, show, choose };
}

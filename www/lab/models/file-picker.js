import { button, h } from '../../ui/dom.js';
import { labelled } from '../../ui/form.js';

/**
 * A file input that can also be cleared, or given a file that was dropped.
 * @param {string} label
 * @param {(file?: File) => unknown} [onchange]
 */
export function filePicker(label, onchange) {
  const input = h('input', { type: 'file', onchange: changed });
  const clear = button('Clear', () => choose(), { class: 'small', 'aria-label': `Clear: ${label}`, hidden: true });
  const file = () => input.files?.[0];

  function changed() {
    clear.hidden = !file();
    onchange?.(file());
  }

  /** @param {File} [file] */
  function choose(file) {
    const transfer = new DataTransfer();
    if (file) transfer.items.add(file);
    input.files = transfer.files;
    changed();
  }
  return { element: h('div', { class: 'picker' }, labelled(label, input), clear), input, file, choose };
}

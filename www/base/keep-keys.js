/**
 * Stops key events that the element uses from reaching the host, which cannot see that a field has the focus and might
 * change slide. Other keys pass, so a presenter's remote still works.
 * @param {ShadowRoot} shadow
 */
export function keepKeys(shadow) {
  /** The keys whose release must be stopped too, since some slide decks act on keyup. @type {Set<string>} */
  const kept = new Set();
  /** @param {KeyboardEvent} event */
  const keep = (event) => {
    if (event.type === 'keydown') {
      if (event.defaultPrevented || isForControl(event)) kept.add(event.code);
      else kept.delete(event.code);
    }
    if (kept.has(event.code)) event.stopPropagation();
    if (event.type === 'keyup') kept.delete(event.code);
  };
  for (const type of ['keydown', 'keypress', 'keyup'])
    shadow.addEventListener(type, /** @type {EventListener} */ (keep));
}

/** @param {KeyboardEvent} event Whether the browser gives the key to the control where it was pressed. */
export function isForControl(event) {
  const { key } = event;
  const [target] = /** @type {Partial<Element>[]} */ (event.composedPath());
  const isIn = (/** @type {string} */ selector) => Boolean(target?.closest?.(selector));
  return (
    isIn('dialog') ||
    (key === 'Escape' && isIn('[popover]')) ||
    (key !== 'Tab' &&
      isIn('textarea, [contenteditable=true], input:is([type=text], [type=number], [type=search], :not([type]))')) ||
    (key === 'Enter' && isIn('a, button, select, summary')) ||
    (key === ' ' && isIn('button, input:not([type=range]), select, summary, .scroll')) ||
    (/^(Arrow|Page|Home|End)/.test(key) && isIn('input[type=range], input[type=radio], select, .scroll'))
  );
}

// The browser's history. An open section or dialog has an entry of its own, so that Back closes it.

import { demo } from './start.js';

/**
 * @typedef {object} Entry
 * @property {number} visit An id shared by all entries since a link was last read.
 * @property {string} section
 * @property {boolean} [isOwn] Whether opening the section pushed this entry.
 * @property {boolean} [isDialog] Whether opening a dialog pushed this entry.
 * @property {number} [place] The scroll position when a section or dialog opened.
 */

/** The address's fragment if it is a link, which has fields, or '' if it is an anchor in the article. */
export function linkInAddress() {
  return location.hash.includes('=') ? location.hash : '';
}

/**
 * @param {() => void} readLink Called when the address has become a different link.
 * @param {() => void} writeLink Called when the address has gone back to a stale one.
 */
export function followHistory(readLink, writeLink) {
  /** @returns {Entry | null} */
  const entry = () => history.state;
  /** @param {Entry} stamped */
  const stamp = (stamped) => history.replaceState(stamped, '');
  let visit = entry()?.visit ?? Math.random();
  let isLeaving = false;
  /** @type {HTMLDialogElement[]} */
  let dialogs = [];
  stamp({ ...entry(), visit, section: demo.section, isDialog: false });

  function record() {
    const [was, { section }] = [entry(), demo];
    dialogs = dialogs.filter((dialog) => dialog.open && dialog.isConnected);
    if (isLeaving || !was) return;
    if (was.isDialog) return void (dialogs.length || leave());
    if (dialogs.length) return enter(was, { visit, section: was.section, isDialog: true });
    if (section === was.section) return;
    if (!was.section) enter(was, { visit, section, isOwn: true });
    else if (section || !was.isOwn) stamp({ ...was, section });
    else leave();
  }

  /** @type {(was: Entry, next: Entry) => void} */
  function enter(was, next) {
    stamp({ ...was, place: scrollY });
    history.pushState(next, '');
  }

  function leave() {
    isLeaving = true;
    history.back();
  }

  addEventListener('protomdp-dialog', (event) => {
    const dialog = /** @type {HTMLDialogElement} */ (event.composedPath()[0]);
    dialogs.push(dialog);
    dialog.addEventListener('close', record);
    record();
  });
  demo.addEventListener('change', () => queueMicrotask(record));

  addEventListener('popstate', () => {
    const [reached, link, wasLeaving] = [entry(), linkInAddress(), isLeaving];
    isLeaving = false;
    if (!wasLeaving) for (const dialog of dialogs) dialog.close();
    if (reached?.visit === visit) {
      // Only the section goes back. The reader's edits and place in the run stay.
      if (wasLeaving) record();
      else if (reached.isDialog) leave();
      else demo.section = reached.section;
      writeLink();
      const { place, ...rest } = reached;
      if (place === undefined || entry()?.place !== place) return;
      stamp(rest);
      if (link === '' && location.hash) stayAt(place);
    } else if (link || (reached && !location.hash)) {
      visit = reached?.visit ?? Math.random();
      stamp({ ...reached, visit, section: new URLSearchParams(link).get('section') ?? '' });
      readLink();
    } else stamp({ visit, section: demo.section });
  });
}

/** Keeps the scroll position and the focus, which the browser would move to the anchor. @param {number} place */
function stayAt(place) {
  let focused = /** @type {HTMLElement | null} */ (document.activeElement);
  while (focused?.shadowRoot?.activeElement) focused = /** @type {HTMLElement} */ (focused.shadowRoot.activeElement);
  requestAnimationFrame(() => {
    scrollTo(0, place);
    focused?.focus({ preventScroll: true });
  });
}

// The browser's history. An open section has an entry of its own, so that Back closes it.

import { demo } from './start.js';

/**
 * @typedef {object} Entry
 * @property {number} visit The same in all entries since a link was last read.
 * @property {string} section
 * @property {boolean} [isOwn] Whether opening the section made it.
 * @property {number} [place] How far down the reader was when a section opened.
 */

/** A link's fragment has fields. Any other names a place in the article. */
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
  stamp({ ...entry(), visit, section: demo.section });

  function record() {
    const [was, { section }] = [entry(), demo];
    if (isLeaving || !was || section === was.section) return;
    if (!was.section) {
      stamp({ ...was, place: scrollY });
      history.pushState({ visit, section, isOwn: true }, '');
    } else if (section || !was.isOwn) stamp({ ...was, section });
    else {
      isLeaving = true;
      history.back();
    }
  }
  demo.addEventListener('change', () => queueMicrotask(record));

  addEventListener('popstate', () => {
    const [reached, link, wasLeaving] = [entry(), linkInAddress(), isLeaving];
    isLeaving = false;
    if (reached?.visit === visit) {
      // Only the section goes back. The reader's edits and place in the run stay.
      if (wasLeaving) record();
      else demo.section = reached.section;
      writeLink();
      // Left to itself, the browser goes back to the address's anchor, however far on the reader had got.
      const { place, ...rest } = reached;
      if (place === undefined || entry()?.place !== place) return;
      stamp(rest);
      if (link === '' && location.hash) requestAnimationFrame(() => scrollTo(0, place));
    } else if (link || (reached && !location.hash)) {
      visit = reached?.visit ?? Math.random();
      stamp({ ...reached, visit, section: new URLSearchParams(link).get('section') ?? '' });
      readLink();
    } else stamp({ visit, section: demo.section });
  });
}

/** @import { SimpleId } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { isForControl } from '../base/keep-keys.js';
import { MEASURES, SPEEDS } from './view.js';

/**
 * @typedef {object} Shortcut
 * @property {string[]} keys As `KeyboardEvent.key` spells them, letters in lower case.
 * @property {SimpleId} does
 * @property {string} needs Controls or sections, one of which must be on offer.
 * @property {(demo: Demo) => unknown} act
 */

/** @type {(by: number) => Shortcut['act']} */
const changeSpeed =
  (by) =>
  ({ store }) =>
    store.setView({ speed: Math.max(SPEEDS.least, Math.min(store.view.speed + by, SPEEDS.most)) });

/** @type {Shortcut['act']} */
const nextAgent = ({ store }) => {
  const agents = store.lineup;
  store.setView({ watch: agents[(agents.indexOf(store.view.watch) + 1) % agents.length] });
};

/** @type {Shortcut['act']} */
const nextMeasure = ({ store }) => {
  const place = MEASURES.findIndex(([name]) => name === store.view.measure);
  store.setView({ measure: MEASURES[(place + 1) % MEASURES.length][0] });
};

// prettier-ignore
/** @type {Shortcut[]} */
export const SHORTCUTS = [
  { keys: [' ', 'k'], does: 'keys-play', needs: 'play', act: (demo) => demo.playback.toggle() },
  { keys: ['ArrowRight', '.'], does: 'keys-step', needs: 'step', act: (demo) => demo.playback.step(1) },
  { keys: ['ArrowLeft', ','], does: 'keys-back', needs: 'step', act: (demo) => demo.playback.step(-1) },
  { keys: ['n'], does: 'keys-event', needs: 'step', act: (demo) => demo.playback.nextEvent() },
  { keys: ['0'], does: 'keys-start', needs: 'timeline', act: (demo) => demo.playback.seek(0) },
  { keys: ['e'], does: 'keys-end', needs: 'timeline', act: (demo) => demo.playback.seek(Infinity) },
  { keys: ['r'], does: 'bar-replay', needs: 'replay', act: (demo) => demo.playback.replay() },
  { keys: ['s'], does: 'menu-new-seed', needs: 'seed', act: (demo) => demo.newSeed() },
  { keys: ['+', '='], does: 'keys-faster', needs: 'speed', act: changeSpeed(1) },
  { keys: ['-'], does: 'keys-slower', needs: 'speed', act: changeSpeed(-1) },
  { keys: ['a'], does: 'keys-watch', needs: 'agent', act: nextAgent },
  { keys: ['t'], does: 'keys-reveal', needs: 'reveal', act: ({ store }) => store.setView({ reveal: !store.view.reveal }) },
  { keys: ['g'], does: 'keys-measure', needs: 'measure', act: nextMeasure },
  { keys: ['o'], does: 'menu-occupancy', needs: 'more', act: ({ store }) => store.setView({ occupancy: !store.view.occupancy }) },
  { keys: ['c'], does: 'keys-inspect', needs: 'grid', act: (demo) => demo.pictures.inspect() },
  { keys: ['Escape'], does: 'keys-close', needs: 'grid', act: ({ store }) => store.setView({ node: null }) },
  { keys: ['i'], does: 'keys-inside', needs: 'inside', act: (demo) => demo.sections.toggle('inside') },
  { keys: ['l'], does: 'section-lessons', needs: 'lessons', act: (demo) => demo.sections.toggle('lessons') },
  { keys: ['u'], does: 'keys-undo', needs: 'edit experiment', act: (demo) => demo.edits.undo() },
  { keys: ['f'], does: 'menu-fullscreen', needs: 'more', act: (demo) => demo.shell.toggleFullscreen() },
  { keys: ['?'], does: 'keys-list', needs: 'more', act: (demo) => demo.open('downloads') },
];

/** @type {(demo: Demo, shortcut: Shortcut) => boolean} */
export const isOffered = (demo, { needs }) => needs.split(' ').some((name) => demo.offers(name));

/** @type {Record<string, string>} */
const BY_PLACE = { Period: '.', Comma: ',' };

/** @param {KeyboardEvent} event A layout with no Latin letters is read by where its keys are. */
function keyOf({ key, code }) {
  if (key.length !== 1) return key;
  const isOtherScript = /(?!\p{Script=Latin})[\p{L}\p{M}]/u.test(key);
  return (isOtherScript ? (BY_PLACE[code] ?? code.replace(/^(Key|Digit)/, '')) : key).toLowerCase();
}

/**
 * Runs the shortcut for a key, unless the key means something where it was pressed.
 * @param {Demo} demo
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it did.
 */
export function handleKey(demo, event) {
  if (event.defaultPrevented || event.altKey || isForControl(event)) return false;
  let key = keyOf(event);
  if (event.ctrlKey || event.metaKey) key = key === 'z' && !event.shiftKey ? 'u' : '';
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (!shortcut || !isOffered(demo, shortcut) || (key === 'Escape' && demo.store.view.node === null)) return false;
  event.preventDefault();
  demo.shell.attempt(() => shortcut.act(demo));
  return true;
}

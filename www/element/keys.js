/** @import { Demo } from './demo.js' */
import { SPEEDS } from './view.js';

/**
 * @typedef {object} Shortcut
 * @property {string[]} keys As `KeyboardEvent.key` spells them, letters in lower case.
 * @property {string} does
 * @property {string} needs Controls or sections, one of which must be on offer.
 * @property {(demo: Demo) => unknown} act
 */

/** @type {(by: number) => Shortcut['act']} */
const changeSpeed =
  (by) =>
  ({ run }) =>
    run.look({ speed: Math.max(SPEEDS.least, Math.min(run.view.speed + by, SPEEDS.most)) });

/** @type {(name: string) => Shortcut['act']} */
const toggleSection =
  (name) =>
  ({ run }) =>
    run.look({ section: run.view.section === name ? '' : name });

/** @type {Shortcut['act']} */
const nextAgent = ({ run }) => {
  const { agents } = run.scenario;
  run.look({ watch: agents[(agents.indexOf(run.view.watch) + 1) % agents.length] });
};

// prettier-ignore
/** @type {Shortcut[]} */
export const SHORTCUTS = [
  { keys: [' ', 'k'], does: 'Play or pause', needs: 'play', act: (demo) => demo.playback.toggle() },
  { keys: ['ArrowRight', '.'], does: 'Step: a walk, or a line inside one', needs: 'step', act: (demo) => demo.playback.step(1) },
  { keys: ['ArrowLeft', ','], does: 'Step back', needs: 'step', act: (demo) => demo.playback.step(-1) },
  { keys: ['n'], does: 'Next event: a drop or a new plan', needs: 'step', act: (demo) => demo.playback.nextEvent() },
  { keys: ['0'], does: 'Go to the start', needs: 'timeline', act: (demo) => demo.playback.seek(0) },
  { keys: ['e'], does: 'Go to the end', needs: 'timeline', act: (demo) => demo.playback.seek(Infinity) },
  { keys: ['r'], does: 'Replay', needs: 'replay', act: (demo) => demo.playback.replay() },
  { keys: ['s'], does: 'New seed', needs: 'seed', act: (demo) => demo.newSeed() },
  { keys: ['+', '='], does: 'Faster', needs: 'speed', act: changeSpeed(1) },
  { keys: ['-'], does: 'Slower', needs: 'speed', act: changeSpeed(-1) },
  { keys: ['a'], does: 'Watch the next learner', needs: 'agent', act: nextAgent },
  { keys: ['t'], does: 'Reveal or hide the truth', needs: 'reveal', act: ({ run }) => run.look({ reveal: !run.view.reveal }) },
  { keys: ['g'], does: 'Reward or regret', needs: 'measure', act: ({ run }) => run.look({ measure: run.view.measure === 'reward' ? 'regret' : 'reward' }) },
  { keys: ['o'], does: 'Shade where the plan goes', needs: 'more', act: ({ run }) => run.look({ occupancy: !run.view.occupancy }) },
  { keys: ['c'], does: 'Inspect a state; then use the arrows', needs: 'grid', act: (demo) => demo.inspect() },
  { keys: ['Escape'], does: 'Close the inspector', needs: 'grid', act: ({ run }) => run.look({ node: null }) },
  { keys: ['i'], does: 'Step inside an episode', needs: 'inside', act: toggleSection('inside') },
  { keys: ['l'], does: 'Lessons', needs: 'lessons', act: toggleSection('lessons') },
  { keys: ['u'], does: 'Undo a change of scenario', needs: 'edit experiment', act: (demo) => demo.edits.undo() },
  { keys: ['f'], does: 'Fullscreen', needs: 'more', act: (demo) => demo.toggleFullscreen() },
  { keys: ['?'], does: 'This list', needs: 'more', act: (demo) => demo.open('downloads') },
];

/** @type {(demo: Demo, shortcut: Shortcut) => boolean} */
export const isOffered = (demo, { needs }) => needs.split(' ').some((name) => demo.offers(name));

/**
 * Runs the shortcut for a key, unless the key means something where it was pressed.
 * @param {Demo} demo
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it did.
 */
export function handleKey(demo, event) {
  if (event.defaultPrevented || event.altKey || isForControl(event)) return false;
  let key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.ctrlKey || event.metaKey) key = key === 'z' && !event.shiftKey ? 'u' : '';
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (!shortcut || !isOffered(demo, shortcut) || (key === 'Escape' && demo.run.view.node === null)) return false;
  event.preventDefault();
  demo.attempt(shortcut.act(demo));
  return true;
}

/**
 * Keeps the keys that are used inside from the host, which cannot see that a field has the focus, and
 * would turn a slide. The rest pass, so a presenter's remote still works.
 * @param {ShadowRoot} shadow
 */
export function keepKeys(shadow) {
  /** Some decks act on a key's release. @type {Set<string>} */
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
function isForControl(event) {
  const { key } = event;
  const [target] = /** @type {Partial<Element>[]} */ (event.composedPath());
  const isIn = (/** @type {string} */ selector) => Boolean(target?.closest?.(selector));
  return (
    isIn('dialog') ||
    (key === 'Escape' && isIn(':popover-open')) ||
    (key !== 'Tab' && isIn('textarea, input:is([type=text], [type=number], [type=search], :not([type]))')) ||
    (key === 'Enter' && isIn('a, button, select, summary')) ||
    (key === ' ' && isIn('button, input:not([type=range]), select, summary, .scroll')) ||
    (/^(Arrow|Page|Home|End)/.test(key) && isIn('input[type=range], input[type=radio], select, .scroll'))
  );
}

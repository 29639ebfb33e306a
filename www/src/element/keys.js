/** @import { App } from './app.js' */
import { SPEEDS } from './view.js';

/**
 * @typedef {object} Shortcut
 * @property {string[]} keys As `KeyboardEvent.key` spells them, letters in lower case.
 * @property {string} does
 * @property {string} needs The control or section that must be on offer.
 * @property {(app: App) => unknown} act
 */

/** @type {(by: number) => Shortcut['act']} */
const changeSpeed =
  (by) =>
  ({ player }) =>
    player.look({ speed: Math.max(SPEEDS.least, Math.min(player.view.speed + by, SPEEDS.most)) });

/** @type {(name: string) => Shortcut['act']} */
const toggleSection =
  (name) =>
  ({ player }) =>
    player.look({ section: player.view.section === name ? '' : name });

/** @type {Shortcut['act']} */
const nextAgent = ({ player }) => {
  const { agents } = player.scenario;
  player.look({ watch: agents[(agents.indexOf(player.view.watch) + 1) % agents.length] });
};

// prettier-ignore
/** @type {Shortcut[]} */
export const SHORTCUTS = [
  { keys: [' ', 'k'], does: 'Play or pause', needs: 'play', act: (app) => app.transport.toggle() },
  { keys: ['ArrowRight', '.'], does: 'Step: an episode, or a line inside one', needs: 'step', act: (app) => app.transport.step(1) },
  { keys: ['ArrowLeft', ','], does: 'Step back', needs: 'step', act: (app) => app.transport.step(-1) },
  { keys: ['n'], does: 'Next event: a drop or a new policy', needs: 'step', act: (app) => app.transport.nextEvent() },
  { keys: ['0'], does: 'Go to the start', needs: 'timeline', act: (app) => app.transport.seek(0) },
  { keys: ['e'], does: 'Go to the end', needs: 'timeline', act: (app) => app.transport.seek(Infinity) },
  { keys: ['r'], does: 'Replay', needs: 'replay', act: (app) => app.transport.replay() },
  { keys: ['s'], does: 'New seed', needs: 'seed', act: (app) => app.newSeed() },
  { keys: ['+', '='], does: 'Faster', needs: 'speed', act: changeSpeed(1) },
  { keys: ['-'], does: 'Slower', needs: 'speed', act: changeSpeed(-1) },
  { keys: ['a'], does: 'Watch the next agent', needs: 'agent', act: nextAgent },
  { keys: ['t'], does: 'Reveal or hide the truth', needs: 'reveal', act: ({ player }) => player.look({ reveal: !player.view.reveal }) },
  { keys: ['g'], does: 'Reward or regret', needs: 'measure', act: ({ player }) => player.look({ measure: player.view.measure === 'reward' ? 'regret' : 'reward' }) },
  { keys: ['o'], does: 'Shade where the policy goes', needs: 'more', act: ({ player }) => player.look({ occupancy: !player.view.occupancy }) },
  { keys: ['c'], does: 'Inspect a state; then use the arrows', needs: 'grid', act: (app) => app.inspect() },
  { keys: ['Escape'], does: 'Close the inspector', needs: 'grid', act: ({ player }) => player.look({ node: null }) },
  { keys: ['i'], does: 'Step inside an episode', needs: 'inside', act: toggleSection('inside') },
  { keys: ['l'], does: 'Lessons', needs: 'lessons', act: toggleSection('lessons') },
  { keys: ['u'], does: 'Undo a change of scenario', needs: 'experiment', act: (app) => app.workbench.undo() },
  { keys: ['f'], does: 'Fullscreen', needs: 'more', act: (app) => app.toggleFullscreen() },
  { keys: ['?'], does: 'This list', needs: 'more', act: (app) => app.open('more') },
];

/**
 * Runs the shortcut for a key, unless the key means something where it was pressed.
 * @param {App} app
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it did.
 */
export function handleKey(app, event) {
  const [target] = event.composedPath();
  if (event.defaultPrevented || event.altKey || !(target instanceof Element)) return false;
  let key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.ctrlKey || event.metaKey) key = key === 'z' && !event.shiftKey ? 'u' : '';
  const isTaken =
    target.closest('dialog, textarea, input[type=text]') ||
    (key === ' ' && target.closest('button, input:not([type=range]), select, summary, .scroll')) ||
    (key.startsWith('Arrow') && target.closest('input[type=range], input[type=radio], select, .scroll')) ||
    (key === 'Escape' && app.player.view.node === null);
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (isTaken || !shortcut || !app.offers(shortcut.needs)) return false;
  event.preventDefault();
  app.attempt(shortcut.act(app));
  return true;
}

// Each chapter's figure, by the chapter's anchor. All but the study come from their folders in the crate.

/** @import { Key } from '../../build/shapes.js' */
import game from '../../src/article/game/chapters.json';
import plans from '../../src/article/plans/chapters.json';
import promise from '../../src/article/promise/chapters.json';
import race from '../../src/article/race/chapters.json';
import rulingOut from '../../src/article/ruling_out/chapters.json';
import stall from '../../src/article/stall/chapters.json';

/**
 * @typedef {{ kind: 'slider', dial: string, label: string, unit?: string, isLog?: boolean }} Slider
 * @typedef {{ kind: 'choice' | 'switches', dial: string, label: string, options: string[] }} Options
 *   The dial is the place of the one option that is chosen, or has a bit for each that is on.
 * @typedef {{ kind: 'sweep' | 'reseed', dial: string, label: string }} Turn
 *   A button that runs a dial up to its most, or draws it afresh, as is also done for each reader.
 * @typedef {{ kind: 'button', key: Key, label: string } | { kind: 'bets', label: string, options: string[] }} Press
 * @typedef {Slider | Options | Turn | Press} Control
 */

/**
 * @typedef {object} Part One picture.
 * @property {string} label For those who cannot see it.
 * @property {number} height In pixels. figure.css sets another where there is room.
 * @property {string} [heading]
 * @property {'tap' | 'drag'} [touch]
 * @property {Key[]} [keys] Those that it takes. The rest still scroll the page.
 * @property {Control[]} [controls]
 */

/**
 * @typedef {object} Chapter
 * @property {string} title
 * @property {Part[]} parts
 * @property {Control[]} [controls]
 * @property {boolean} [hasFormula]
 * @property {'studyFigure'} [extra] For a figure that runs itself: which of the extras makes it.
 */

export const CHAPTERS = /** @type {Record<string, Chapter>} */ ({
  ...game,
  ...plans,
  ...promise,
  ...rulingOut,
  ...race,
  ...stall,
  'the-study': { title: 'The paper’s study, rerun in your browser', parts: [], extra: 'studyFigure' },
});

// Each chapter's figure, by the chapter's anchor. The build collects them from the figures' folders in src/article.

/** @import { Key } from '../../build/shapes.js' */
/** @import { MessageId, SimpleId } from '../types/internal.js' */
import chapters from '../../build/chapters.json';

/**
 * @typedef {{ kind: 'slider', dial: string, label: SimpleId, isPercent?: boolean, isLog?: boolean }} Slider
 * @typedef {{ label: SimpleId, options: SimpleId[], optionsIn?: Record<string, SimpleId[]> }} Chips A preset may rename them.
 * @typedef {Chips & { kind: 'choice' | 'switches', dial: string }} Options
 *   The dial is the index of the one option that is chosen, or has a bit for each that is on.
 * @typedef {Chips & { kind: 'preset', presets: string[] }} Presets The first is the figure's usual one.
 * @typedef {{ kind: 'sweep' | 'reseed', dial: string, label: SimpleId }} Turn
 *   A button that steps a dial up to its maximum, or randomises it. A `reseed` dial is also randomised on load.
 * @typedef {{ kind: 'button', key: Key, label: SimpleId, isPlain?: boolean } | (Chips & { kind: 'bets' })} Press
 * @typedef {number | 'sentence'} Reveal A part, or the sentence, to bring into view after a tap.
 * @typedef {(Slider | Options | Presets | Turn | Press) & { reveals?: Reveal }} Control
 */

/**
 * @typedef {object} Part One picture.
 * @property {MessageId} label For screen readers.
 * @property {Record<string, SimpleId>} [variables] The label's, each another message.
 * @property {number} height In pixels. figure.css sets another where there is room.
 * @property {SimpleId} [heading]
 * @property {'tap' | 'drag'} [touch]
 * @property {Reveal} [reveals]
 * @property {Key[]} [keys] The keys that the part handles. Others still scroll the page.
 * @property {Control[]} [controls]
 */

/**
 * @typedef {object} Chapter
 * @property {SimpleId} title
 * @property {Part[]} parts
 * @property {Control[]} [controls]
 * @property {boolean} [hasFormula]
 * @property {boolean} [hasCode] The algorithm's lines stand before its pictures.
 * @property {boolean} [isStudy] It has the verdicts above it, and can be run again.
 */

export const CHAPTERS = /** @type {Record<string, Chapter>} */ (chapters);

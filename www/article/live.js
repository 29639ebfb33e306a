/** @import { FigureText } from '../../build/shapes.js' */
/** @import { Chapter, Guest, Part } from './chapters.js' */
import { Palette } from '../element/palette.js';
import { breathe } from '../engine/calls.js';
import { isLoaded, loadWasm } from '../engine/load.js';
import { Figure } from '../engine/wasm.js';
import { Drawing } from '../ui/canvas.js';
import { fill, h, prefersStillness } from '../ui/dom.js';
import { Emitter } from '../ui/emitter.js';
import { renderFormula } from '../ui/mathml.js';
import { renderTable } from '../ui/table.js';

/** A frame computes for this long at most, which leaves it time to scroll and paint. */
const WORK_MILLISECONDS = 8;
/** @type {Record<string, string>} */
const KEYS = { ArrowUp: 'up', ArrowRight: 'right', ArrowDown: 'down', ArrowLeft: 'left', Enter: 'enter', ' ': 'enter' };

/**
 * @typedef {object} Setting
 * @property {string} name
 * @property {string} state
 * @property {Chapter} chapter
 * @property {HTMLElement} host
 * @property {AbortSignal} signal Ends the figure.
 * @property {(error: unknown) => void} report
 */

/**
 * A figure at work: it passes the reader's input to the wasm, and shows what comes back.
 * `change` follows new dials, `input` precedes any input, and `rest` follows the end of a motion.
 * @extends {Emitter<'change' | 'input' | 'rest'>}
 */
export class Live extends Emitter {
  element;
  #setting;
  /** @type {Figure | undefined} */
  #figure;
  /** @type {Guest | undefined} */
  #guest;
  /** @type {FigureText | undefined} */
  #text;
  /** @type {Drawing[]} */
  #drawings = [];
  #frames;
  #sentence = h('p', { class: 'figure-sentence', role: 'status' });
  #formula = h('p', { class: 'figure-formula' });
  #table = h('div');
  #hasStarted = false;
  #isVisible = false;
  #frame = 0;
  #changedAt = -Infinity;
  /** The pictures that are out of date. @type {Set<number>} */
  #stale = new Set();

  /** @param {Setting} setting */
  constructor(setting) {
    super();
    this.#setting = setting;
    const { parts, controls, hasFormula, guest } = setting.chapter;
    this.#frames = parts.map(() => h('div', { class: 'figure-frame' }));
    const boxes = parts.map(({ heading, keys, controls }, part) =>
      h(
        'div',
        // Safari does not focus a button that is clicked, and the keys need focus to be in the part.
        {
          class: 'figure-part',
          onclick: ({ detail }) => detail && keys && this.#drawings[part]?.canvas.focus({ preventScroll: true }),
        },
        heading && h('p', { class: 'figure-label' }, heading),
        this.#frames[part],
        controls && h('div', { class: 'figure-controls' }, controls(this)),
      ),
    );
    this.element = h(
      'div',
      {},
      !guest && [
        h('div', { class: 'figure-parts', onkeydown: (event) => this.#steer(event) }, boxes),
        hasFormula && this.#formula,
        controls && h('div', { class: 'figure-controls' }, controls(this)),
        this.#sentence,
        h('details', {}, h('summary', {}, 'The picture as a table'), this.#table),
      ],
    );
    setting.signal.addEventListener('abort', () => {
      this.setVisible(false);
      this.#figure?.free();
      this.#figure = undefined;
    });
    // A guest's height is not known until it is made, so it cannot wait to be neared.
    if (guest) this.start();
  }

  async start() {
    try {
      await loadWasm();
      await breathe();
      await this.#begin();
    } catch (error) {
      this.#setting.report(error);
    }
  }

  async #begin() {
    const { name, state, chapter, host, signal, report } = this.#setting;
    if (this.#hasStarted || signal.aborted) return;
    this.#hasStarted = true;
    const palette = new Palette();
    this.element.after(palette.element);
    if (chapter.guest) {
      const guest = await chapter.guest({ host, palette, signal });
      this.element.append(guest.element);
      return (this.#guest = guest).setVisible(this.#isVisible);
    }
    const figure = (this.#figure = new Figure(name));
    this.#drawings = chapter.parts.map((part, index) => this.#draw(part, index, palette));
    for (const [dial, value] of [...Object.entries(chapter.fresh?.() ?? {}), ...new URLSearchParams(state)]) {
      try {
        figure.turn(dial, value === '' ? NaN : Number(value));
      } catch (error) {
        report(error);
      }
    }
    this.#changed();
  }

  /**
   * @param {Part} part
   * @param {number} index
   * @param {Palette} palette
   */
  #draw({ label, touch }, index, palette) {
    const drawing = new Drawing(label, palette, () => this.#redraw([index]));
    const { canvas } = drawing;
    /** @param {MouseEvent} event */
    const point = (event) => {
      const [{ size }, [x, y]] = [drawing, drawing.pointOf(event)];
      if (size && touch) this.#input((figure) => figure.touch(index, ...size, x, y));
      else if (size) drawing.tip(this.#figure?.values(...size, x) ?? null, y);
    };
    canvas.addEventListener('click', point);
    canvas.addEventListener('pointermove', (event) => (!touch || (touch === 'drag' && event.buttons)) && point(event));
    canvas.classList.toggle('pointing', Boolean(touch));
    if (!touch) canvas.removeAttribute('tabindex');
    this.#frames[index].append(drawing.element);
    drawing.watch(this.#setting.signal);
    return drawing;
  }

  /** @param {KeyboardEvent} event The arrows work anywhere in the part that takes them. */
  #steer(event) {
    const [key, target] = [KEYS[event.key], /** @type {Element} */ (event.target)];
    const part = this.#frames.findIndex((frame) => frame.parentElement?.contains(target));
    if (!key || event.altKey || event.metaKey || !this.#setting.chapter.parts[part]?.keys?.includes(key)) return;
    if (key === 'enter' && target.localName !== 'canvas') return;
    event.preventDefault();
    this.press(key);
  }

  /** @param {string} name */
  dial(name) {
    return this.#text?.dials.find((dial) => dial.name === name);
  }

  /** @param {boolean} [isForOthers] Leaves out what each reader should draw afresh. */
  state(isForOthers) {
    const fresh = (isForOthers && this.#text && this.#setting.chapter.fresh?.()) || {};
    const dials = this.#text?.dials.filter(({ name }) => !(name in fresh));
    return dials?.map(({ name, value }) => `${name}=${value}`).join('&') ?? this.#setting.state;
  }

  /**
   * @param {string} name
   * @param {number} value
   */
  turn(name, value) {
    this.#input((figure) => figure.turn(name, value));
  }

  /** @param {string} key */
  press(key) {
    this.#input((figure) => figure.press(key));
  }

  /** @param {(figure: Figure) => void} act */
  #input(act) {
    if (!this.#figure) return;
    this.emit('input');
    act(this.#figure);
    this.#changedAt = performance.now();
    this.#changed();
  }

  #changed() {
    this.#text = this.#figure?.text();
    this.emit('change');
    this.#sentence.ariaBusy = 'true';
    this.#redraw(this.#drawings.keys());
  }

  /** @param {boolean} isVisible */
  setVisible(isVisible) {
    this.#isVisible = isVisible;
    this.#guest?.setVisible(isVisible);
    this.#redraw([]);
  }

  get isVisible() {
    return this.#isVisible;
  }

  /** Whether the last input set something moving. */
  get hasMoved() {
    return Boolean(this.#text?.motion);
  }

  measure() {
    for (const drawing of this.#drawings) drawing.measure();
  }

  /** Completes the figure at once, wherever it is, for printing. */
  finish() {
    if (!isLoaded()) return;
    this.#begin().catch(this.#setting.report);
    this.#figure?.work(Infinity);
    this.measure();
    for (const part of this.#drawings.keys()) this.#paint(part, Infinity);
    this.#write();
  }

  /** @param {Iterable<number>} parts */
  #redraw(parts) {
    for (const part of parts) this.#stale.add(part);
    cancelAnimationFrame(this.#frame);
    if (this.#isVisible && this.#stale.size) this.#frame = requestAnimationFrame(() => this.#advance());
  }

  #advance() {
    if (!this.#figure) return;
    const began = performance.now();
    const seconds = prefersStillness() ? Infinity : (began - this.#changedAt) / 1000;
    const isWorking = this.#figure.work(WORK_MILLISECONDS);
    // The browser has yet to rasterise what is painted here, so a slow picture gets a frame alone.
    for (const part of this.#stale) {
      this.#stale.delete(part);
      this.#paint(part, seconds);
      if (isWorking || performance.now() - began > WORK_MILLISECONDS / 2) break;
    }
    this.#write();
    const isMoving = seconds < (this.#text?.motion ?? 0);
    this.#redraw(isWorking || isMoving ? this.#drawings.keys() : []);
    if (this.#stale.size) return;
    this.#sentence.ariaBusy = 'false';
    this.emit('rest');
  }

  /**
   * @param {number} part
   * @param {number} seconds
   */
  #paint(part, seconds) {
    const drawing = this.#drawings[part];
    if (drawing.size) drawing.show(this.#figure?.picture(part, ...drawing.size, seconds));
  }

  #write() {
    if (!this.#figure) return;
    const { sentence, formula, table } = this.#figure.text();
    const [headline, ...rest] = sentence.split(/(?<=[.!]) /);
    if (this.#sentence.textContent.trim() !== sentence)
      fill(this.#sentence, h('strong', {}, headline), ` ${rest.join(' ')}`);
    if (formula) fill(this.#formula, renderFormula(formula));
    fill(this.#table, renderTable(table));
  }
}

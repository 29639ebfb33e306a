/** @import { FigureText, Key } from '../../build/shapes.js' */
/** @import { Shell } from '../base/shell.js' */
/** @import { Control, Part, Reveal } from './chapters.js' */
import { yieldToPage } from '../engine/calls.js';
import { loadWasm } from '../engine/load.js';
import { Figure, freshSeed, hasStarted, whenStarted } from '../engine/wasm.js';
import { Drawing } from '../ui/canvas.js';
import { fill, fillWithBold, h, prefersStillness, sentenceParts, setAttributes, setText } from '../ui/dom.js';
import { renderFormula } from '../ui/mathml.js';
import { codeLines } from '../ui/pseudocode.js';
import { onChange, reactive, track, until } from '../ui/reactive.js';
import { renderTable } from '../ui/table.js';
import { CHAPTERS } from './chapters.js';
import { renderControl } from './controls.js';
import { RerunChoices, studyAround } from './study.js';

/** A frame computes for this long at most, which leaves it time to scroll and paint. */
const WORK_MILLISECONDS = 8;
/** How long the last frame of an animation is held. */
const REST_MILLISECONDS = 450;
/** @type {Record<string, Key>} */
const KEYS = { ArrowUp: 'up', ArrowRight: 'right', ArrowDown: 'down', ArrowLeft: 'left', Enter: 'enter', ' ': 'enter' };

/**
 * @typedef {object} Setting
 * @property {string} name
 * @property {string} state
 * @property {Shell} shell
 * @property {AbortSignal} signal Ends the figure.
 */

/** A figure at work: it passes the reader's input to the wasm, and shows what comes back. The fields are reactive. */
export class Live {
  element;
  /** Its dials and words as of the last input. @type {FigureText | undefined} */
  text = undefined;
  /** Its sentence as last drawn. @type {FigureText['sentence'] | undefined} */
  sentence = undefined;
  /** The preset that was asked for, if any. @type {string | undefined} */
  preset = undefined;
  #setting;
  #chapter;
  /** @type {Figure | undefined} */
  #figure;
  /** @type {Drawing[]} */
  #drawings = [];
  #frames;
  #sentence = h('p', { class: 'figure-sentence', role: 'status' });
  #formula = h('p', { class: 'figure-formula' });
  #table = h('div');
  #aside = h('p', { class: 'unseen', role: 'status' });
  /** @type {RerunChoices | undefined} */
  #rerun;
  #hasStarted = false;
  #cancelFrame = () => {};
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #changedAt = -Infinity;
  /** The pictures that are out of date. @type {Set<number>} */
  #stale = new Set();

  /** @param {Setting} setting */
  constructor(setting) {
    const { name, state, shell, signal } = (this.#setting = setting);
    const { parts, controls, hasCode, hasFormula, isStudy } = (this.#chapter = CHAPTERS[name]);
    this.preset = new URLSearchParams(state).get('preset') ?? shell.attributes.preset ?? undefined;
    reactive(this);
    fillWithBold(this.#sentence, 'strong', () => sentenceParts(this.sentence));
    this.#frames = parts.map(({ height }) => {
      const frame = h('div', { class: 'figure-frame' });
      frame.style.setProperty('--_least', `${height}px`);
      return frame;
    });
    const boxes = parts.map(({ heading, keys, controls }, part) =>
      h(
        'div',
        // Safari does not focus a button that is clicked, and the keys need focus to be in the part.
        {
          class: 'figure-part',
          onclick: ({ detail }) => detail && keys && this.#drawings[part]?.canvas.focus({ preventScroll: true }),
        },
        heading && h('p', { class: 'figure-label' }, shell.label(heading)),
        this.#frames[part],
        this.#controls(controls),
      ),
    );
    const code =
      hasCode &&
      h(
        'div',
        { class: 'figure-code' },
        codeLines(() => this.text?.code),
      );
    const body = h(
      'div',
      { class: 'figure-body', onfocusin: () => this.#start(), onkeydown: (event) => this.#steer(event) },
      h('div', { class: 'figure-parts', 'data-parts': parts.length }, code, boxes),
      hasFormula && this.#formula,
      this.#controls(controls),
      this.#sentence,
      this.#aside,
      h('details', {}, h('summary', {}, shell.label('figure-as-table')), this.#table),
      shell.languageNote(),
    );
    this.#rerun = isStudy ? new RerunChoices(state) : undefined;
    this.element = this.#rerun ? studyAround(body, setting, this.#rerun) : body;
    signal.addEventListener('abort', () => {
      this.#figure?.free();
      this.#figure = undefined;
    });
    shell.onPrint = () => this.#finish();
    // Preloaded, as printing cannot wait for a download. A failure is reported when the figure nears the viewport.
    whenStarted('player')
      .then(() => loadWasm('figures'))
      .catch(() => {});
    onChange(
      () => shell.isVisible && shell.window,
      () => this.#redraw([]),
    );
    onChange(
      () => shell.words,
      () => {
        this.#figure?.reword(shell.words.phrasebook);
        this.#changed();
      },
    );
    track(() => {
      if (!shell.window) return undefined;
      /** @type {IntersectionObserverCallback} */
      const near = (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#start();
      const observer = new shell.window.IntersectionObserver(near, { rootMargin: '50%' });
      observer.observe(shell.host);
      return () => observer.disconnect();
    });
  }

  get shell() {
    return this.#setting.shell;
  }

  /** @param {Control[] | undefined} controls */
  #controls(controls) {
    const all = controls?.flatMap((control) => renderControl(this, control));
    return all && h('div', { class: 'figure-controls' }, all);
  }

  /** The dials that are drawn anew for each reader. */
  #reseeded() {
    const controls = [this.#chapter, ...this.#chapter.parts].flatMap((owner) => owner.controls ?? []);
    return controls.flatMap((control) => (control.kind === 'reseed' ? [control.dial] : []));
  }

  #start() {
    this.shell.attempt(async () => {
      await Promise.all([loadWasm('figures'), this.shell.language.settle()]).then(yieldToPage);
      this.#begin();
    });
  }

  #begin() {
    const [{ state, signal }, chapter] = [this.#setting, this.#chapter];
    if (this.#hasStarted || signal.aborted) return;
    this.#hasStarted = true;
    this.#drawings = until(signal, () => chapter.parts.map((part, index) => this.#draw(part, index)));
    this.#open(state);
  }

  /** Opens the figure. Errors in the state or the preset are reported and skipped. @param {string} state */
  #open(state) {
    const { name, shell } = this.#setting;
    this.#figure?.free();
    try {
      this.#figure = new Figure(name, this.preset || undefined, shell.words.phrasebook);
    } catch (error) {
      shell.report(error);
      [this.#figure, this.preset] = [new Figure(name, undefined, shell.words.phrasebook), undefined];
    }
    const figure = this.#figure;
    for (const dial of this.#reseeded()) shell.attempt(() => figure.turn(dial, freshSeed()));
    const settings = new URLSearchParams(state);
    const isDial = (/** @type {string} */ name) => !['preset', 'played'].includes(name) && !this.#rerun?.takes(name);
    for (const [dial, value] of settings)
      if (isDial(dial)) shell.attempt(() => figure.turn(dial, value === '' ? NaN : Number(value)));
    if (settings.has('played')) shell.attempt(() => figure.replay(settings.get('played') ?? ''));
    this.#changed();
  }

  /** @param {string} preset */
  choosePreset(preset) {
    this.preset = preset;
    if (this.#figure) this.#open(this.state());
  }

  /**
   * @param {Part} part
   * @param {number} index
   */
  #draw({ label, variables = {}, touch, keys, reveals }, index) {
    const { shell } = this;
    const said = () => Object.fromEntries(Object.entries(variables).map(([name, id]) => [name, shell.say(id)]));
    const drawing = new Drawing(
      () => shell.say(/** @type {any} */ (label), said()),
      shell,
      () => this.#redraw([index]),
    );
    const { canvas } = drawing;
    /** @param {MouseEvent} event */
    const point = (event) => {
      const [{ size }, [x, y]] = [drawing, drawing.pointOf(event)];
      if (size && touch) this.#input((figure) => figure.touch(index, ...size, x, y));
      else if (size) drawing.tip(this.#figure?.values(index, ...size, x, y) ?? null, y);
    };
    canvas.addEventListener('click', (event) => (point(event), this.reveal(reveals)));
    canvas.addEventListener('pointermove', (event) => {
      // A finger that moves is scrolling the page.
      if (event.pointerType !== 'touch' && (!touch || (touch === 'drag' && event.buttons))) point(event);
    });
    canvas.classList.toggle('pointing', Boolean(touch));
    setAttributes(canvas, { tabindex: (touch || keys) && 0 });
    this.#frames[index].append(drawing.element);
    return drawing;
  }

  /** @param {KeyboardEvent} event The arrows work anywhere in the part that takes them. */
  #steer(event) {
    const [key, target] = [KEYS[event.key], /** @type {Element} */ (event.target)];
    const part = this.#frames.findIndex((frame) => frame.parentElement?.contains(target));
    if (!key || event.altKey || event.metaKey || !this.#chapter.parts[part]?.keys?.includes(key)) return;
    if (key === 'enter' && target.localName !== 'canvas') return;
    event.preventDefault();
    this.press(key);
  }

  /** @param {string} name */
  dial(name) {
    return this.text?.dials.find((dial) => dial.name === name);
  }

  /** Whether this is an unplayed game with a random seed, so that a shared link can leave the seed out. */
  get isFresh() {
    const given = new URLSearchParams(this.#setting.state);
    const isDrawn = (/** @type {string} */ name) => given.get(name) !== String(this.dial(name)?.value);
    return !this.text?.played && this.#reseeded().some(isDrawn);
  }

  /** @param {boolean} [isForOthers] Leaves out what each reader should draw afresh. */
  state(isForOthers) {
    if (!this.text) return this.#rerun?.state() ?? this.#setting.state;
    const left = isForOthers && this.isFresh ? this.#reseeded() : [];
    const dials = this.text.dials.filter(({ name }) => !left.includes(name));
    const { played } = this.text;
    return [
      this.preset !== undefined && `preset=${this.preset}`,
      ...dials.map(({ name, value }) => `${name}=${value}`),
      played && `played=${played}`,
      this.#rerun?.state(),
    ]
      .filter(Boolean)
      .join('&');
  }

  /** For each picture on screen, a function that draws it for a file. */
  pictures() {
    return this.#drawings.flatMap(({ size }, part) => {
      if (!size) return [];
      const { heading } = this.#chapter.parts[part];
      return () => /** @type {Figure} */ (this.#figure).file(part, ...size, heading ? this.shell.say(heading) : '');
    });
  }

  /** Scrolls a part or the sentence into view, if the pictures are stacked. @param {Reveal} [what] */
  reveal(what) {
    const target = what === 'sentence' ? this.#sentence : what !== undefined && this.#frames[what].parentElement;
    const [first, last] = [this.#frames[0], this.#frames[this.#frames.length - 1]];
    if (target && last.offsetTop > first.offsetTop + first.offsetHeight)
      target.scrollIntoView({ block: 'nearest', behavior: prefersStillness() ? 'instant' : 'smooth' });
  }

  /**
   * @param {string} name
   * @param {number} value
   */
  turn(name, value) {
    this.#input((figure) => figure.turn(name, value));
  }

  /** Whether a key would do anything now. @param {Key} key */
  takes(key) {
    return !this.text || Boolean(this.#figure?.takes(key));
  }

  /** @param {Key} key */
  press(key) {
    this.#input((figure) => figure.press(key));
  }

  /**
   * Acts after a while, unless the reader acts first.
   * @param {() => void} act
   * @param {number} milliseconds
   */
  later(act, milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.shell.isVisible && act(), milliseconds);
  }

  /** @param {(figure: Figure) => void} act */
  #input(act) {
    if (!this.#figure) return;
    clearTimeout(this.#timer);
    act(this.#figure);
    this.#changedAt = performance.now();
    this.#changed();
  }

  #changed() {
    this.text = this.#figure?.text();
    setAttributes(this.#sentence, { 'aria-busy': true });
    this.#redraw(this.#drawings.keys());
  }

  /** Completes the figure at once, wherever it is, for printing. */
  #finish() {
    if (!hasStarted('figures')) return;
    this.shell.attempt(() => this.#begin());
    this.#figure?.work(Infinity);
    for (const drawing of this.#drawings) drawing.measure();
    for (const part of this.#drawings.keys()) this.#paint(part, Infinity);
    this.#write();
  }

  /** @param {Iterable<number>} parts */
  #redraw(parts) {
    for (const part of parts) this.#stale.add(part);
    const { window: view, isVisible } = this.shell;
    this.#cancelFrame();
    if (!view || !isVisible || !this.#stale.size) return;
    const request = view.requestAnimationFrame(() => this.#advance());
    this.#cancelFrame = () => view.cancelAnimationFrame(request);
  }

  #advance() {
    if (!this.#figure) return;
    const began = performance.now();
    const seconds = prefersStillness() ? Infinity : (began - this.#changedAt) / 1000;
    const isWorking = this.#figure?.work(WORK_MILLISECONDS);
    // The browser has yet to rasterise what is painted here, so a slow picture gets a frame alone.
    for (const part of this.#stale) {
      this.#stale.delete(part);
      this.#paint(part, seconds);
      if (isWorking || performance.now() - began > WORK_MILLISECONDS / 2) break;
    }
    this.#write();
    const isMoving = seconds < (this.text?.motion ?? 0);
    this.#redraw(isWorking || isMoving ? this.#drawings.keys() : []);
    if (this.#stale.size) return;
    setAttributes(this.#sentence, { 'aria-busy': false });
    if (this.text?.motion) this.later(() => this.press('rest'), REST_MILLISECONDS);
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
    const { sentence, aside, formula, table } = this.#figure.text();
    setText(this.#aside, aside);
    this.sentence = sentence;
    if (formula) fill(this.#formula, renderFormula(formula));
    fill(this.#table, aside && h('p', { 'aria-hidden': true }, aside), renderTable(table));
  }
}

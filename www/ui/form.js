// Form controls. They check nothing: whatever is typed goes to the scenario's one validator.

/** @import { Child } from './dom.js' */
import { isDropped, messageOf } from '../engine/errors.js';
import { checkbox, h, setOptions, setText } from './dom.js';

/**
 * Reads a typed number, with a decimal point or comma. Other text is returned for the validator
 * to refuse by name.
 * @param {string} typed
 * @param {boolean} isWhole Then `3,000` can only be three thousand.
 * @returns {any}
 */
export function parseNumber(typed, isWhole = false) {
  const text = typed.trim().replace('−', '-');
  if (isWhole && /^[1-9]\d{0,2}([,.\s]\d{3})+$/.test(text)) return Number(text.replace(/\D/g, ''));
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(`${text} could mean two numbers: write ${text.replace(',', '')} or ${text.replace(',', '.')}`);
  }
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : text;
}

/** A line for the reason that something was refused. */
export function problemLine() {
  const element = h('p', { class: 'warning problem', role: 'alert' });
  return {
    element,
    /**
     * @param {() => unknown} work
     * @returns {Promise<boolean>} Whether it worked.
     */
    async attempt(work) {
      try {
        await work();
        setText(element, '');
        return true;
      } catch (error) {
        if (!isDropped(error)) setText(element, messageOf(error));
        return false;
      }
    },
  };
}

/**
 * @template T
 * @typedef {object} Binding
 * @property {() => T} get
 * @property {(value: T, gesture?: unknown) => unknown} set
 */

/** Controls that show some values, and write them back. A refusal appears beside its control. */
export class Form {
  #problem = problemLine();
  /** @type {(() => void)[]} */
  #refreshers = [];
  /** @type {string[]} */
  #labels = [];

  refresh() {
    for (const refresh of this.#refreshers) refresh();
  }

  /** @param {() => void} refresh */
  follow(refresh) {
    this.#refreshers.push(refresh);
    refresh();
  }

  /**
   * @param {HTMLElement} control
   * @param {() => unknown} work
   */
  async attempt(control, work) {
    const hasWorked = await this.#problem.attempt(work);
    if (!hasWorked) this.#relabel(control);
    if (!hasWorked) control.closest('.row, fieldset')?.insertAdjacentElement('beforeend', this.#problem.element);
    if (control.matches('[type=text]')) control.ariaInvalid = String(!hasWorked);
    else if (!hasWorked) this.refresh();
  }

  /** @param {HTMLElement} control The validator names a field by its path, and the reader knows it by its label. */
  #relabel(control) {
    const line = this.#problem.element;
    const [, name, cause] = line.textContent.match(/^(?:[\w[\]]+\.)*([a-z_\d[\]]+)(: .*)/s) ?? [];
    // One field can make another wrong, as more theories do their gap.
    const label =
      this.#labels.find((label) => label.toLowerCase() === name) ??
      control.ariaLabel ??
      control.closest('label')?.textContent;
    if (cause && label) setText(line, label.replace(', slider', '') + cause);
  }

  /**
   * @param {string} label
   * @param {Binding<any>} binding
   * @param {{ whole?: boolean, blank?: string, digits?: number }} [options] `blank` says what no value means.
   */
  input(label, { get, set }, { whole = false, blank, digits = 15 } = {}) {
    this.#labels.push(label);
    const input = h('input', { type: 'text', 'aria-label': label, placeholder: blank, autocomplete: 'off' });
    input.addEventListener('change', () => {
      this.attempt(input, () =>
        set(blank !== undefined && !input.value.trim() ? null : parseNumber(input.value, whole)),
      );
    });
    this.follow(() => {
      const value = get();
      input.value =
        typeof value === 'number' && !whole ? String(Number(value.toPrecision(digits))) : String(value ?? '');
      input.ariaInvalid = 'false';
    });
    return input;
  }

  /** @param {Parameters<Form['input']>} args */
  number(...args) {
    return labelled(args[0], this.input(...args));
  }

  /**
   * @param {string} label
   * @param {Binding<number>} binding
   * @param {[min: number, max: number, step: number]} range
   */
  slider(label, { get, set }, [min, max, step]) {
    const input = h('input', { type: 'range', 'aria-label': `${label}, slider`, min, max, step });
    let gesture = {};
    input.addEventListener('input', () => this.attempt(input, () => set(input.valueAsNumber, gesture)));
    input.addEventListener('change', () => (gesture = {}));
    this.follow(() => input.matches(':active') || (input.valueAsNumber = get()));
    return input;
  }

  /**
   * @param {string} label
   * @param {[value: string, text: string][]} options
   * @param {Binding<string>} binding
   */
  choice(label, options, { get, set }) {
    const select = h('select', { 'aria-label': label });
    setOptions(select, options);
    select.addEventListener('change', () => this.attempt(select, () => set(select.value)));
    this.follow(() => (select.value = get()));
    return labelled(label, select);
  }

  /**
   * @param {string} text
   * @param {Binding<boolean>} binding
   */
  flag(text, { get, set }) {
    const { input, label } = checkbox(text, (checked) => this.attempt(input, () => set(checked)));
    this.follow(() => (input.checked = get()));
    return label;
  }
}

/**
 * @param {string} text
 * @param {HTMLElement} control
 */
export function labelled(text, control) {
  return h('label', { class: 'field' }, h('span', {}, text), control);
}

/** @param {...(Child | Child[])} children */
export function row(...children) {
  return h('div', { class: 'row' }, ...children);
}

/**
 * @param {string} legend
 * @param {...(Child | Child[])} children
 */
export function group(legend, ...children) {
  return h('fieldset', {}, h('legend', {}, legend), ...children);
}

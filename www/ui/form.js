// Form controls. They check nothing: whatever is typed goes to the scenario's one validator.

/** @import { Child } from './dom.js' */
/** @import { Binding } from './bind.js' */
import { isAbort, messageOf, refusalOf } from '../engine/errors.js';
import { WordedError, english } from '../engine/words.js';
import { bind, checkbox, select } from './bind.js';
import { fill, h, setAttributes, setText } from './dom.js';
import { computed, until, watch } from './reactive.js';
import { inPlainWords } from './refusals.js';

/**
 * Reads a typed number, with a decimal point or comma. Other text is returned for the validator
 * to refuse by name.
 * @param {string} typed
 * @param {boolean} isWhole If true, `3,000` can only be three thousand.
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

/** A line for the reason that something was refused. Only a worded error is translated. */
export function problemLine(words = english) {
  const element = h('p', { class: 'warning problem', role: 'alert' });
  return {
    element,
    /**
     * @param {() => unknown} work
     * @param {(error: unknown) => string} tell
     * @returns {Promise<boolean>} Whether it worked.
     */
    async attempt(work, tell = messageOf) {
      try {
        await work();
        setText(element, '');
        return true;
      } catch (error) {
        if (isAbort(error)) return false;
        const isWorded = error instanceof WordedError;
        setText(element, isWorded ? error.tell(words) : tell(error));
        element.lang = isWorded ? words.wording.source.tag : 'en';
        return false;
      }
    },
  };
}

/** Labelled controls, with a line that says beside one why its value was refused. */
export class Form {
  #problem = problemLine();
  /** @type {string[]} */
  #labels = [];
  #isCurrent;
  /** The words of a slider's label. */
  words = english;

  /** @param {() => boolean} isCurrent False once the values that its controls show may be gone. */
  constructor(isCurrent = () => true) {
    this.#isCurrent = isCurrent;
  }

  /**
   * @param {HTMLElement} control
   * @param {() => unknown} work
   */
  async attempt(control, work) {
    const hasWorked = await this.#problem.attempt(work, (error) => this.#tell(error, control));
    if (!hasWorked) control.closest('.row, fieldset')?.insertAdjacentElement('beforeend', this.#problem.element);
    if (control.matches('[type=text]')) setAttributes(control, { 'aria-invalid': !hasWorked });
  }

  /**
   * @param {Binding<any>} binding
   * @param {(binding: Binding<any>) => HTMLElement} make
   */
  #guarded({ get, set }, make) {
    /** @type {HTMLElement} */
    const control = make({
      get: () => (this.#isCurrent() ? get() : undefined),
      set: (value, gesture) => this.attempt(control, () => set(value, gesture)),
    });
    return control;
  }

  /**
   * The validator names a field by its path, and the reader knows it by its label.
   * @param {unknown} error
   * @param {HTMLElement} control
   */
  #tell(error, control) {
    const { field, file, reason = '' } = refusalOf(error);
    if (!field || file) return messageOf(error);
    const name = field.split('.').at(-1);
    // Changing one field can invalidate another: more theories can make their gap too large.
    const label =
      this.#labels.find((label) => label.toLowerCase() === name) ??
      control.getAttribute('aria-label') ??
      control.closest('label')?.textContent;
    return label ? `${label.replace(', slider', '')}: ${inPlainWords(reason, field)}` : messageOf(error);
  }

  /**
   * @param {string} label
   * @param {Binding<any>} binding
   * @param {{ whole?: boolean, blank?: string, digits?: number }} [options] `blank` says what no value means.
   */
  input(label, { get, set }, { whole = false, blank, digits = 15 } = {}) {
    this.#labels.push(label);
    const input = h('input', { type: 'text', 'aria-label': label, placeholder: blank, autocomplete: 'off' });
    const written = () => {
      const value = get();
      setAttributes(input, { 'aria-invalid': false });
      return String(typeof value === 'number' && !whole ? Number(value.toPrecision(digits)) : (value ?? ''));
    };
    /** @param {string} text */
    const read = (text) => set(blank !== undefined && !text.trim() ? null : parseNumber(text, whole));
    return this.#guarded({ get: written, set: read }, (binding) => bind(input, binding));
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
  slider(label, binding, [min, max, step]) {
    const input = h('input', {
      type: 'range',
      'aria-label': this.words.say('study-slider', { label }),
      min,
      max,
      step,
    });
    return this.#guarded(binding, (binding) => bind(input, binding));
  }

  /**
   * @param {string} label
   * @param {[value: string, text: string][]} options
   * @param {Binding<string>} binding
   */
  choice(label, options, binding) {
    const list = this.#guarded(binding, (binding) => select(label, () => options, binding));
    return labelled(label, list);
  }

  /**
   * @param {string} text
   * @param {Binding<boolean>} binding
   */
  flag(text, binding) {
    return this.#guarded(binding, (binding) => checkbox(text, binding));
  }
}

/**
 * Fills an element with controls, and again only when their shape changes, so that a drag is not interrupted.
 * @param {import('../base/shell.js').Shell} shell
 * @param {HTMLElement} body
 * @param {() => string | false} shapeOf False while the controls are not needed.
 * @param {(isCurrent: () => boolean) => Child[]} make
 */
export function rebuilt(shell, body, shapeOf, make) {
  const shape = computed(shapeOf);
  /** @type {(built: string | false, signal: AbortSignal) => void} */
  const build = (built, signal) => {
    if (!built || signal.aborted) return;
    const { activeElement } = shell.shadow;
    const focused = body.contains(activeElement) && activeElement?.getAttribute('aria-label');
    until(signal, () =>
      fill(
        body,
        make(() => shape.value === built),
      ),
    );
    if (focused)
      /** @type {HTMLElement | null} */ (body.querySelector(`[aria-label="${CSS.escape(focused)}"]`))?.focus();
  };
  // Rebuilding is deferred: Tab fires `change` before the focus moves, and the new controls must restore the focus.
  watch(
    () => shape.value,
    (...args) => (body.matches(':empty') ? build(...args) : setTimeout(build, 0, ...args)),
  );
  return body;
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

// The element's attributes, and the properties that reflect them, since frameworks set properties.

/** The attributes that choose a scenario. If several are set, the first of these counts. */
export const SOURCES = ['state', 'src', 'scenario', 'preset'];

export const ATTRIBUTES = [...SOURCES, 'panels', 'controls', 'theme', 'autoplay', 'home'];

/** @param {HTMLElement} prototype Gets a property for each attribute that it has none for. */
export function reflectAttributes(prototype) {
  for (const name of ATTRIBUTES.filter((name) => !(name in prototype))) {
    const isFlag = name === 'autoplay';
    Object.defineProperty(prototype, name, {
      configurable: true,
      /** @this {HTMLElement} */
      get() {
        return isFlag ? this.hasAttribute(name) : (this.getAttribute(name) ?? '');
      },
      /** @this {HTMLElement} */
      set(value) {
        // React passes `autoplay=""` on as it is written.
        if (isFlag) this.toggleAttribute(name, value === '' || Boolean(value));
        // Vue clears a text property by setting it to ''.
        else if (isNothing(value) || (value === '' && SOURCES.includes(name))) this.removeAttribute(name);
        else this.setAttribute(name, value);
      },
    });
  }
}

/**
 * A script that ran before the element was defined has hidden its setters behind plain properties.
 * @param {HTMLElement} element
 */
export function adoptEarlyProperties(element) {
  for (const [name, value] of Object.entries(element).filter(([name]) => ATTRIBUTES.includes(name))) {
    Reflect.deleteProperty(element, name);
    // After the attributes' callbacks, which the upgrade has queued.
    queueMicrotask(() => Reflect.set(element, name, value));
  }
}

/**
 * @param {unknown} value
 * @returns {value is null | undefined}
 */
export function isNothing(value) {
  return value === null || value === undefined;
}

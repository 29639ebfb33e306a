/** @template {string} Type */
export class Emitter {
  #target = new EventTarget();

  /**
   * @param {Type | Type[]} types
   * @param {() => unknown} listener
   * @param {AbortSignal} [signal]
   */
  on(types, listener, signal) {
    for (const type of [types].flat()) this.#target.addEventListener(String(type), () => listener(), { signal });
  }

  /** @param {Type} type */
  emit(type) {
    this.#target.dispatchEvent(new Event(type));
  }
}

// The referee shares a thread with the reader's code, since a message for each episode would take ten times as long.
// It is out of that code's reach as long as no built-in object can be altered to spy on it.

/** The language's own globals. Whatever else a worker has is removed. */
const KEPT = new RegExp(
  '^(globalThis|undefined|NaN|Infinity|Object|Function|Array|Number|BigInt|Boolean|String|Symbol|Date|Promise|RegExp|' +
    'JSON|Math|Intl|Reflect|Proxy|Iterator|(Weak)?(Map|Set)|ArrayBuffer|DataView|(Big)?(Ui|I)nt\\d+(Clamped)?Array|' +
    'Float\\d+Array|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error|parseInt|parseFloat|isNaN|isFinite|' +
    'structuredClone|console)$',
);

/** Leaves only the language itself, frozen. */
export function lockDown() {
  for (let scope = globalThis; scope !== Object.prototype; scope = Object.getPrototypeOf(scope)) {
    for (const name of Object.getOwnPropertyNames(scope)) {
      if (KEPT.test(name)) Reflect.defineProperty(scope, name, { writable: false, configurable: false });
      else Reflect.deleteProperty(scope, name);
    }
  }
  // Only instances lead to the prototypes of iterators.
  const iterators = [[], '', new Map(), new Set()].map((items) => items[Symbol.iterator]());
  const globals = Object.getOwnPropertyNames(globalThis).map((name) => Reflect.get(globalThis, name));
  const reached = new Set([...globals, ...iterators]);
  for (const object of reached) {
    if (Object(object) !== object || object === globalThis) continue;
    Object.freeze(object);
    reached.add(Object.getPrototypeOf(object));
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set } = /** @type {PropertyDescriptor} */ (Object.getOwnPropertyDescriptor(object, key));
      reached.add(value).add(get).add(set);
    }
  }
}

// Controls bound to the scenario's top-level fields, for the sections that share them.

/** @import { FullScenario } from '../types/internal.js' */
/** @import { Demo } from '../element/demo.js' */
/** @import { Binding } from '../ui/bind.js' */
/** @import { Form } from '../ui/form.js' */
import { builtIns } from '../engine/load.js';
import { english } from '../engine/words.js';

/**
 * @template {keyof FullScenario} Name
 * @param {Demo} demo
 * @param {Name} name
 * @returns {Binding<FullScenario[Name]>}
 */
export function field({ store, edits }, name) {
  return { get: () => store.scenario[name], set: (value, gesture) => edits.edit({ [name]: value }, { gesture }) };
}

/**
 * @param {Demo} demo
 * @param {Form} form
 */
export function agentFlags(demo, form) {
  const { get, set } = field(demo, 'agents');
  return builtIns().learners.map((id) =>
    form.flag(english.fullName(id), {
      get: () => get().includes(id),
      set: (isOn) => set(isOn ? [...get(), id] : get().filter((other) => other !== id)),
    }),
  );
}

/**
 * @param {Binding<number>} share
 * @returns {Binding<number>}
 */
export function asPercentage({ get, set }) {
  /** Removes floating-point noise. @param {number} value */
  const tidy = (value) => Number(value.toPrecision(14));
  return {
    get: () => tidy(get() * 100),
    // Text is passed on, for the validator to refuse.
    set: (typed, gesture) => set(typeof typed === 'number' ? tidy(typed / 100) : typed, gesture),
  };
}

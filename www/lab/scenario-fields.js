// Controls bound to the scenario's top-level fields, for the sections that share them.

/** @import { FullScenario } from '../types/internal.js' */
/** @import { Demo } from '../element/demo.js' */
/** @import { Binding } from '../ui/bind.js' */
/** @import { Form } from '../ui/form.js' */
import { catalogue } from '../engine/load.js';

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
  return catalogue().learners.map(([id, plain, name]) =>
    form.flag(`${plain}, ${name}`, {
      get: () => get().includes(id),
      set: (isOn) => set(isOn ? [...get(), id] : get().filter((other) => other !== id)),
    }),
  );
}

// Controls bound to the scenario's top-level fields, for the sections that share them.

/** @import { FullScenario } from '../types.js' */
/** @import { App } from '../element/app.js' */
/** @import { Binding, Form } from './fields.js' */
import { catalogue } from '../core/load.js';

/**
 * @template {keyof FullScenario} Name
 * @param {App} app
 * @param {Name} name
 * @returns {Binding<FullScenario[Name]>}
 */
export function field({ player, workbench }, name) {
  return { get: () => player.scenario[name], set: (value, gesture) => workbench.edit({ [name]: value }, { gesture }) };
}

/**
 * @param {App} app
 * @param {Form} form
 */
export function agentFlags(app, form) {
  const { get, set } = field(app, 'agents');
  return catalogue().agents.map(([id, name]) =>
    form.flag(name, {
      get: () => get().includes(id),
      set: (isOn) => set(isOn ? [...get(), id] : get().filter((other) => other !== id)),
    }),
  );
}

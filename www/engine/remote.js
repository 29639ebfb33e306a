/** @import { Service } from '../types/internal.js' */
/** @import { Services } from './worker.js' */
import { abortError } from './errors.js';
import { copy } from './json-values.js';
import { fetchPart, loadWasm } from './load.js';

/** The part of the wasm that each service needs. @type {Record<keyof Services, import('./wasm.js').Part>} */
const PARTS = { LoadedRun: 'player', FileWriter: 'player', Runner: 'studies', Collector: 'studies', Adviser: 'rest' };

const BLOCKED = 'A worker could not run. If this page has a Content-Security-Policy, it needs “worker-src blob:”.';

/**
 * Starts a service in a worker of its own. Calls are answered in order.
 * @template {keyof Services} Name
 * @param {Name} name
 * @returns {Service<InstanceType<Services[Name]>>}
 */
export function remote(name) {
  /** @type {{ resolve: (result: any) => void, reject: (error: unknown) => void }[]} */
  const waiting = [];
  /** @type {unknown} */
  let failure;
  /** @type {Worker | undefined} */
  let worker;

  /** @param {unknown} error */
  function stop(error) {
    failure ??= error;
    worker?.terminate();
    for (const { reject } of waiting.splice(0)) reject(failure);
  }

  const started = Promise.all([fetchPart(import('./worker-url.js')), loadWasm(PARTS[name])])
    .then(([{ workerUrl }, modules]) => {
      if (failure) return;
      worker = new Worker(workerUrl);
      worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
        event.preventDefault();
        stop(new Error(event instanceof ErrorEvent && event.message ? event.message : BLOCKED));
      };
      worker.onmessage = ({ data: { result, error } }) => {
        const caller = waiting.shift();
        if (error) caller?.reject(Object.assign(new Error(error.message), error));
        else caller?.resolve(result);
      };
      worker.postMessage({ name, modules });
    })
    .catch(stop);

  return {
    async call(method, ...args) {
      // A framework's proxy cannot be sent.
      const message = { method, args: copy(args) };
      await started;
      if (failure) throw failure;
      worker?.postMessage(message);
      return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
    },
    close: () => stop(abortError()),
  };
}

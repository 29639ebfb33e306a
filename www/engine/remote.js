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
  /** @type {Worker | undefined} */
  let worker;
  return connect(
    async ({ receive, fail, isClosed }) => {
      const [{ workerUrl }, modules] = await Promise.all([fetchPart(import('./worker-url.js')), loadWasm(PARTS[name])]);
      if (isClosed()) return undefined;
      worker = new Worker(workerUrl);
      worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
        event.preventDefault();
        fail(new Error(event instanceof ErrorEvent && event.message ? event.message : BLOCKED));
      };
      worker.onmessage = ({ data }) => receive(data);
      worker.postMessage({ name, modules });
      return worker;
    },
    () => worker?.terminate(),
  );
}

/**
 * @typedef {object} Connection
 * @property {(answer: { result?: unknown, error?: { message: string } }) => void} receive Answers the oldest call.
 * @property {(error: unknown) => void} fail Rejects every call, now and later.
 * @property {() => boolean} isClosed
 */

/**
 * A service at the other end of a port.
 * @template T
 * @param {(connection: Connection) => Promise<Worker | MessagePort | undefined>} open
 * @param {() => void} end
 * @returns {Service<T>}
 */
export function connect(open, end) {
  /** @type {{ resolve: (result: any) => void, reject: (error: unknown) => void }[]} */
  const waiting = [];
  /** @type {unknown} */
  let failure;

  /** @type {Connection['fail']} */
  function fail(error) {
    failure ??= error;
    end();
    for (const { reject } of waiting.splice(0)) reject(failure);
  }

  /** @type {Connection['receive']} */
  function receive({ result, error }) {
    const caller = waiting.shift();
    if (error) caller?.reject(Object.assign(new Error(error.message), error));
    else caller?.resolve(result);
  }

  const opening = open({ receive, fail, isClosed: () => Boolean(failure) }).catch(fail);
  return {
    async call(method, ...args) {
      // A framework's proxy cannot be sent.
      const message = { method, args: copy(args) };
      const port = await opening;
      if (failure) throw failure;
      port?.postMessage(message);
      return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
    },
    close: () => fail(abortError()),
  };
}

// A worker serves one object. The first message says which, and each later one is a call.

import { Adviser } from './adviser.js';
import { Collector } from './study-collector.js';
import { LoadedRun } from './run.js';
import { messageOf, refusalOf } from './errors.js';
import { FileWriter } from './file-writer.js';
import { Runner } from './study-runner.js';
import { instantiatePart } from './wasm.js';

const SERVICES = { Adviser, Collector, LoadedRun, FileWriter, Runner };
/** @typedef {typeof SERVICES} Services */

/** @type {Promise<any> | undefined} */
let service;

self.onmessage = async ({ data }) => {
  if (!service) {
    const name = /** @type {keyof Services} */ (data.name);
    service = instantiatePart(data.modules[0], data.modules[1]).then(() => new SERVICES[name]());
    return;
  }
  try {
    self.postMessage({ result: (await service)[data.method](...data.args) });
  } catch (error) {
    // A trap's own message is only "unreachable".
    const isTrap = error instanceof WebAssembly.RuntimeError;
    const message = isTrap
      ? `The computation stopped, probably for lack of memory (${error.message}).`
      : messageOf(error);
    self.postMessage({ error: { message, ...refusalOf(error) } });
  }
};

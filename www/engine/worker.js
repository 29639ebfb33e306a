// A worker serves one object. The first message says which, and each later one is a call.

import { Adviser } from './adviser.js';
import { Collector } from './study-collector.js';
import { LoadedRun } from './run.js';
import { messageOf, refusalOf } from './errors.js';
import { FileWriter } from './file-writer.js';
import { Runner } from './study-runner.js';
import { startPart } from './wasm.js';

const SERVICES = { Adviser, Collector, LoadedRun, FileWriter, Runner };
/** @typedef {typeof SERVICES} Services */

/** @type {Promise<any> | undefined} */
let service;

/** @param {WebAssembly.Module[]} modules */
async function start(modules) {
  for (const module of modules) await startPart(module);
}

self.onmessage = async ({ data }) => {
  if (!service) {
    const name = /** @type {keyof Services} */ (data.name);
    service = start(data.modules).then(() => new SERVICES[name]());
    return;
  }
  try {
    self.postMessage({ result: (await service)[data.method](...data.args) });
  } catch (error) {
    self.postMessage({ error: { message: messageOf(error), ...refusalOf(error) } });
  }
};

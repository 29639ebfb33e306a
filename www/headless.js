// The simulator without the page, for browsers and Node. types/headless.d.ts documents it.

/** @import * as api from './types/headless.js' */
/** @import { FullScenario, Learner } from './types/internal.js' */
import { Adviser } from './engine/adviser.js';
import { Collector } from './engine/study-collector.js';
import { loadWasm } from './engine/load.js';
import { complete, notesOf, withModel } from './engine/scenario.js';
import { Pool, defaultWorkers } from './engine/study-pool.js';
import { remote } from './engine/remote.js';
import { Runner } from './engine/study-runner.js';
import { YourRunner } from './engine/your-runner.js';
import { yieldToPage, local } from './engine/calls.js';

/** @typedef {api.Source | api.MapScenario} Source */
/** @typedef {api.InstanceLine | api.TraceLine} Line */

const SLICE_MILLISECONDS = 8;

/** @type {(scenario: api.Source | api.MapScenario, options?: api.Options) => Promise<FullScenario>} */
export async function validate(scenario, { files } = {}) {
  await loadWasm('player');
  return complete(scenario, asBytes(files));
}

/** @type {typeof api.notes} */
export async function notes(scenario, { files } = {}) {
  await loadWasm('player');
  return notesOf(scenario, asBytes(files));
}

/** @type {typeof api.advise} */
export async function advise(scenario, { files, log, logColumns, logStep, effort = 1, workers, signal } = {}) {
  checkWhole('workers', workers ?? 0, 64);
  if (log !== undefined && typeof log !== 'string' && !(log instanceof Uint8Array)) {
    throw new TypeError('log: must be the text of a CSV file, or its bytes as a Uint8Array');
  }
  if (typeof (logColumns ?? {}) !== 'object' || Array.isArray(logColumns)) {
    throw new TypeError("logColumns: must be an object such as { count: 'size' }");
  }
  if (logStep !== undefined && typeof logStep !== 'number') throw new TypeError('logStep: must be a number');
  if (typeof effort !== 'number') throw new TypeError('effort: must be a number');
  await loadWasm('rest');
  const adviser = typeof Worker === 'function' && workers !== 0 ? remote('Adviser') : local(new Adviser());
  try {
    await adviser.call('load', scenario, asBytes(files));
    if (log !== undefined) {
      await adviser.call('setLog', 0, { name: 'the log', bytes: bytesOf(log), columns: logColumns, step: logStep });
    }
    await adviser.call('setEffort', effort);
    do {
      await yieldToPage();
      signal?.throwIfAborted();
    } while (await adviser.call('search', SLICE_MILLISECONDS));
    await adviser.call('answer');
    return JSON.parse(await adviser.call('json'));
  } finally {
    adviser.close();
  }
}

/** @type {(scenario: Source, options?: Partial<api.TraceOptions & api.WithLearner>) => AsyncGenerator<Line>} */
export const traceLines = async function* (scenario, { files, run = 0, learner } = {}) {
  checkWhole('run', run, 2 ** 32 - 1);
  await loadWasm('player');
  const lines =
    learner === undefined
      ? withModel(scenario, asBytes(files), (model) => model.trace(run))
      : await withYours(scenario, { files, learner }, (runner) => runner.trace(run));
  try {
    let rested = performance.now();
    for (let line; (line = lines.line());) {
      yield line;
      if (performance.now() - rested > SLICE_MILLISECONDS) {
        await yieldToPage();
        rested = performance.now();
      }
    }
  } finally {
    lines.free();
  }
};

/** @type {(...args: Parameters<typeof traceLines>) => Promise<Line[]>} */
export async function trace(scenario, options) {
  const lines = [];
  for await (const line of traceLines(scenario, options)) lines.push(line);
  return lines;
}

/** @type {typeof api.check} */
export async function check(scenario, { against = 'rpo-aas', run = 0, ...options }) {
  checkWhole('run', run, 2 ** 32 - 1);
  const { difference, text } = await withYours(scenario, options, (runner) =>
    runner.check(run, String(against), 'paper'),
  );
  return { agrees: !difference, difference, report: text };
}

/** @type {<T>(scenario: Source, options: api.Options & api.WithLearner, use: (runner: YourRunner) => T) => Promise<T>} */
async function withYours(scenario, { files, learner }, use) {
  const runner = await runnerOf(learner);
  try {
    runner.load([scenario], asBytes(files));
    return use(runner);
  } finally {
    runner.free();
  }
}

/** @param {Learner} learner */
async function runnerOf(learner) {
  if (typeof learner !== 'function')
    throw new TypeError('learner: must be a function from the world to { plan, observe }');
  await loadWasm('rest');
  return new YourRunner({ learner: () => learner });
}

/** @type {(source: Source, options?: Partial<api.StudyOptions & api.WithLearner>) => Promise<api.StudyRow[]>} */
export async function study(
  source,
  { files, workers, signal = new AbortController().signal, onProgress, learner } = {},
) {
  checkWhole('workers', workers ?? 0, 64);
  const [scenario] = await Promise.all([validate(source, { files }), loadWasm('studies')]);
  // A function cannot be sent to a worker.
  const yours = learner === undefined ? undefined : await runnerOf(learner);
  const count = typeof Worker === 'function' && !yours ? (workers ?? defaultWorkers()) : 0;
  const pool = new Pool(Math.max(count, 1), () => (count ? remote('Runner') : local(yours ?? new Runner())));
  const collector = new Collector();
  try {
    collector.open([{ name: '', scenario, hasYours: Boolean(yours) }], false);
    /** @type {(study: number, records: Uint8Array) => Promise<void>} */
    const collect = async (study, records) => {
      const finished = collector.add(study, records);
      onProgress?.(finished, scenario.runs);
      await yieldToPage();
    };
    await pool.run([{ scenario, total: scenario.runs }], collect, signal);
    return rowsOf(collector.csv(0));
  } finally {
    pool.close();
    collector.free();
  }
}

/**
 * @param {string} csv An agent's id and then numbers, so nothing in it is quoted.
 * @returns {api.StudyRow[]}
 */
function rowsOf(csv) {
  const [header, ...lines] = csv.trimEnd().split('\n');
  const columns = header.split(',');
  return lines.map((line) => {
    /** @type {any} */
    const row = {};
    line.split(',').forEach((cell, index) => (row[columns[index]] = index === 0 ? cell : cell ? Number(cell) : null));
    return row;
  });
}

/** @param {api.Options['files']} files */
function asBytes(files = {}) {
  return new Map(Object.entries(files).map(([path, file]) => [path, bytesOf(file)]));
}

/** @param {string | Uint8Array} file */
function bytesOf(file) {
  return typeof file === 'string' ? new TextEncoder().encode(file) : file;
}

/**
 * @param {string} name
 * @param {number} value
 * @param {number} most
 */
function checkWhole(name, value, most) {
  if (!Number.isInteger(value) || value < 0 || value > most) {
    throw new RangeError(`${name}: must be a whole number from 0 to ${most}, not ${value}`);
  }
}

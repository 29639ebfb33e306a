/** @import { Files, FullScenario, Source } from '../types/internal.js' */
import { ValidScenario, decode, hasStarted, presetJson } from './wasm.js';

/**
 * Validates a scenario. The caller frees the result. One that may be a table or a map needs the wasm's `player` part.
 * @param {Source} source
 * @param {Files} [files] The CSV files that it names by path.
 */
export function readModel(source, files = new Map()) {
  const json = toJson(source);
  return hasStarted('player') ? new ValidScenario(json, files) : ValidScenario.ofGrid(json);
}

/**
 * @param {Source} source
 * @param {Files} [files]
 * @returns {FullScenario}
 */
export function complete(source, files) {
  return withModel(source, files, (model) => /** @type {FullScenario} */ (model.scenario()));
}

/**
 * What the table parser assumed or repaired.
 * @param {Source} source
 * @param {Files} [files]
 */
export function notesOf(source, files) {
  return withModel(source, files, (model) => model.notes());
}

/**
 * @template T
 * @param {Source} source
 * @param {Files | undefined} files
 * @param {(model: ValidScenario) => T} use
 */
export function withModel(source, files, use) {
  const model = readModel(source, files);
  try {
    return use(model);
  } finally {
    model.free();
  }
}

/**
 * Whether a scenario may hold a table, as far as can be told without reading it.
 * @param {Source} source
 */
export function mayBeTable(source) {
  if (typeof source === 'string') return /models|table/.test(source);
  return isFile(source) || 'models' in Object(source?.world) || source?.world?.kind === 'table';
}

/**
 * The same for a map.
 * @param {Source} source
 */
export function mayBeMap(source) {
  if (typeof source === 'string') return MAP_PRESETS.includes(source) || /rows|map/.test(source);
  return isFile(source) || 'rows' in Object(source?.world) || source?.world?.kind === 'map';
}

/** @param {FullScenario} scenario */
export function scenarioFile(scenario) {
  return new Blob([JSON.stringify(scenario, null, 2), '\n'], { type: 'application/json' });
}

/**
 * @param {unknown} source
 * @returns {source is { file: string, bytes: Uint8Array }}
 */
function isFile(source) {
  return typeof source === 'object' && source !== null && 'bytes' in source && source.bytes instanceof Uint8Array;
}

/** @param {Source} source */
function toJson(source) {
  if (typeof source === 'string') return /^[\w-]+$/.test(source) ? presetJson(source) : source;
  if (isFile(source)) return decode(source.file, source.bytes);
  // JSON would turn NaN into null, which some fields take to mean "none".
  const spelled = JSON.stringify(source, (_, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
  return spelled ?? 'null';
}

// Cuts the wasm into parts, so that playback does not wait for code that it never runs. Binaryen's wasm-split does
// the same, but its npm package leaves that tool out.

import binaryen from 'binaryen';
import { keepingSections } from './binary.js';
import { owners } from './owners.js';

const { BulkMemory, BulkMemoryOpt, CallIndirectOverlong, MutableGlobals, Multivalue } = binaryen.Features;
const { NontrappingFPToInt, ReferenceTypes, SignExt, SIMD128 } = binaryen.Features;
const FEATURES = [BulkMemory, BulkMemoryOpt, CallIndirectOverlong, MutableGlobals, Multivalue].concat([
  NontrappingFPToInt,
  ReferenceTypes,
  SignExt,
  SIMD128,
]);
const PAGE_BYTES = 65_536;
/** The module name under which a part imports the exports of those before it. */
const EARLIER = 'earlier';

/** @typedef {import('binaryen').Module} Module */

/**
 * Each function and constant goes into the first part whose exports can reach it. The first part also has the memory
 * and the tables, so it works alone. Each later one needs all the parts before it, and fills in its own data and
 * function pointers as it starts.
 * @param {Uint8Array} whole
 * @param {Uint8Array} linked The same program as the linker wrote it.
 * @param {RegExp[][]} later For each part after the first, the exports that move there.
 * @returns {Uint8Array[]}
 */
export function split(whole, linked, later) {
  const original = read(whole);
  const exported = exportNames(original);
  for (const pattern of later.flat())
    if (!exported.some((name) => pattern.test(name))) throw new Error(`split: no export matches ${pattern}`);
  const partOf = (/** @type {string} */ name) => later.findIndex((part) => part.some((own) => own.test(name))) + 1;

  const [data, table, { bytes, pointers }] = [dataOf(original), functionTable(original), owners(linked, partOf)];
  if (!data.equals(dataOf(read(withoutCustomSections(linked)))) || table.data.length !== pointers.length)
    throw new Error('split: the linker’s output has other data or pointers than the module that was made from it');

  /** The part that has each function. Those from JavaScript all come in through the first. */
  const homes = new Map(functions(original).flatMap(({ name, module }) => (module ? [[name, 0]] : [])));
  /** @param {number} part A module with that part's exports and pointers, which imports from the parts before it. */
  const cutOut = (part) => {
    const module = read(whole);
    for (const name of exported) if (partOf(name) !== part) module.removeExport(name);
    if (part === 0) exportState(module);
    else importEarlier(module, (name) => homes.get(name) < part);
    setPointers(module, table, runs(pointers, part));
    return module;
  };
  /** The functions that later parts import. @type {Set<string>} */
  const shared = new Set();
  const places = [...later.keys(), later.length];
  for (const part of places) {
    for (const { name, module: from } of functions(pruned(cutOut(part)))) {
      if (from === EARLIER) shared.add(name);
      else if (!homes.has(name)) homes.set(name, part);
    }
  }
  return places.map((part) => {
    const module = cutOut(part);
    for (const name of shared) if (homes.get(name) === part) module.addFunctionExport(name, name);
    setData(module, data, runs(bytes, part));
    if (part > 0) module.addMemoryImport('0', EARLIER, 'memory');
    if (!pruned(module).validate()) throw new Error(`split: part ${part} is not a valid module`);
    return module.emitBinary();
  });
}

/** @param {Uint8Array} bytes */
function read(bytes) {
  const module = binaryen.readBinary(bytes);
  module.setFeatures(FEATURES.reduce((all, feature) => all | feature));
  return module;
}

/** @param {Module} module */
function pruned(module) {
  module.runPasses(['remove-unused-module-elements']);
  return module;
}

/** @type {<T>(count: number, item: (index: number) => T) => T[]} */
const list = (count, item) => Array.from({ length: count }, (_, index) => item(index));
/** @param {Module} module */
const exportNames = (module) =>
  list(module.getNumExports(), (index) => binaryen.getExportInfo(module.getExportByIndex(index)).name);
/** @param {Module} module */
const functions = (module) =>
  list(module.getNumFunctions(), (index) => binaryen.getFunctionInfo(module.getFunctionByIndex(index)));
/** @param {Module} module */
const globals = (module) =>
  list(module.getNumGlobals(), (index) => binaryen.getGlobalInfo(module.getGlobalByIndex(index)));
/** @param {Module} module */
const tables = (module) => list(module.getNumTables(), (index) => binaryen.getTableInfo(module.getTableByIndex(index)));

/** @param {Uint8Array} module */
const withoutCustomSections = (module) => keepingSections(module, (key) => typeof key === 'number');

/** @param {Module} module Its memory as it starts. */
function dataOf(module) {
  const memory = Buffer.alloc(module.getMemoryInfo().initial * PAGE_BYTES);
  for (let index = 0; index < module.getNumDataSegments(); index++) {
    const { offset, data } = module.getDataSegmentInfo(module.getDataSegmentByIndex(index));
    memory.set(new Uint8Array(data), offset);
  }
  return memory;
}

/** @param {Module} module The one segment that fills its function table. */
function functionTable(module) {
  if (module.getNumElementSegments() !== 1) throw new Error('split: the module must have one segment of pointers');
  return binaryen.getElementSegmentInfo(module.getElementSegmentByIndex(0));
}

/** @type {(owners: ArrayLike<number>, part: number) => Generator<[number, number]>} The ranges that a part owns. */
function* runs(owners, part) {
  for (let start = 0, end; start < owners.length; start = end + 1) {
    for (end = start; owners[end] === part;) end++;
    if (end > start) yield [start, end];
  }
}

/** @type {(module: Module, table: binaryen.ElementSegmentInfo, kept: Iterable<[number, number]>) => void} */
function setPointers(module, { name, table, offset, data }, kept) {
  module.removeElementSegment(name);
  for (const [start, end] of kept) {
    const at = module.i32.const(binaryen.getExpressionInfo(offset).value + start);
    module.addActiveElementSegment(table, `from ${start}`, data.slice(start, end), at);
  }
}

/** @type {(module: Module, data: Uint8Array, kept: Iterable<[number, number]>) => void} */
function setData(module, data, kept) {
  const segments = [];
  for (const [from, end] of kept) {
    // Memory starts as zeros, and the first megabyte is the stack.
    const start = from + data.subarray(from, end).findIndex((byte) => byte !== 0);
    if (start >= from) segments.push({ offset: module.i32.const(start), data: data.subarray(start, end) });
  }
  module.setMemory(module.getMemoryInfo().initial, -1, null, segments, false, false, '0');
}

/** @param {Module} module Exports what all parts share. The memory is exported already. */
function exportState(module) {
  for (const { name } of globals(module)) module.addGlobalExport(name, `global ${name}`);
  for (const { name } of tables(module)) module.addTableExport(name, `table ${name}`);
}

/**
 * Turns the globals, the tables and some functions, into imports.
 * @param {Module} module
 * @param {(name: string) => boolean} isEarlier
 */
function importEarlier(module, isEarlier) {
  for (const { name, params, results } of functions(module).filter(({ name }) => isEarlier(name))) {
    module.removeFunction(name);
    module.addFunctionImport(name, EARLIER, name, params, results);
  }
  for (const { name, type, mutable } of globals(module)) {
    module.removeGlobal(name);
    module.addGlobalImport(name, EARLIER, `global ${name}`, type, mutable);
  }
  for (const { name } of tables(module)) module.addTableImport(name, EARLIER, `table ${name}`);
}

// Works out which part of the wasm first needs each byte of data and each function pointer, as a linker's garbage
// collection would. It reads the linker's symbols and relocations, whose format is in Linking.md of WebAssembly's tool
// conventions. wasm-bindgen and wasm-opt move neither, so the answer holds for the finished module too.

import { Reader, sectionsOf } from './binary.js';

const SECTION = { export: 7, element: 9, code: 10, data: 11 };
const SYMBOL_TABLE = 8;
const SYMBOL = { function: 0, data: 1, section: 3 };
const [UNDEFINED, EXPLICIT_NAME] = [0x10, 0x40];
/** The relocation types that have an addend, and the one whose index is not a symbol's. */
const [WITH_ADDEND, TYPE_INDEX] = [[3, 4, 5, 8, 9, 11], 6];

/** @typedef {{ start: number, end: number, uses?: number[] }} Span Offsets in a section, and the symbols used there. */

/**
 * @param {Uint8Array} linked The linker's output, made with `--emit-relocs`.
 * @param {(exportName: string) => number} partOf
 * @returns {{ bytes: Uint8Array, pointers: number[] }} The first part that can reach each byte of memory, by its
 *   address, and each entry of the function table, in order. What no export reaches stays in part 0.
 */
export function owners(linked, partOf) {
  const sections = new Map(sectionsOf(linked).map(({ key, contents }) => [key, contents]));
  /** @param {number | string} key */
  const section = (key) => {
    if (!sections.has(key)) throw new Error(`The linked wasm has no section ${key}. It needs --emit-relocs.`);
    return new Reader(sections.get(key));
  };
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(linked)).filter(({ kind }) => kind === 'function');
  const bodies = section(SECTION.code).list((reader) => reader.span());
  const segments = section(SECTION.data).list((reader) => ({ address: segmentOffset(reader), ...reader.span() }));
  const symbols = readSymbols(section('linking')).map(({ index, segment, offset, size }) => {
    if (index !== undefined) return bodies[index - imported.length];
    // The file leaves out a segment of zeros.
    if (!segments[segment]) return undefined;
    const { start, address } = segments[segment];
    return { start: start + offset, end: start + offset + size, address: address + offset };
  });
  const data = symbols.filter((symbol) => symbol?.address !== undefined);
  attachRelocations(section('reloc.CODE'), bodies);
  attachRelocations(section('reloc.DATA'), data);

  const exports = section(SECTION.export).list((reader) => [
    // wasm-bindgen later takes this hash off the name.
    reader.name().replace(/_[0-9a-f]{16}$/, ''),
    reader.number(),
    reader.number(),
  ]);
  const roots = exports.filter(([, kind]) => kind === SYMBOL.function).sort(([a], [b]) => partOf(a) - partOf(b));
  /** @type {Map<Span, number>} */
  const reached = new Map();
  for (const [name, , index] of roots) {
    const waiting = [bodies[index - imported.length]];
    for (const span of waiting) {
      if (!span || reached.has(span)) continue;
      reached.set(span, partOf(name));
      for (const symbol of span.uses ?? []) waiting.push(symbols[symbol]);
    }
  }
  const bytes = new Uint8Array(Math.max(...segments.map(({ address, start, end }) => address + end - start)));
  // Strings may overlap, so the earlier parts are written last.
  for (const [{ address, start, end }, part] of [...reached].reverse())
    if (address !== undefined) bytes.fill(part, address, address + end - start);
  const [table] = section(SECTION.element).list((reader) => {
    segmentOffset(reader);
    return reader.list(() => reader.number());
  });
  return { bytes, pointers: table.map((index) => reached.get(bodies[index - imported.length]) ?? 0) };
}

/** @param {Reader} reader At the start of a segment, whose flags are followed by `i32.const OFFSET end`. */
function segmentOffset(reader) {
  const [flags, , offset] = [reader.number(), reader.number(), reader.number(), reader.number()];
  if (flags !== 0) throw new Error('The linker has written a kind of segment that this script cannot read.');
  return offset;
}

/** @param {Reader} linking A function's symbol has its `index`, and a constant's its `segment`, `offset` and `size`. */
function readSymbols(linking) {
  if (linking.number() !== 2) throw new Error('The linker has written a newer format than this script reads.');
  while (linking.number() !== SYMBOL_TABLE) linking.bytes();
  return new Reader(linking.bytes()).list((reader) => {
    const [kind, flags] = [reader.number(), reader.number()];
    if (kind === SYMBOL.data) {
      reader.name();
      return flags & UNDEFINED ? {} : { segment: reader.number(), offset: reader.number(), size: reader.number() };
    }
    const index = reader.number();
    if (kind !== SYMBOL.section && (!(flags & UNDEFINED) || flags & EXPLICIT_NAME)) reader.name();
    return kind === SYMBOL.function ? { index } : {};
  });
}

/** @type {(relocations: Reader, spans: Span[]) => void} Gives each span the symbols that are used inside it. */
function attachRelocations(relocations, spans) {
  relocations.number();
  /** @type {number[]} */
  const symbolAt = [];
  relocations.list((reader) => {
    const [type, offset, symbol] = [reader.number(), reader.number(), reader.number()];
    if (WITH_ADDEND.includes(type)) reader.number();
    if (type !== TYPE_INDEX) symbolAt[offset] = symbol;
  });
  if (!relocations.isDone) throw new Error('The linker has written a kind of relocation that this script cannot read.');
  for (const span of spans) span.uses = Object.values(symbolAt.slice(span.start, span.end));
}

// Just enough of WebAssembly's binary encoding to find sections and read the linker's.

const HEADER_BYTES = 8;
const CUSTOM = 0;

/**
 * @param {Uint8Array} module
 * @returns {{ key: number | string, contents: Uint8Array, whole: Uint8Array }[]} `key` is an id, or a custom name.
 */
export function sectionsOf(module) {
  const [reader, sections] = [new Reader(module.subarray(HEADER_BYTES)), []];
  while (!reader.isDone) {
    const from = reader.rest();
    const [id, contents] = [reader.number(), new Reader(reader.bytes())];
    const key = id === CUSTOM ? contents.name() : id;
    sections.push({ key, contents: contents.rest(), whole: from.subarray(0, from.length - reader.rest().length) });
  }
  return sections;
}

/** @type {(module: Uint8Array, isKept: (key: number | string) => boolean) => Buffer} */
export function keepingSections(module, isKept) {
  const kept = sectionsOf(module).filter(({ key }) => isKept(key));
  return Buffer.concat([module.subarray(0, HEADER_BYTES), ...kept.map(({ whole }) => whole)]);
}

export class Reader {
  #bytes;
  #at = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.#bytes = bytes;
  }

  get isDone() {
    return this.#at === this.#bytes.length;
  }

  /** An unsigned LEB128. */
  number() {
    for (let value = 0, scale = 1; !this.isDone; scale *= 128) {
      const byte = this.#bytes[this.#at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new Error('A section of the linked wasm ends too soon.');
  }

  /** Skips some bytes that follow their length, and says where they lie. */
  span() {
    const length = this.number();
    return { start: this.#at, end: (this.#at += length) };
  }

  bytes() {
    const { start, end } = this.span();
    return this.#bytes.subarray(start, end);
  }

  name() {
    return new TextDecoder().decode(this.bytes());
  }

  rest() {
    return this.#bytes.subarray(this.#at);
  }

  /** @type {<T>(item: (reader: Reader) => T) => T[]} */
  list(item) {
    return Array.from({ length: this.number() }, () => item(this));
  }
}

// Just enough of WebAssembly's binary format to edit a module's sections.
"use strict";

const HEADER = Buffer.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

class Reader {
  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.offset = 0;
  }
  /** @returns {number} */
  byte() {
    return this.bytes[this.offset++];
  }
  /** @returns {number} an unsigned LEB128 number */
  number() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }
  /** @type {(count: number) => Buffer} */
  skip(count) {
    return this.bytes.subarray(this.offset, (this.offset += count));
  }
  /** @type {(start: number) => Buffer} */
  since(start) {
    return this.bytes.subarray(start, this.offset);
  }
  /** @returns {string} */
  name() {
    return this.skip(this.number()).toString();
  }
  /** @type {<T>(element: (reader: Reader) => T) => T[]} */
  vector(element) {
    return Array.from({ length: this.number() }, () => element(this));
  }
}

/** @type {(value: number) => number[]} */
const unsigned = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)]);

/** @type {(wasm: Buffer) => Map<number, Buffer>} The sections by id, in order. Ids must not repeat. */
function sections(wasm) {
  const reader = new Reader(wasm), found = new Map();
  reader.skip(HEADER.length);
  while (reader.offset < wasm.length) found.set(reader.byte(), reader.skip(reader.number()));
  return found;
}

/** @type {(parts: Map<number, Buffer>) => Buffer} */
const assemble = (parts) =>
  Buffer.concat([HEADER, ...[...parts].flatMap(([id, body]) => [Buffer.from([id, ...unsigned(body.length)]), body])]);

module.exports = { Reader, unsigned, sections, assemble };

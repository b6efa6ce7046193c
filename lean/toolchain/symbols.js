// Moves Lean's 190,000 symbols out of lean.wasm's exports, into a table that is searched on demand.
// The interpreter looks up only a few hundred, yet every thread would spend seconds linking them all.
"use strict";
const { Reader, sections, assemble, unsigned } = require("./wasm.js");

const SECTION = { import: 2, table: 4, global: 6, export: 7, element: 9 };
const KIND = { function: 0, global: 3 };
const SLOTS = 1 << 19, SLOT_SIZE = 8;

/** @type {(name: Uint8Array) => number} FNV-1a. */
const hash = (name) => name.reduce((sum, byte) => Math.imul(sum ^ byte, 16777619), 2166136261) >>> 0;

/** @type {(addresses: Map<string, number>) => Buffer} Slots of a name's offset and its address, then the names. */
function hashTable(addresses) {
  const slots = Buffer.alloc(SLOTS * SLOT_SIZE);
  const names = [];
  let offset = slots.length;
  for (const [text, address] of addresses) {
    const name = Buffer.from(`${text}\0`);
    let slot = hash(name) % SLOTS;
    while (slots.readUInt32LE(slot * SLOT_SIZE)) slot = (slot + 1) % SLOTS;
    slots.writeUInt32LE(offset, slot * SLOT_SIZE);
    slots.writeUInt32LE(address, slot * SLOT_SIZE + 4);
    names.push(name);
    offset += name.length;
  }
  return Buffer.concat([slots, ...names]);
}

/** @type {(table: Buffer, symbol: string) => number} A symbol's address, or 0. */
exports.lookUp = (table, symbol) => {
  const name = Buffer.from(`${symbol}\0`);
  for (let slot = hash(name) % SLOTS; ; slot = (slot + 1) % SLOTS) {
    const offset = table.readUInt32LE(slot * SLOT_SIZE);
    if (offset === 0) return 0;
    if (name.equals(table.subarray(offset, offset + name.length))) return table.readUInt32LE(slot * SLOT_SIZE + 4);
  }
};

/** @type {(section: Buffer) => {globals: number, names: Set<string>}} */
function readImports(section) {
  const imports = { globals: 0, names: new Set() };
  new Reader(section).vector((reader) => {
    reader.name();
    imports.names.add(reader.name());
    const kind = reader.byte();
    // A type's index; a memory's flags and limits; a global's type and mutability.
    for (let fields = { 0: 1, 2: 3, 3: 2 }[kind]; fields > 0; fields--) reader.number();
    if (kind === KIND.global) imports.globals++;
  });
  return imports;
}

/**
 * @param {Buffer} wasm
 * @param {string[]} needed the symbols that stay exported
 * @returns {{wasm: Buffer, symbols: Buffer, tableSize: number}} tableSize is as it was before
 */
exports.extract = (wasm, needed) => {
  const parts = sections(wasm);
  const imports = readImports(parts.get(SECTION.import));
  const keep = new Set([...needed, ...imports.names]);
  const globals = new Reader(parts.get(SECTION.global)).vector((reader) => {
    reader.skip(3); // type, mutability, i32.const
    const value = reader.number();
    reader.skip(1);
    return value;
  });
  const elements = new Reader(parts.get(SECTION.element));
  elements.skip(5); // one active segment, from index 1
  const table = elements.vector((reader) => reader.number());
  const tableSize = table.length + 1;
  const indices = new Map(table.map((func, i) => [func, i + 1]));

  const addresses = new Map();
  const kept = new Reader(parts.get(SECTION.export)).vector((reader) => {
    const start = reader.offset, name = reader.name(), kind = reader.byte(), index = reader.number();
    if (keep.has(name) || !/^(l|initialize)_/.test(name)) return [reader.since(start)];
    if (kind === KIND.function && !indices.has(index)) indices.set(index, table.push(index));
    addresses.set(name, kind === KIND.function ? indices.get(index) : globals[index - imports.globals]);
    return [];
  }).flat();

  const FUNCREF = 0x70, I32_CONST = 0x41, END = 0x0b;
  parts.set(SECTION.export, Buffer.concat([Buffer.from(unsigned(kept.length)), ...kept]));
  parts.set(SECTION.table, Buffer.from([1, FUNCREF, 0, ...unsigned(table.length + 1)]));
  parts.set(SECTION.element, Buffer.from([1, 0, I32_CONST, 1, END, ...unsigned(table.length), ...table.flatMap(unsigned)]));
  return { wasm: assemble(parts), symbols: hashTable(addresses), tableSize };
};

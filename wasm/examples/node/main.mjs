// Drives mmlink.wasm from Node 20 or later: reads Wolfram Language text, and prints it as Lean.
//
//   node main.mjs build/mmlink.wasm 'x^2 - 2 x + 1'

import { readFile } from "node:fs/promises";
import { WASI } from "node:wasi";
import { decode, encode } from "./cbor.mjs";

const [path, text] = process.argv.slice(2);
const wasi = new WASI({ version: "preview1" }); // It grants no files and no environment.
const { instance } = await WebAssembly.instantiate(await readFile(path), wasi.getImportObject());
wasi.initialize(instance);

/**
 * Sends a request as mmlink.cddl describes it, and returns the reply.
 * @param {Record<string, any>} request
 * @returns {Record<string, any>}
 */
function call(request) {
  const { memory, mmlink_request, mmlink_reply } = instance.exports;
  const bytes = encode({ version: 1, ...request });
  const address = mmlink_request(bytes.length) >>> 0;
  new Uint8Array(memory.buffer).set(bytes, address);
  const place = BigInt.asUintN(64, mmlink_reply());
  // The call may have grown the memory, which replaces its buffer.
  const reply = decode(new Uint8Array(memory.buffer, Number(place >> 32n), Number(place & 0xffffffffn)));
  if (reply.error) {
    console.error(`${reply.error.kind}: ${reply.error.message}`);
    process.exit(1);
  }
  return reply;
}

const { table, results: args } = call({ op: "parse", text });
for (const request of [{ op: "print", text: "FullForm" }, { op: "source" }]) {
  const reply = call({ ...request, table, args });
  const [, printed] = reply.table[reply.results[0]];
  console.log(printed);
}

// check.js FILE [OPTION…]: checks a file against the package, as `lake lean` does.
// check.js --imports FILE: lists the package's modules that the file needs.
"use strict";
const fs = require("node:fs");
const { Failure, parseHeader, importedBy, build, runLean } = require("./modules.js");

/** @type {(file: string) => string} The text of a file, less any byte order mark. */
function read(file) {
  const bytes = fs.readFileSync(file);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Failure(`${file} is not Unicode text; save it as UTF-8`);
  }
}

/** The options that lift a module's restrictions. */
const PLAIN = ["compiler.checkMeta=false", "backward.privateInPublic=true", "backward.privateInPublic.warn=false", "backward.proofsInPublic=true"];

/**
 * This Lean can check only a `module`. In a plain file everything is public and may run at compile time.
 * The additions take no new line, so that messages keep their line numbers.
 * @type {(source: string) => {source: string, options: string[]}}
 */
function asModule(source) {
  const { isModule, imports, end } = parseHeader(source);
  if (isModule) return { source, options: [] };
  const header = ["module", ...imports.map((name) => `public import ${name} public meta import ${name}`), source.slice(0, end)];
  const meta = /^noncomputable section/m.test(source) ? "" : "meta"; // One cannot be inside the other.
  return {
    source: `${header.join(" ")} @[expose] public ${meta} section ${source.slice(end)}`,
    options: PLAIN.map((option) => `-D${option}`),
  };
}

/** @type {(args: string[]) => Promise<number>} */
async function main([file, ...options]) {
  if (file === "--imports") {
    for (const { name } of importedBy(read(options[0]))) console.log(name);
    return 0;
  }
  const source = read(file);
  const modules = importedBy(source);
  await build(modules);
  const module = asModule(source);
  return runLean(modules, [...module.options, ...options, "--stdin", "--", file], module.source);
}

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error) => {
    console.error(error instanceof Failure ? `error: ${error.message}` : error);
    process.exitCode = 1;
  },
);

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

/**
 * This Lean can check only a `module`. In a plain file, imported code may also run at compile time.
 * The additions go on the first line, so that messages keep their line numbers.
 * @type {(source: string) => string}
 */
function asModule(source) {
  const { isModule, imports } = parseHeader(source);
  return isModule ? source : ["module", ...imports.map((name) => `meta import ${name}`), source].join(" ");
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
  return runLean(modules, [...options, "--stdin", "--", file], asModule(source));
}

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error) => {
    console.error(error instanceof Failure ? `error: ${error.message}` : error);
    process.exitCode = 1;
  },
);

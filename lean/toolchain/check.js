// check.js FILE [OPTION…]: checks a file against the package, as `lake lean` does.
// check.js --imports FILE: lists the package's modules that the file needs.
"use strict";
const fs = require("node:fs");
const { Failure, importedBy, build, runLean } = require("./modules.js");

/** @type {(file: string) => string} */
const read = (file) => fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");

/** @type {(file: string, options: string[]) => number} */
function check(file, options) {
  const modules = importedBy(read(file));
  build(modules);
  return runLean(modules, [...options, fs.realpathSync(file)]);
}

try {
  const [first, ...rest] = process.argv.slice(2);
  if (first === "--imports") for (const { name } of importedBy(read(rest[0]))) console.log(name);
  else process.exitCode = check(first, rest);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}

// Lets a worker thread read compiled modules itself. Emscripten sends each system call to the main
// thread, which looks for them once a millisecond, and importing Lean makes ten thousand.
"use strict";
const fs = require("node:fs");

const ENOENT = 44, ACCESS_MODE = 3;
const FIRST_DESCRIPTOR = 1 << 20; // above all of Emscripten's own

/**
 * @param {Record<string, Function>} imports the system calls, which this replaces
 * @param {WebAssembly.Memory} memory
 */
exports.readInThread = (imports, memory) => {
  const view = () => new DataView(memory.buffer);
  const absolutePath = (pointer) => {
    const bytes = Buffer.from(memory.buffer, pointer);
    const path = bytes.toString("utf8", 0, bytes.indexOf(0));
    return path.startsWith("/") ? path : undefined;
  };
  const writeStat = (pointer, stat) => {
    new Uint8Array(memory.buffer, pointer, 96).fill(0);
    view().setUint32(pointer + 4, stat.mode, true);
    view().setUint32(pointer + 8, stat.nlink, true);
    view().setBigInt64(pointer + 24, BigInt(stat.size), true);
    for (const [offset, ms] of [[40, stat.atimeMs], [56, stat.mtimeMs], [72, stat.ctimeMs]]) {
      view().setBigInt64(pointer + offset, BigInt(Math.floor(ms / 1000)), true);
      view().setUint32(pointer + offset + 8, Math.floor(ms % 1000) * 1e6, true);
    }
    return 0;
  };

  /** Tries a call here. If that gives undefined or fails, the main thread has the last word. */
  const intercept = (name, local) => {
    const proxied = imports[name];
    imports[name] = Object.assign((...args) => {
      try {
        return local(...args) ?? proxied(...args);
      } catch (error) {
        if (!error?.syscall) throw error;
        return proxied(...args);
      }
    }, { sig: proxied.sig });
  };
  /** @type {Map<number, {fd: number, position: number}>} */
  const open = new Map();
  const interceptOpen = (name, local) =>
    intercept(name, (descriptor, ...args) => (open.has(descriptor) ? local(open.get(descriptor), ...args) : undefined));

  intercept("__syscall_stat64", (name, out) => {
    const path = absolutePath(name);
    if (!path) return undefined;
    const stat = fs.statSync(path, { throwIfNoEntry: false });
    return stat ? writeStat(out, stat) : -ENOENT;
  });
  intercept("__syscall_openat", (_, name, flags) => {
    const path = absolutePath(name);
    if (flags & ACCESS_MODE || !/\.(ir|olean(\.\w+)?)$/.test(path)) return undefined;
    const fd = fs.openSync(path, "r");
    open.set(FIRST_DESCRIPTOR + fd, { fd, position: 0 });
    return FIRST_DESCRIPTOR + fd;
  });
  interceptOpen("__syscall_fstat64", ({ fd }, out) => writeStat(out, fs.fstatSync(fd)));
  interceptOpen("fd_read", (file, vectors, count, out) => {
    const buffers = Array.from({ length: count }, (_, i) =>
      new Uint8Array(memory.buffer, view().getUint32(vectors + 8 * i, true), view().getUint32(vectors + 8 * i + 4, true)));
    const size = fs.readvSync(file.fd, buffers, file.position);
    file.position += size;
    view().setUint32(out, size, true);
    return 0;
  });
  interceptOpen("fd_seek", (file, offset, whence, out) => {
    file.position = [0, file.position, fs.fstatSync(file.fd).size][whence] + Number(offset);
    view().setBigInt64(out, BigInt(file.position), true);
    return 0;
  });
  interceptOpen("fd_close", ({ fd }) => {
    open.delete(FIRST_DESCRIPTOR + fd);
    fs.closeSync(fd);
    return 0;
  });
};

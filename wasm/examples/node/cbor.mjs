// The little of CBOR that the example needs, so that it runs with nothing installed.

const [UNSIGNED, TEXT, ARRAY, MAP] = [0, 3, 4, 5];

/**
 * @param {any} value natural numbers and strings, in arrays and objects
 * @returns {Buffer}
 */
export function encode(value) {
  /** @type {(major: number, n: number, parts?: Buffer[]) => Buffer} */
  const item = (major, n, parts = []) =>
    Buffer.concat([Buffer.of((major << 5) | 26, n >>> 24, n >>> 16, n >>> 8, n), ...parts]);
  if (typeof value === "number") return item(UNSIGNED, value);
  if (typeof value === "string") return item(TEXT, Buffer.byteLength(value), [Buffer.from(value)]);
  if (Array.isArray(value)) return item(ARRAY, value.length, value.map(encode));
  return item(MAP, Object.keys(value).length, Object.entries(value).flat().map(encode));
}

/**
 * @param {Uint8Array} bytes
 * @returns {any}
 */
export function decode(bytes) {
  let offset = 0;
  /** @type {(n: number) => Uint8Array} */
  const take = (n) => bytes.subarray(offset, (offset += n));
  /** @type {() => any} */
  const item = () => {
    const [major, small] = [bytes[offset] >> 5, bytes[offset++] & 31];
    const n = small < 24 ? small : take(1 << (small - 24)).reduce((high, low) => high * 256 + low, 0);
    if (major === UNSIGNED) return n;
    if (major === TEXT) return new TextDecoder().decode(take(n));
    if (major === ARRAY) return Array.from({ length: n }, item);
    if (major === MAP) return Object.fromEntries(Array.from({ length: n }, () => [item(), item()]));
    throw new Error(`a reply has no CBOR of major type ${major}`);
  };
  return item();
}

/**
 * Import this once to write GBK, GB18030, Big5, Shift_JIS, EUC-JP and EUC-KR. Reading them needs nothing.
 * @module
 */
import { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { type Charset, provideMultiByte } from "./xml/byte-encoder.js";

type Range = readonly [first: number, last: number];

const SHIFT_JIS = /s(hift)?.?jis|kanji/;

/**
 * The web's tables are vendors' supersets. For a label that names the plain standard, these are the codes
 * that it has and that its readers agree on; any other character is written as a reference.
 */
// biome-ignore format: a table
const STANDARD_CODES: readonly (readonly [label: RegExp, lowestLastByte: number, ranges: readonly Range[]])[] = [
  [/2312|^chinese|ir-58/, 0xa1, [
    [0xa1a1, 0xa1a3], [0xa1a5, 0xa1a9], [0xa1ab, 0xa1fe], [0xa2b1, 0xa2e2], [0xa2e5, 0xa6d8], [0xa7a1, 0xa8ba],
    [0xa8c5, 0xf7fe],
  ]],
  [/gbk|936/, 0x40, [[0x8140, 0xa2e2], [0xa2e5, 0xa3a0], [0xa3a1, 0xa6d8], [0xa6e0, 0xa6eb], [0xa6ee, 0xa6f2],
    [0xa6f4, 0xa6f5], [0xa7a1, 0xa8bb], [0xa8bd, 0xa8be], [0xa8c0, 0xa988], [0xa996, 0xfe4f]]],
  [/euc.?kr|^ks|^korean|ir-149/, 0xa1, [[0xa1a1, 0xa2e5], [0xa3a1, 0xfdfe]]],
  [SHIFT_JIS, 0x40, [
    [0xa1, 0xdf], [0x8140, 0x815b], [0x815d, 0x815e], [0x8162, 0x817b], [0x817d, 0x8190], [0x8193, 0x81c9],
    [0x81cb, 0x84be], [0x889f, 0xeaa4],
  ]],
  [/euc.*j/, 0xa1, [
    [0x8ea1, 0x8edf], [0xa1a1, 0xa1bc], [0xa1be, 0xa1bf], [0xa1c3, 0xa1dc], [0xa1de, 0xa1f0], [0xa1f3, 0xa2cb],
    [0xa2cd, 0xa8c0], [0xb0a1, 0xf4a6],
  ]],
  [/big5|950/, 0x40, [[0xa140, 0xa3bf], [0xa440, 0xc67e], [0xc940, 0xf9d5]]],
];

// Not an arrow function in the call below: webpack's minifier would inline that, and lose two of its calls.
function multiByteCharset(encoding: string, label: string): Charset {
  const encode = createMultibyteEncoder(encoding);
  const decode = createMultibyteDecoder(encoding);
  const standard = STANDARD_CODES.find(([pattern]) => pattern.test(label));
  const known = new Map<string, boolean>();

  function has(character: string): boolean {
    if (character < "\x80") return !SHIFT_JIS.test(label);
    let bytes: Uint8Array;
    try {
      bytes = encode(character);
    } catch {
      return false;
    }
    // Some characters are folded into others: Shift_JIS writes a yen sign as a backslash.
    if (decode(bytes) !== character || /[\p{Co}\p{Cc}]/u.test(character)) return false;
    if (!standard) return true;
    const [, lowestLastByte, ranges] = standard;
    const code = bytes.reduce((sum, byte) => sum * 256 + byte);
    return code % 256 >= lowestLastByte && ranges.some(([first, last]) => code >= first && code <= last);
  }

  return {
    encode,
    has(character) {
      const answer = known.get(character) ?? has(character);
      known.set(character, answer);
      return answer;
    },
  };
}

provideMultiByte(multiByteCharset);

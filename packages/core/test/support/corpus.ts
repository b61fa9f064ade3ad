import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { corpusPath, needs } from "../../../../test/needs.js";
import { PROBE } from "./shortcut.js";

export const withCorpus = (name, suite) => describe(name, needs("corpus"), suite);
export const pathOf = corpusPath;
export const bytesOf = (name) => readFileSync(pathOf(name));
export const filesIn = (subfolder) =>
  readdirSync(pathOf(subfolder), { recursive: true }).map((name) => join(subfolder, name));

/** Decodes a file from its bytes, with the shortcut and without, and holds the round-trip law for its value. */
export function bind(codec, name, options?) {
  const value = codec.decode(bytesOf(name), options);
  const slowly = { ...options, [PROBE]: { isOff: true } };
  expect(codec.decode(bytesOf(name), slowly)).toStrictEqual(value);
  for (const indent of [0, 2])
    expect(codec.decode(codec.encode(value, { indent }), { unknown: "error" })).toStrictEqual(value);
  return value;
}

/** For a codec that declares everything in its file. */
export const WHOLE = { unknown: "error" };

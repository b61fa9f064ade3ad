import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect } from "vitest";
import { PROBE } from "./shortcut.js";

/** A folder of public files from real producers, which are not part of this project. */
const folder = resolve(process.env.XML_CORPUS ?? "");
const isThere = Boolean(process.env.XML_CORPUS) && existsSync(folder);

export const withCorpus = describe.skipIf(!isThere);
export const pathOf = (name) => join(folder, name);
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

import { type Result, resultOf } from "../issues/errors.js";
import { show } from "../issues/wording.js";
import { JsonReader } from "../json/reader.js";
import { parseJson } from "../json/text.js";
import { JsonWriter } from "../json/writer.js";
import type { Term } from "../plan/plan.js";
import { getKey, isObject } from "../values/objects.js";
import { siteAt } from "../values/site.js";
import { resolveLimits } from "../xml/limits.js";
import type { DecodeOptions, EncodeOptions } from "./options.js";

/** `name` is the key that the value stands under, if any. */
export function decodeJson(
  root: Term,
  name: string | undefined,
  input: unknown,
  options: DecodeOptions | undefined,
): Result<unknown> {
  const reader = new JsonReader(root, resolveLimits(options?.limits), options?.unknown === "error");
  const site = siteAt(undefined);
  const value = reader.attempt(site, () => {
    const json = parseJson(reader, input);
    if (name === undefined) return reader.read(json, site);
    if (!isObject(json) || !Object.hasOwn(json, name))
      return reader.report(site, "missing", `Expected an object with the key ${show(name)}.`);
    reader.checkKeys(site, new Set([name]), json, reader.strict);
    return reader.read(getKey(json, name), site);
  });
  return resultOf(value, reader.issues);
}

export function encodeJson(
  root: Term,
  name: string | undefined,
  value: unknown,
  options: EncodeOptions | undefined,
): Result<string> {
  const writer = new JsonWriter(root, resolveLimits(options?.limits));
  const site = siteAt(undefined);
  const text = writer.attempt(site, () => {
    const json = writer.write(value, site) ?? null;
    return (
      writer.faults === 0 &&
      JSON.stringify(name === undefined ? json : { [name]: json }, undefined, options?.indent)
    );
  });
  return resultOf(text as string, writer.issues);
}

import { nodeOf } from "../codec/codec.js";
import type { Format } from "../codec/root-types.js";
import type { ContentRole, Infer, Input, Needs, Same } from "../codec/types.js";
import type { DecodeOptions, EncodeOptions } from "../io/options.js";
import { decodeSettings, ENCODE_RULES } from "../io/options.js";
import { DefinitionError, type Result, resultOf, unwrap } from "../issues/errors.js";
import { checkOptions } from "../issues/options.js";
import { show } from "../issues/wording.js";
import type { ChildPlan } from "../plan/plan.js";
import { PLACEHOLDER, planner } from "../plan/planner.js";
import { checkKeys } from "../run/keys.js";
import { siteAt } from "../run/site.js";
import { once } from "../values/memo.js";
import { getKey, isObject } from "../values/objects.js";
import { resolveLimits } from "../xml/limits.js";
import { NO_NAMESPACE } from "../xml/names.js";
import { JsonReader } from "./reader.js";
import { parseJson } from "./text.js";
import { JsonWriter } from "./writer.js";

/** What `x.json()` returns. It uses only the options `unknown`, `warn`, `indent` and `limits.depth`. */
export interface JsonFormat<T, In = Same<T>> extends Format<T, In> {
  /** Like `encode`, but returns `{ success, data, error }` instead of throwing. */
  safeEncode(value: In, options?: EncodeOptions): Result<string>;
}

/**
 * Reads and writes the codec's value as JSON text, with the same checks. The JSON has the shape of the value.
 *
 * @param options.root `true` wraps the value in an object whose key is the element's name. A string sets that key.
 */
export function json<
  C extends Needs<
    "This can only be a field of x.seq(), so give x.json() the shape.",
    ContentRole | "repeated"
  >,
>(codec: C, options?: { root?: boolean | string }): JsonFormat<Infer<C>, Input<C>> {
  const node = nodeOf(codec, "x.json()");
  const isRoot = (value: unknown): boolean => typeof value === "boolean" || typeof value === "string";
  checkOptions(options, { root: ["true, false or a name", isRoot] }, "x.json(): ");
  const root = options?.root;
  const plan = once((): [ChildPlan, string | undefined] => {
    const child = planner.child(node, PLACEHOLDER, NO_NAMESPACE);
    if (root !== true) return [child, root === false ? undefined : root];
    if (child.form === "element" && planner.role(node) === "element") return [child, child.name.name];
    throw new DefinitionError(
      'x.json(): root: true needs an x.element(). Give the name itself: root: "name".',
    );
  });
  const format: JsonFormat<unknown> = {
    decode: (input, settings) => unwrap(format.safeDecode(input, settings)),
    safeDecode: (input, settings) => decodeJson(...plan(), input, settings),
    encode: (value, settings) => unwrap(format.safeEncode(value, settings)),
    safeEncode: (value, settings) => encodeJson(...plan(), value, settings),
  };
  return format as JsonFormat<Infer<C>, Input<C>>;
}

/** `name` is the key that the value stands under, if any. */
function decodeJson(
  root: ChildPlan,
  name: string | undefined,
  input: unknown,
  options: DecodeOptions | undefined,
): Result<unknown> {
  const { limits, strict, listener, onWarning } = decodeSettings(options);
  const reader = new JsonReader(root, limits, strict);
  const { issues } = reader;
  issues.listener = listener;
  issues.onWarning = onWarning;
  const site = siteAt(undefined);
  const value = issues.attempt(site, () => {
    const json = parseJson(issues, input);
    if (name === undefined) return reader.run(json, site);
    if (!isObject(json) || !Object.hasOwn(json, name))
      return issues.report(site, "missing", `Expected an object with the key ${show(name)}.`);
    checkKeys(issues, site, new Set([name]), json, reader.walk.strict);
    return reader.run(getKey(json, name), site);
  });
  return resultOf(value, issues.list);
}

function encodeJson(
  root: ChildPlan,
  name: string | undefined,
  value: unknown,
  options: EncodeOptions | undefined,
): Result<string> {
  checkOptions(options, ENCODE_RULES);
  const writer = new JsonWriter(root, resolveLimits(options?.limits));
  const site = siteAt(undefined);
  const text = writer.issues.attempt(site, () => {
    const json = writer.run(value, site) ?? null;
    return (
      writer.issues.faults === 0 &&
      JSON.stringify(name === undefined ? json : { [name]: json }, undefined, options?.indent)
    );
  });
  return resultOf(text as string, writer.issues.list);
}

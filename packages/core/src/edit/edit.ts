import { nodeOf } from "../codec/codec.js";
import type { Root } from "../codec/root-types.js";
import { CodecError, type Result, resultOf, unwrap } from "../issues/errors.js";
import { mismatch } from "../issues/wording.js";
import { planner } from "../plan/planner.js";
import { isPromise, isUint8Array } from "../values/built-ins.js";
import { type EditOptions, Editor } from "./editor.js";
import { Snapshot } from "./snapshot.js";

const BYPRODUCT =
  "The change has modified the value, and returned a part of it or what it took out. That would replace the whole document. " +
  "Put braces around the function's body, so that it returns nothing: (value) => { value.list.pop(); }.";

/** Changes the decoded value in place, or returns a new one. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
export type Change<T, In = T> = (value: T) => In | void;

/** What `x.edit` returns: a string if you gave a string, or bytes of the same class as you gave. */
export type Edited<Source> = Source extends string
  ? string
  : Uint8Array extends Source
    ? Uint8Array<ArrayBuffer>
    : Source;

function attempt<T>(action: () => T): Result<T> {
  try {
    return resultOf(action(), []);
  } catch (error) {
    if (error instanceof CodecError) return { success: false, error };
    throw error;
  }
}

/** Like `x.edit`, but returns the error instead of throwing it. An error from `change` is still thrown. */
export function safeEdit<T, In, Source extends string | Uint8Array>(
  codec: Root<T, In>,
  source: Source,
  change: Change<NoInfer<T>, NoInfer<In>>,
  options?: EditOptions,
): Result<Edited<Source>> {
  const root = planner.root(nodeOf(codec, "x.edit()"), "x.edit()");
  if (typeof change !== "function")
    throw new TypeError(`x.edit(): ${mismatch("a function that changes the value", change)}`);
  if (typeof source !== "string" && !isUint8Array(source))
    return resultOf(source as never, [
      {
        code: "malformed",
        message: mismatch("XML as a string or a Uint8Array", source),
        path: [],
        xmlPath: "",
      },
    ]);
  const opened = attempt(() => new Editor(root, source, options));
  if (!opened.success) return opened;
  const editor = opened.data;
  const snapshot = new Snapshot(editor.value, editor.size);
  const returned = snapshot.run(change);
  if (isPromise(returned))
    throw new TypeError("x.edit(): the change cannot be async. Await what it needs beforehand.");
  if (returned !== undefined && snapshot.isByproduct(returned))
    return resultOf(source as never, [{ code: "invalid_value", message: BYPRODUCT, path: [], xmlPath: "" }]);
  return attempt(() => editor.write(returned === undefined ? editor.value : returned) as Edited<Source>);
}

/**
 * Changes a document and keeps its comments, its layout and everything that the codec does not declare. `change`
 * gets the decoded value, and may mutate it or return a new one. Only the differences are rewritten, and bytes keep
 * their encoding. Throws a `CodecError` if the source or the changed value does not fit.
 *
 * @example x.edit(Project, pom, (project) => { project.version = "1.1"; })
 */
export function edit<T, In, Source extends string | Uint8Array>(
  codec: Root<T, In>,
  source: Source,
  change: Change<NoInfer<T>, NoInfer<In>>,
  options?: EditOptions,
): Edited<Source> {
  return unwrap(safeEdit(codec, source, change, options));
}

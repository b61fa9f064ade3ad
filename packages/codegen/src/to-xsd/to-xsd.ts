import * as x from "@ambixml/core";
import { describe } from "@ambixml/core/extend";
import { idOf, type QName, XS } from "../names.js";
import { leavesOf } from "../terms/term.js";
import { modelOf } from "./contents.js";
import { SchemaFiles } from "./files.js";
import { roleOf } from "./layers.js";
import { childrenByName } from "./loosen.js";
import { SchemaTypes } from "./types.js";

/** The names that an `xsi:type` in the codec has. */
function typeNamesIn(root: x.Codec): QName[] {
  const names: QName[] = [];
  const codecs = new Set([root]);
  for (const codec of codecs) {
    const part = describe(codec);
    if (codecs.size > MAX_PARTS) break;
    if (part.kind === "scalar")
      names.push(...(part.spellings ?? []).filter((spelling) => typeof spelling !== "string"));
    if (part.kind === "lazy") codecs.add(part.resolve());
    if ("inner" in part && part.kind !== "embedded") codecs.add(part.inner);
    if ("fields" in part) for (const own of part.fields.values()) codecs.add(own);
    if ("options" in part) for (const option of part.options) codecs.add(option);
    if ("variants" in part) for (const variant of part.variants) codecs.add(variant.codec);
  }
  return names;
}

/** A codec that `x.lazy` makes anew each time has no end, so the search needs one. */
const MAX_PARTS = 100_000;

/**
 * Writes an XML Schema 1.0 for a root codec. Returns the text of each file by name: one file for each namespace,
 * with the main file first. Where XML Schema cannot express a rule, the schema is looser than the codec and has a
 * note.
 */
export function toXsd(root: x.Root<unknown, never>): Record<string, string> {
  // This throws the codec's definition errors, and one if it is no root.
  root.decoder();
  const codec = root as x.Codec;
  const model =
    roleOf(codec) === "element"
      ? modelOf(codec, { key: undefined, namespace: "", isField: false, notes: [] })
      : undefined;
  const roots = [...childrenByName(model).values()];
  if (roots.length === 0)
    throw new x.DefinitionError("toXsd() needs a root with a name: a schema cannot allow any root.");
  const files = new SchemaFiles(roots[0].name);
  // No name that is made up may take one of these.
  for (const { namespace, name } of new Map(typeNamesIn(codec).map((own) => [idOf(own), own])).values())
    if (namespace !== XS) files.newName(namespace, name);
  const types = new SchemaTypes(files);
  const notes = leavesOf(model).some((leaf) => !("name" in leaf))
    ? ["The codec takes other roots too, which a schema cannot."]
    : [];
  for (const child of roots)
    files.declare(child.name, types.declaration({ ...child, notes: [...child.notes, ...notes] }));
  types.finish();
  return files.texts();
}

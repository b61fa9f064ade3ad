import { entryOf } from "../memo.js";
import { idOf, resolveQName, words } from "../names.js";
import { type Definition, partsOf, type SchemaDocument } from "./documents.js";
import { attributeOf, type Tree } from "./tree.js";

// Schemas of one namespace may each define a name. Mostly one is a copy of the other, but not always.

const REFERENCES = /^(type|base|ref|itemType|memberTypes|substitutionGroup)$/;

/** What a definition says, whatever its prefixes and annotations. `references` gets the names that it uses. */
function spell(tree: Tree, document: SchemaDocument, references: Set<string>): unknown {
  const resolved = (written: string): string => {
    const name = resolveQName(written, tree.scope) ?? { namespace: "", name: written };
    const id = idOf(
      document.isChameleon && !name.namespace ? { ...name, namespace: document.namespace } : name,
    );
    references.add(id);
    return id;
  };
  const attributes = [...tree.attributes]
    .filter(
      ([key, value]) =>
        !/^(id$|\{)/.test(key) && !/^(m(in|ax)Occurs=1|nillable=false|use=optional)$/.test(`${key}=${value}`),
    )
    .map(([key, value]) => `${key}=${REFERENCES.test(key) ? words(value).map(resolved) : value}`);
  const parts = partsOf(tree).map((part) => [
    part.attributes.has("name") && attributeOf(document.root, `${part.name}FormDefault`) === "qualified",
    spell(part, document, references),
  ]);
  return [tree.name, attributes.sort(), parts];
}

/** Those of the groups whose definitions differ: in what they say, or in what they name. */
export function differing(groups: readonly (readonly Definition[])[]): Set<readonly Definition[]> {
  const found = new Set<readonly Definition[]>();
  const users = new Map<string, (readonly Definition[])[]>();
  for (const group of groups) {
    const references = new Set<string>();
    const texts = group.map(({ tree, document }) => JSON.stringify(spell(tree, document, references)));
    if (new Set(texts).size > 1) found.add(group);
    for (const id of references) entryOf(users, id, () => []).push(group);
  }
  for (const [{ name }] of found) for (const user of users.get(idOf(name)) ?? []) found.add(user);
  return found;
}

/** Those of the definitions that are the fewest includes and imports away from `document`. If it reaches none, all. */
export function nearest(definitions: readonly Definition[], document: SchemaDocument): Definition[] {
  const seen = new Set([document]);
  for (let level = [document]; level.length > 0; ) {
    const found = definitions.filter((definition) => level.includes(definition.document));
    if (found.length > 0) return found;
    level = level.flatMap(({ sources }) => sources).filter((next) => seen.size < seen.add(next).size);
  }
  return [...definitions];
}

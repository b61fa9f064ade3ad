import { existsSync } from "node:fs";
import { idOf, OUTERMOST_SCOPE, type QName, type Scope, scopeWith } from "../names.js";
import type { Place } from "../problems.js";
import { labelOf, type ReadOptions, readDocument } from "./read.js";
/** An element of a schema, a WSDL or a catalog. */
export interface Tree extends QName, Place {
  /** Those in a namespace are under `{namespace}name`. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: Tree[];
  readonly scope: Scope;
  /** How many elements come before it in its file. */
  readonly ordinal: number;
  /** What its relative locations start from. */
  readonly base: URL;
  /** In an `xs:documentation`: all the text, that of its children too. */
  text: string;
}

export async function readTree(url: URL, options?: ReadOptions): Promise<Tree> {
  const file = labelOf(url);
  const open: Tree[] = [];
  let root: Tree | undefined;
  let count = 0;
  await readDocument(
    url,
    (base) => ({
      open({ name, namespace, attributes, namespaces, line }) {
        const parent = open.at(-1);
        const tree: Tree = {
          name,
          namespace,
          file,
          line,
          base,
          ordinal: count++,
          attributes: new Map(
            attributes.map((found) => [found.namespace ? idOf(found) : found.name, found.value]),
          ),
          children: [],
          scope: scopeWith(parent?.scope ?? OUTERMOST_SCOPE, namespaces),
          text: "",
        };
        parent?.children.push(tree);
        root ??= tree;
        open.push(tree);
      },
      text(text) {
        const documentation = open.find(({ name }) => name === "documentation");
        if (documentation) documentation.text += text;
      },
      close() {
        const { name } = open.pop() as Tree;
        const documentation = open.find((outer) => outer.name === "documentation");
        // The children of a documentation are often its sections, with no whitespace between them.
        if (documentation && !/^(a|b|i|em|strong|code|span|tt|sub|sup)$/.test(name))
          documentation.text += "\n";
      },
    }),
    options,
  );
  return root as Tree;
}

/** An attribute's value, without the whitespace around it. */
export function attributeOf({ attributes }: Tree, name: string): string | undefined {
  return attributes.get(name)?.trim();
}

/** A location as a schema or a catalog writes it, perhaps in Windows' way. */
export function resolveLocation(location: string, base: URL): URL | undefined {
  const slashed = location.replaceAll("\\", "/");
  // To a file system two slashes are one. To a URL they are a folder, and each would make a new name for the same file.
  const path = /^https?:/i.test(slashed) ? slashed : slashed.replace(/(?<=^[^?]*[^:/?])\/{2,}/g, "/");
  const isOnDrive = /^(file:\/*)?[a-z]:\//i.test(path);
  if (isOnDrive && base.protocol === "file:") {
    const onDrive = new URL(`file:///${path.replace(/^file:\/*/i, "")}`);
    // The path of the author's machine: the file is most likely beside the one that names it.
    return existsSync(onDrive)
      ? onDrive
      : new URL(encodeURI(decodeURI(onDrive.pathname.replace(/.*\//, "./"))), base);
  }
  return URL.canParse(path, base.href) ? new URL(path, base) : undefined;
}

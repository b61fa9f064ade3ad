import { existsSync } from "node:fs";
import { fail } from "../problems.js";
import type { Catalog } from "./catalog.js";
import { isRemote, labelOf, orFail, type ReadOptions } from "./read.js";
import { readTree, resolveLocation, type Tree } from "./tree.js";

/** Finds and reads the files that schemas and WSDLs name. Nothing is downloaded but from where the named URLs are. */
export class Locator {
  private readonly trees = new Map<string, Tree>();
  private readonly origins: ReadonlySet<string>;

  constructor(
    named: readonly URL[],
    readonly catalog: Catalog,
    private readonly options: ReadOptions,
  ) {
    this.origins = new Set(named.filter(isRemote).map(({ origin }) => origin));
  }

  /** One of the files that the user has named. */
  open(url: URL): Promise<Tree> {
    return orFail(this.treeAt(url), { file: labelOf(url) });
  }

  locate(tree: Tree, location: string): URL {
    const url =
      resolveLocation(location, tree.base) ?? fail(tree, `The ${locationOf(tree)} "${location}" is no URL.`);
    const listed = this.catalog.find(location) ?? this.catalog.find(url.href);
    if (!listed && isRemote(tree.base) && url.protocol === "file:")
      fail(tree, `A downloaded schema cannot name the local file ${location}.`);
    return listed ?? url;
  }

  isAtHand(url: URL): boolean {
    return url.protocol === "file:" ? !url.host && existsSync(url) : this.origins.has(url.origin);
  }

  /** The file that an import or an include names. */
  follow(tree: Tree, url: URL): Promise<Tree> {
    const byName = tree.name === "import" ? "name that file too, or " : "";
    if (url.protocol === "file:" ? url.host : !this.isAtHand(url))
      fail(
        tree,
        `${labelOf(url)} is not downloaded. Save a copy, and ${byName}map the URL to it with --catalog.`,
      );
    return orFail(
      this.treeAt(url),
      tree,
      (cause) =>
        `Cannot ${tree.name} ${labelOf(url)}. ${cause} Put it there, correct the ${locationOf(tree)}, or map that with --catalog.`,
    );
  }

  private async treeAt(url: URL): Promise<Tree> {
    const root = this.trees.get(url.href) ?? (await readTree(url, this.options));
    this.trees.set(url.href, root);
    return root;
  }
}

function locationOf({ attributes }: Tree): string {
  return attributes.has("schemaLocation") ? "schemaLocation" : "location";
}

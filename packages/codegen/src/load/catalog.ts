import { XML } from "../names.js";
import { fail, type Place } from "../problems.js";
import { labelOf, orFail } from "./read.js";
import { attributeOf, readTree, resolveLocation, type Tree } from "./tree.js";

// https://www.oasis-open.org/committees/entity/spec-2001-08-06.html

const CATALOG = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

type Match = "whole" | "start" | "end";

/** For each kind of entry: the attribute that is matched, how, and the one that has the result. */
const ENTRIES: Readonly<Record<string, readonly [from: string, match: Match, to: string]>> = {
  uri: ["name", "whole", "uri"],
  system: ["systemId", "whole", "uri"],
  public: ["publicId", "whole", "uri"],
  rewriteURI: ["uriStartString", "start", "rewritePrefix"],
  rewriteSystem: ["systemIdStartString", "start", "rewritePrefix"],
  uriSuffix: ["uriSuffix", "end", "uri"],
  systemSuffix: ["systemIdSuffix", "end", "uri"],
};

/** Says which local file stands for a URL or a namespace. */
export class Catalog {
  private readonly entries: { from: string; match: Match; to: URL }[] = [];
  private readonly seen = new Set<string>();

  /** Adds the entries of a catalog file, and of those that it names. */
  async read(url: URL, place: Place): Promise<void> {
    if (this.seen.size === this.seen.add(url.href).size) return;
    if (url.protocol !== "file:") fail(place, `A catalog must be a local file, and ${url} is not.`);
    const root = await orFail(
      readTree(url),
      place,
      (cause) => `Cannot read the catalog ${labelOf(url)}. ${cause}`,
    );
    if (root.namespace !== CATALOG)
      fail(root, `This is no OASIS XML catalog: its root is not <catalog xmlns="${CATALOG}">.`);
    await this.add(root, url);
  }

  find(name: string): URL | undefined {
    const longest = (
      match: Match,
      fits: (from: string) => boolean,
    ): (typeof this.entries)[number] | undefined =>
      this.entries
        .filter((entry) => entry.match === match && fits(entry.from))
        .sort((a, b) => b.from.length - a.from.length)[0];
    const rewrite = longest("start", (from) => name.startsWith(from));
    return (
      longest("whole", (from) => from === name)?.to ??
      (rewrite && new URL(rewrite.to.href + name.slice(rewrite.from.length))) ??
      longest("end", (from) => name.endsWith(from))?.to
    );
  }

  private async add(tree: Tree, outerBase: URL): Promise<void> {
    const base = resolveLocation(attributeOf(tree, `{${XML}}base`) ?? "", outerBase) ?? outerBase;
    const urlAt = (name: string): URL =>
      resolveLocation(
        attributeOf(tree, name) ?? fail(tree, `<${tree.name}> lacks the attribute ${name}.`),
        base,
      ) ?? fail(tree, `Its ${name} is no URL.`);
    if (Object.hasOwn(ENTRIES, tree.name)) {
      const [from, match, to] = ENTRIES[tree.name];
      this.entries.push({
        from: attributeOf(tree, from) ?? fail(tree, `<${tree.name}> lacks the attribute ${from}.`),
        match,
        to: urlAt(to),
      });
    } else if (/^(nextCatalog|delegate)/.test(tree.name)) await this.read(urlAt("catalog"), tree);
    for (const child of tree.children) if (child.namespace === CATALOG) await this.add(child, base);
  }
}

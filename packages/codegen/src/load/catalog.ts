import { XML } from "../names.js";
import { fail, type Place, type Warnings } from "../problems.js";
import { labelOf, orFail } from "./read.js";
import { attributeOf, readTree, resolveLocation, type Tree } from "./tree.js";

// https://www.oasis-open.org/committees/entity/spec-2001-08-06.html

const CATALOG = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

type Match = "whole" | "start" | "end" | "delegate";
/** A name is looked up as each of these in turn, as libxml2 does. */
const USES = ["system", "uri", "public"] as const;
type Use = (typeof USES)[number];

/** For each kind of entry: what it resolves, the attribute that is matched, how, and the one that has the result. */
const ENTRIES: Readonly<Record<string, readonly [use: Use, from: string, match: Match, to: string]>> = {
  uri: ["uri", "name", "whole", "uri"],
  system: ["system", "systemId", "whole", "uri"],
  public: ["public", "publicId", "whole", "uri"],
  rewriteURI: ["uri", "uriStartString", "start", "rewritePrefix"],
  rewriteSystem: ["system", "systemIdStartString", "start", "rewritePrefix"],
  uriSuffix: ["uri", "uriSuffix", "end", "uri"],
  systemSuffix: ["system", "systemIdSuffix", "end", "uri"],
  delegateURI: ["uri", "uriStartString", "delegate", "catalog"],
  delegateSystem: ["system", "systemIdStartString", "delegate", "catalog"],
  delegatePublic: ["public", "publicIdStartString", "delegate", "catalog"],
};

interface Entry {
  readonly use: Use;
  readonly from: string;
  readonly match: Match;
  readonly to: URL;
}

interface CatalogFile {
  readonly entries: Entry[];
  readonly next: URL[];
}

/** Says which local file stands for a URL or a namespace. */
export class Catalog {
  private readonly files = new Map<string, CatalogFile>();
  private readonly named: URL[] = [];

  constructor(private readonly warnings: Warnings) {}

  /** Adds a catalog that the user has named. It is asked after the earlier ones. */
  async add(url: URL, place: Place): Promise<void> {
    this.named.push(url);
    await this.read(url, place);
  }

  find(name: string): URL | undefined {
    return USES.map((use) => this.search(this.named, use, name, new Set())).find(Boolean) ?? undefined;
  }

  /** Gives null if the name has been delegated and not found, which ends the search. */
  private search(
    catalogs: readonly URL[],
    use: Use,
    name: string,
    seen: Set<string>,
  ): URL | null | undefined {
    for (const { href } of catalogs) {
      const file = this.files.get(href);
      if (!file || seen.size === seen.add(href).size) continue;
      const fits = ({ match, from }: Entry): boolean =>
        match === "whole" ? name === from : match === "end" ? name.endsWith(from) : name.startsWith(from);
      const fitting = file.entries.filter((entry) => entry.use === use && fits(entry));
      const longest = (match: Match): Entry[] =>
        fitting.filter((entry) => entry.match === match).sort((a, b) => b.from.length - a.from.length);
      const [own] = [...longest("whole"), ...longest("start"), ...longest("end")];
      if (own) return own.match === "start" ? new URL(own.to.href + name.slice(own.from.length)) : own.to;
      const delegates = longest("delegate").map(({ to }) => to);
      const found = this.search(delegates.length > 0 ? delegates : file.next, use, name, seen);
      if (found !== undefined || delegates.length > 0) return found ?? null;
    }
    return undefined;
  }

  private async read(url: URL, place: Place): Promise<void> {
    if (this.files.has(url.href)) return;
    if (url.protocol !== "file:") fail(place, `A catalog must be a local file, and ${labelOf(url)} is not.`);
    const root = await orFail(
      readTree(url),
      place,
      (cause) => `Cannot read the catalog ${labelOf(url)}. ${cause}`,
    );
    if (root.namespace !== CATALOG)
      fail(root, `This is no OASIS XML catalog: its root is not <catalog xmlns="${CATALOG}">.`);
    const file: CatalogFile = { entries: [], next: [] };
    this.files.set(url.href, file);
    await this.readEntries(root, url, file);
  }

  private async readEntries(tree: Tree, outerBase: URL, file: CatalogFile): Promise<void> {
    const base = resolveLocation(attributeOf(tree, `{${XML}}base`) ?? "", outerBase) ?? outerBase;
    const required = (name: string): string =>
      attributeOf(tree, name) ?? fail(tree, `<${tree.name}> lacks the attribute ${name}.`);
    const urlAt = (name: string): URL =>
      resolveLocation(required(name), base) ?? fail(tree, `Its ${name} is no URL.`);
    if (Object.hasOwn(ENTRIES, tree.name)) {
      const [use, from, match, to] = ENTRIES[tree.name];
      file.entries.push({ use, from: required(from), match, to: urlAt(to) });
    } else if (tree.name === "nextCatalog") file.next.push(urlAt("catalog"));
    // The standard has a catalog that cannot be read count as empty.
    if (/^(nextCatalog|delegate)/.test(tree.name))
      await this.read(urlAt("catalog"), tree).catch((error) =>
        this.warnings.tolerate(error, "It is passed over."),
      );
    for (const child of tree.children)
      if (child.namespace === CATALOG) await this.readEntries(child, base, file);
  }
}

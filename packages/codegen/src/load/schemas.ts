import { entryOf } from "../memo.js";
import { idOf, type QName, WSDL, XML, XS, XSI } from "../names.js";
import { fail, type Warnings } from "../problems.js";
import { type Definition, partsOf, type SchemaDocument, type Sort } from "./documents.js";
import type { Locator } from "./locator.js";
import { differing, nearest } from "./namesakes.js";
import { attributeOf, type Tree } from "./tree.js";

const SORTS: Readonly<Record<string, Sort>> = {
  simpleType: "type",
  complexType: "type",
  element: "element",
  attribute: "attribute",
  group: "group",
  attributeGroup: "attributeGroup",
};

/** The schemas that some files make up together, with all that they include, import and redefine. */
export class Schemas {
  /** Those that the user has named. */
  readonly entries: SchemaDocument[] = [];
  readonly definitions: Readonly<Record<Sort, Map<string, Definition>>> = {
    type: new Map(),
    element: new Map(),
    attribute: new Map(),
    group: new Map(),
    attributeGroup: new Map(),
  };
  private readonly byUrl = new Map<string, SchemaDocument>();
  /** For the first definition of a name that has several: all of them. */
  private readonly namesakes = new Map<Definition, Definition[]>();
  private namedNamespaces: string[] = [];

  private constructor(
    private readonly locator: Locator,
    readonly warnings: Warnings,
    /** Set for those of a WSDL. Services publish schemas with gaps, so there a gap is a warning. */
    readonly isLenient: boolean,
  ) {}

  /** `roots` are the schemas that the user has named, and those inside the WSDLs. */
  static async load(
    roots: readonly Tree[],
    locator: Locator,
    warnings: Warnings,
    isLenient: boolean,
  ): Promise<Schemas> {
    const schemas = new Schemas(locator, warnings, isLenient);
    schemas.namedNamespaces = roots.map(checked).map(targetOf);
    for (const root of roots) schemas.entries.push(await schemas.add(root, targetOf(root)));
    schemas.sortNamesakes();
    return schemas;
  }

  /** Which definition of the name of `first` is meant by `tree`, which stands in `document`. */
  meantBy(first: Definition, tree: Tree, document: SchemaDocument): Definition {
    const group = this.namesakes.get(first);
    const found = group ? nearest(group, document) : [first];
    return found.length === 1 || differing([found]).size === 0 ? found[0] : failAsAmbiguous(tree, found);
  }

  /** Throws if the name of a type has different definitions. An `xsi:type` would not tell which it means. */
  checkUnique(name: QName): void {
    const group = this.namesakes.get(this.definitions.type.get(idOf(name)) as Definition);
    if (group) failAsAmbiguous(group[1].tree, group);
  }

  get documents(): SchemaDocument[] {
    return [...this.byUrl.values()];
  }

  /** The named documents, and those that they include. */
  get ownDocuments(): ReadonlySet<SchemaDocument> {
    const own = new Set(this.entries);
    for (const document of own) for (const included of document.included) own.add(included);
    return own;
  }

  private async add(root: Tree, namespace: string): Promise<SchemaDocument> {
    const key = `${namespace} ${root.base} ${root.ordinal}`;
    const known = this.byUrl.get(key);
    if (known) return known;
    const document: SchemaDocument = {
      root,
      namespace,
      isChameleon: targetOf(root) !== namespace,
      included: [],
      sources: [],
    };
    this.byUrl.set(key, document);
    const parts = partsOf(root);
    // Its own definitions come first, so that a circle of documents finds them.
    for (const tree of parts) if (Object.hasOwn(SORTS, tree.name)) this.define(tree, document);
    for (const tree of parts) {
      if (tree.name === "import") await this.import(tree, document);
      else if (tree.name === "include" || tree.name === "redefine") await this.include(tree, document);
      else if (tree.name === "override")
        fail(tree, "xs:override is not supported. Include a copy of that schema with the changes made.");
      else if (!Object.hasOwn(SORTS, tree.name) && !/^(notation|defaultOpenContent)$/.test(tree.name))
        fail(tree, `<${tree.name}> cannot stand directly in a schema.`);
    }
    return document;
  }

  private define(tree: Tree, document: SchemaDocument, isRedefinition = false): void {
    const name = {
      namespace: document.namespace,
      name: attributeOf(tree, "name") ?? fail(tree, `A global <${tree.name}> needs a name.`),
    };
    const table = this.definitions[SORTS[tree.name]] ?? fail(tree, `<${tree.name}> cannot be redefined.`);
    const previous = table.get(idOf(name));
    if (isRedefinition && !previous) fail(tree, `The redefined schema has no ${tree.name} ${name.name}.`);
    if (isRedefinition || !previous) table.set(idOf(name), { tree, name, document, previous });
    else if (previous.document === document)
      fail(
        tree,
        `The ${tree.name} ${name.name} is defined twice, first at ${placeOf(previous)}. Remove or rename one.`,
      );
    else entryOf(this.namesakes, previous, () => [previous]).push({ tree, name, document });
  }

  /** Takes copies for one definition. */
  private sortNamesakes(): void {
    const different = differing([...this.namesakes.values()]);
    for (const [first, group] of this.namesakes) {
      const isDifferent = different.has(group);
      if (!isDifferent) this.namesakes.delete(first);
      // A redefinition has taken the first one's place, and nothing tells which it has meant.
      else if (this.definitions[SORTS[first.tree.name]].get(idOf(first.name)) !== first)
        failAsAmbiguous(group[1].tree, group);
      for (const { tree, name } of group.slice(1)) {
        const again = `The ${tree.name} ${name.name} is defined again`;
        if (!isDifferent) this.warnings.add(tree, `${again}. The one at ${placeOf(first)} is used.`);
        // Nothing in a document would tell which of two roots it is.
        else if (tree.name === "element" && !this.isLenient)
          fail(
            tree,
            `${again}, and differs from the one at ${placeOf(first)}. Generate a module for each schema.`,
          );
        else
          this.warnings.add(
            tree,
            `${again}, and differs from the one at ${placeOf(first)}. Each schema keeps its own${tree.name === "element" ? ", but a root means that one" : ""}.`,
          );
      }
    }
  }

  private async include(tree: Tree, document: SchemaDocument): Promise<void> {
    const location =
      attributeOf(tree, "schemaLocation") ?? fail(tree, `<${tree.name}> lacks its schemaLocation.`);
    const root = await this.follow(tree, this.locator.locate(tree, location));
    if (![document.namespace, ""].includes(targetOf(root)))
      fail(tree, `${root.file} has another target namespace, ${targetOf(root)}. Use xs:import for it.`);
    const included = await this.add(root, document.namespace);
    document.included.push(included);
    document.sources.push(included);
    for (const redefinition of partsOf(tree)) this.define(redefinition, document, true);
  }

  private async import(tree: Tree, document: SchemaDocument): Promise<void> {
    const namespace = attributeOf(tree, "namespace") ?? "";
    const location = attributeOf(tree, "schemaLocation");
    if (namespace === XML) return;
    // Toolkits import these whether or not they use them.
    if (
      this.isLenient &&
      /^http:\/\/(schemas\.xmlsoap\.org\/(wsdl|soap)|www\.w3\.org\/2003\/05\/soap)/.test(namespace) &&
      location?.startsWith("http")
    )
      return;
    let url = location === undefined ? undefined : this.locator.locate(tree, location);
    if (!url || !this.locator.isAtHand(url)) {
      url = this.locator.catalog.find(namespace) ?? url;
      const isGiven = this.namedNamespaces.includes(namespace) || namespace === XS || namespace === XSI;
      if (!url || (isGiven && !this.locator.isAtHand(url))) return;
    }
    const root = await this.follow(tree, url);
    if (targetOf(root) !== namespace) {
      const fault = `This imports the namespace "${namespace}", but ${root.file} defines "${targetOf(root)}".`;
      if (!this.isLenient) fail(tree, `${fault} Correct one of them.`);
      this.warnings.add(tree, `${fault} The latter holds.`);
    }
    document.sources.push(await this.add(root, targetOf(root)));
  }

  private async follow(tree: Tree, url: URL): Promise<Tree> {
    return checked(await this.locator.follow(tree, url));
  }
}

function checked(root: Tree): Tree {
  if (root.name === "schema" && root.namespace === XS) return root;
  let advice = "For a sample document, use: ambixml infer.";
  if (root.name === "schema")
    advice = `It must be in the namespace ${XS}, not ${JSON.stringify(root.namespace)}.`;
  else if (root.name === "description" && root.namespace.endsWith("/wsdl"))
    advice = "WSDL 2.0 is not supported. Ask for WSDL 1.1.";
  else if (root.namespace === WSDL) advice = "This is a WSDL, which only a wsdl:import can name.";
  return fail(root, `This is no XML Schema: its root is <${root.name}>. ${advice}`);
}

function targetOf(root: Tree): string {
  return attributeOf(root, "targetNamespace") ?? "";
}

function placeOf({ tree }: Definition): string {
  return `${tree.file}:${tree.line}`;
}

function failAsAmbiguous(place: Tree, definitions: readonly Definition[]): never {
  const [{ tree, name }] = definitions;
  const places = definitions.map(placeOf).join(" and ");
  return fail(
    place,
    `The ${tree.name} ${name.name} has different definitions, at ${places}. Remove or rename one.`,
  );
}

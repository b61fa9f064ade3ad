import type { Locator } from "../load/locator.js";
import { attributeOf, type Tree } from "../load/tree.js";
import { idOf, resolveQName, WSDL, XS } from "../names.js";
import { fail, type Warnings } from "../problems.js";

// https://www.w3.org/TR/wsdl.html

type Sort = "message" | "portType" | "binding";

export function isWsdl({ name, namespace }: Tree): boolean {
  return name === "definitions" && namespace === WSDL;
}

export function childrenOf({ children }: Tree, name: string, namespace = WSDL): Tree[] {
  return children.filter((child) => child.name === name && child.namespace === namespace);
}

export function required(tree: Tree, name: string): string {
  return attributeOf(tree, name) ?? fail(tree, `<${tree.name}> lacks the attribute ${name}.`);
}

export function documentationIn(tree: Tree | undefined): string | undefined {
  return (tree && childrenOf(tree, "documentation")[0]?.text.trim()) || undefined;
}

/** What some WSDLs define, with all that they import. */
export class Definitions {
  readonly roots: Tree[] = [];
  /** Those inside them, and those that they import as if they were WSDLs. */
  readonly schemas: Tree[] = [];
  private readonly named = new Map<string, Tree>();
  private readonly namespaces = new Map<Tree, string>();

  static async load(roots: readonly Tree[], locator: Locator, warnings: Warnings): Promise<Definitions> {
    const definitions = new Definitions();
    const givenNamespaces = roots.map((root) => attributeOf(root, "targetNamespace"));
    // A Set goes on to what is added while it is being iterated.
    const all = new Set(roots);
    for (const root of all) {
      if (isWsdl(root)) definitions.add(root, warnings);
      else definitions.schemas.push(root);
      for (const link of childrenOf(root, "import")) {
        const [namespace, location] = [attributeOf(link, "namespace") ?? "", attributeOf(link, "location")];
        const url = location ? locator.locate(link, location) : locator.catalog.find(namespace);
        const isGiven = givenNamespaces.some((own, at) => own === namespace && roots[at] !== root);
        if (url && (locator.isAtHand(url) || !isGiven)) all.add(await locator.follow(link, url));
      }
    }
    return definitions;
  }

  all(name: Sort | "service"): Tree[] {
    return this.roots.flatMap((root) => childrenOf(root, name));
  }

  /** The definition that an attribute of `tree` names. */
  find(sort: Sort, tree: Tree, attribute: string): Tree {
    const written = required(tree, attribute);
    const name = resolveQName(written, tree.scope) ?? fail(tree, `The prefix of ${written} is not declared.`);
    const exact = this.named.get(`${sort} ${idOf(name)}`);
    // Hand-written files often leave the prefix out.
    const [found, rival] = exact
      ? [exact]
      : this.all(sort).filter((own) => attributeOf(own, "name") === written);
    return found && !rival
      ? found
      : fail(tree, `There is no ${sort} ${written}. Correct the name, or import the WSDL that defines it.`);
  }

  namespaceOf(definition: Tree): string {
    return this.namespaces.get(definition) ?? "";
  }

  private add(root: Tree, warnings: Warnings): void {
    const namespace = attributeOf(root, "targetNamespace") ?? "";
    this.roots.push(root);
    for (const child of root.children) {
      const key = `${child.name} ${idOf({ namespace, name: attributeOf(child, "name") ?? "" })}`;
      if (child.namespace === WSDL && !this.named.has(key)) this.named.set(key, child);
      this.namespaces.set(child, namespace);
    }
    const schemas = childrenOf(root, "types").flatMap(({ children }) =>
      children.filter(({ name }) => name === "schema"),
    );
    for (const schema of schemas) {
      if (schema.namespace === XS) this.schemas.push(schema);
      else
        warnings.add(
          schema,
          `This schema is left out. It must be in the namespace ${XS}, not ${JSON.stringify(schema.namespace)}.`,
        );
    }
  }
}

import type { Definition, SchemaDocument, Sort } from "../load/documents.js";
import type { Schemas } from "../load/schemas.js";
import { attributeOf, type Tree } from "../load/tree.js";
import { entryOf } from "../memo.js";
import { idOf, type QName, resolveQName, words, XML, XS } from "../names.js";
import { fail } from "../problems.js";
import { readAttribute, readAttributeGroup } from "./attributes.js";
import {
  ANY_TYPE,
  builtIn,
  builtInNamed,
  builtInNames,
  XML_ATTRIBUTES,
  XML_SPECIAL_ATTRIBUTES,
} from "./built-ins.js";
import { readComplexType, readElement, readGroup } from "./complex-types.js";
import type { Attribute, AttributeGroup, Element, Particle, Type } from "./components.js";
import { readSimpleType } from "./simple-types.js";
import { type Context, checkedName } from "./syntax.js";

type Read<T> = (tree: Tree, context: Context, name: QName) => T;

const readType: Read<Type> = (tree, context, name) =>
  (tree.name === "simpleType" ? readSimpleType : readComplexType)(tree, context, name);

/** Makes components of the definitions, each once and only when it is asked for. */
export class Resolver {
  private readonly components = new Map<Definition, unknown>();
  private readonly open = new Set<Definition>();

  constructor(private readonly schemas: Schemas) {}

  types(): Type[] {
    return [...this.schemas.definitions.type.values()].map((definition) =>
      this.resolve(definition, readType),
    );
  }

  /** The global elements, each with the document that has it. */
  elements(): [Element, SchemaDocument][] {
    return [...this.schemas.definitions.element.values()].map((definition) => [
      this.resolve(definition, readElement),
      definition.document,
    ]);
  }

  attributes(): Attribute[] {
    return [...this.schemas.definitions.attribute.values()].map((definition) =>
      this.resolve(definition, readAttribute),
    );
  }

  /** The global elements that each names as its substitution group. */
  heads(): [member: Element, head: Element][] {
    return [...this.schemas.definitions.element.values()].flatMap((definition) =>
      words(attributeOf(definition.tree, "substitutionGroup")).map((head): [Element, Element] => [
        this.resolve(definition, readElement),
        this.element(head, definition.tree, this.contextOf(definition)),
      ]),
    );
  }

  /** `isBase` says that, in a redefinition, its own name means what it redefines. `isComplex` says that a complex type can stand there. */
  type(
    written: string,
    tree: Tree,
    context: Context,
    isBase = true,
    isComplex = tree.name === "element",
  ): Type {
    const { namespace, name } = this.nameOf(written, tree, context);
    const own = namespace === XS ? builtInNamed(name) : undefined;
    if (own) return own;
    if (this.isGap("type", written, tree, context, isComplex ? "anything, as plain data" : "text"))
      return isComplex ? ANY_TYPE : builtIn("string");
    return this.resolve(
      this.find("type", written, tree, context, isBase && context.path.length === 1),
      readType,
    );
  }

  element(written: string, tree: Tree, context: Context): Element {
    const name = this.nameOf(written, tree, context);
    // .NET names the schema of a DataSet so.
    const isSchema =
      this.schemas.isLenient && name.namespace === XS && !this.schemas.definitions.element.has(idOf(name));
    if (!isSchema && !this.isGap("element", written, tree, context, "anything, as plain data"))
      return this.resolve(this.find("element", written, tree, context, false), readElement);
    return readElement({ ...tree, attributes: new Map(), children: [] }, context, name);
  }

  /** The element that a WSDL defines for a part or an operation. */
  local(definition: Definition): Element {
    return this.resolve(definition, readElement);
  }

  group(written: string, tree: Tree, context: Context): Particle {
    return this.resolve(this.find("group", written, tree, context, context.path.length === 1), readGroup);
  }

  attribute(written: string, tree: Tree, context: Context): Attribute {
    const { namespace, name } = this.nameOf(written, tree, context);
    const own = namespace === XML ? XML_ATTRIBUTES.get(name) : undefined;
    if (!own && this.isGap("attribute", written, tree, context, "text"))
      return readAttribute({ ...tree, attributes: new Map(), children: [] }, context, { namespace, name });
    return own ?? this.resolve(this.find("attribute", written, tree, context, false), readAttribute);
  }

  attributeGroup(written: string, tree: Tree, context: Context): AttributeGroup {
    if (idOf(this.nameOf(written, tree, context)) === idOf(XML_SPECIAL_ATTRIBUTES.name))
      return XML_SPECIAL_ATTRIBUTES;
    return this.resolve(this.find("attributeGroup", written, tree, context, true), readAttributeGroup);
  }

  /** Whether a name has no definition, where that is only worth a warning. */
  private isGap(sort: Sort, written: string, tree: Tree, context: Context, takes: string): boolean {
    const { isLenient, definitions, warnings } = this.schemas;
    const name = this.nameOf(written, tree, context);
    if (!isLenient || definitions[sort].has(idOf(name))) return false;
    warnings.add(
      tree,
      `There is no ${sort} ${written}, so this takes ${takes}. ${this.adviceFor(sort, name)}`,
    );
    return true;
  }

  private contextOf(definition: Definition): Context {
    return { resolver: this, definition, path: [definition.name.name] };
  }

  private resolve<T>(definition: Definition, read: Read<T>): T {
    const { tree, name } = definition;
    return entryOf(this.components, definition, () => {
      if (this.open.size === this.open.add(definition).size)
        fail(tree, `The ${tree.name} ${name.name} is defined through itself.`);
      try {
        checkedName(tree, name.name);
        return read(tree, this.contextOf(definition), name);
      } finally {
        this.open.delete(definition);
      }
    }) as T;
  }

  private nameOf(written: string, tree: Tree, { definition: { document } }: Context): QName {
    const [prefix] = written.split(":");
    const name =
      resolveQName(written, tree.scope) ??
      fail(tree, `The prefix of ${written} is not declared. Add xmlns:${prefix}="…" to the schema.`);
    return document.isChameleon && name.namespace === "" ? { ...name, namespace: document.namespace } : name;
  }

  private find(
    sort: Sort,
    written: string,
    tree: Tree,
    context: Context,
    mayMeanPrevious: boolean,
  ): Definition {
    const name = this.nameOf(written, tree, context);
    const { definition } = context;
    const found =
      this.schemas.definitions[sort].get(idOf(name)) ??
      fail(tree, `There is no ${sort} ${written}. ${this.adviceFor(sort, name)}`);
    const isOwnName =
      mayMeanPrevious && idOf(definition.name) === idOf(name) && definition.tree.name === found.tree.name;
    return (isOwnName && definition.previous) || this.schemas.meantBy(found, tree, definition.document);
  }

  private adviceFor(sort: Sort, { namespace, name }: QName): string {
    const known = [
      ...[...this.schemas.definitions[sort].values()].map((definition) => definition.name),
      ...(sort === "type" ? builtInNames().map((own) => ({ namespace: XS, name: own })) : []),
    ];
    const label = (uri: string): string => (uri ? `the namespace ${uri}` : "no namespace");
    const nearMiss = known.find(
      (other) => other.namespace === namespace && other.name.toLowerCase() === name.toLowerCase(),
    );
    const namesake = known.find((other) => other.name === name);
    const isLoaded =
      namespace === XS || this.schemas.documents.some((document) => document.namespace === namespace);
    if (nearMiss) return `Did you mean ${nearMiss.name}?`;
    if (namesake && (isLoaded || namespace === ""))
      return `That name is in ${label(namespace)}, but the ${sort} is in ${label(namesake.namespace)}. Give it the prefix of that.`;
    if (isLoaded) return "Correct the name, or include the file that defines it.";
    return `No schema for ${label(namespace)} was loaded. Give its xs:import a schemaLocation, name its file too, or map it with --catalog.`;
  }
}

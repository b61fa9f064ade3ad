import { unescape as unescapeUrl } from "node:querystring";
import { A_STRING, checkOptions, type OptionRule } from "@ambixml/core/internal";
import { RANKS } from "./codecs/groundwork.js";
import { type RootDeclaration, withAnyDocument } from "./codecs/roots.js";
import { Catalog } from "./load/catalog.js";
import { Locator } from "./load/locator.js";
import { type ReadOptions, urlOf } from "./load/read.js";
import { Schemas } from "./load/schemas.js";
import type { Tree } from "./load/tree.js";
import { idOf } from "./names.js";
import type { Declaration, Parts } from "./print/code.js";
import { printModule } from "./print/module.js";
import { fail, type Generated, Warnings } from "./problems.js";
import { isBuiltIn } from "./scalars/scalars.js";
import { ModuleContext } from "./schema-codecs/context.js";
import { Definitions, isWsdl } from "./wsdl/definitions.js";
import { SOAP_IMPORT } from "./wsdl/import.js";
import { emptySchema, MessageElements, wrapperSchemas } from "./wsdl/messages.js";
import { type Port, portsOf } from "./wsdl/ports.js";
import { Services } from "./wsdl/services.js";
import type { Element } from "./xsd/components.js";
import { Resolver } from "./xsd/resolver.js";
import { warnOfUnenforced } from "./xsd/unenforced.js";
/** The options of `generate`. Each is also a flag of the command. */
export interface GenerateOptions extends ReadOptions {
  /**
   * Generates only these root elements and the types that they use. Give a local name, `{namespace}name`, or the
   * name of a WSDL's operation.
   */
  readonly root?: string | readonly string[] | undefined;
  /** The path of an OASIS XML catalog, which maps imports that are URLs to local files. */
  readonly catalog?: string | readonly string[] | undefined;
  /**
   * The type of xs:integer and the other unbounded integer types. The default is `"number"`, where a value above
   * 2^53 is an issue.
   */
  readonly integers?: "number" | "bigint" | undefined;
}

const NAMES: OptionRule = [
  "a string or an array of strings",
  (value) => [value].flat().every((name) => typeof name === "string" || name instanceof URL),
];

function rootsOf(schemas: Schemas, resolver: Resolver, wanted: readonly string[]): Element[] {
  const own = schemas.ownDocuments;
  const globals = resolver.elements();
  const concrete = globals.filter(([{ isAbstract }]) => !isAbstract);
  if (wanted.length === 0)
    return concrete.flatMap(([element, document]) => (own.has(document) ? element : []));
  const isCalled = ({ name }: Element, given: string): boolean => given === name.name || given === idOf(name);
  const chosen = wanted.flatMap((given) => {
    const found = concrete.filter(([element]) => isCalled(element, given));
    const nearest = found.some(([, document]) => own.has(document))
      ? found.filter(([, document]) => own.has(document))
      : found;
    if (nearest.length > 0) return nearest.map(([element]) => element);
    const names = concrete.map(([{ name }]) => name.name);
    const cause = globals.some(([element]) => isCalled(element, given))
      ? `The element ${given} is abstract.`
      : `There is no global element ${given}.`;
    const known = `${names.slice(0, 20).join(", ")}${names.length > 20 ? ` and ${names.length - 20} more` : ""}`;
    return fail(
      { file: schemas.entries[0].root.file },
      `${cause} ${known ? `--root takes one of ${known}.` : "The schema has no root at all."}`,
    );
  });
  return concrete.flatMap(([element]) => (chosen.includes(element) ? element : []));
}

/** The ports with only the `wanted` operations, if any names are given. */
function narrowed(ports: readonly Port[], wanted: readonly string[]): Port[] {
  return ports
    .map((port) => ({
      ...port,
      operations: port.operations.filter(({ name }) => wanted.length === 0 || wanted.includes(name)),
    }))
    .filter(({ operations }) => operations.length > 0);
}

/**
 * Generates a TypeScript module of codecs from XML Schema files, or of SOAP services from WSDL files. It downloads
 * nothing unless a path is itself a URL, and then only from that origin. Throws a `CodegenError` if a schema cannot
 * be used.
 */
export async function generate(
  paths: string | URL | readonly (string | URL)[],
  options: GenerateOptions = {},
): Promise<Generated> {
  checkOptions(
    options,
    { root: NAMES, catalog: NAMES, integers: "own", encoding: A_STRING, tolerate: "own" },
    "generate(): ",
  );
  const urls = [paths].flat().map(urlOf);
  const { root = [], catalog: catalogs = [], integers = "number", encoding, tolerate } = options;
  if (urls.length === 0) throw new TypeError("generate() needs at least one schema.");
  if (integers !== "number" && integers !== "bigint")
    throw new TypeError(`integers takes "number" or "bigint", not "${integers}".`);
  const warnings = new Warnings();
  const catalog = new Catalog(warnings);
  for (const file of [catalogs].flat()) await catalog.add(urlOf(file), { file });
  const locator = new Locator(urls, catalog, {
    ...(encoding && { encoding }),
    ...(tolerate && { tolerate }),
  });
  const trees: Tree[] = [];
  for (const url of urls) trees.push(await locator.open(url));
  const wsdl = trees.some(isWsdl) ? await Definitions.load(trees, locator, warnings) : undefined;
  const wanted = [root].flat();
  const ports = wsdl ? narrowed(portsOf(wsdl, warnings, wanted), wanted) : [];
  const inline = wsdl && [...wsdl.schemas, ...wrapperSchemas(ports)];
  const schemas = await Schemas.load(
    inline?.length === 0 ? [emptySchema(trees[0], "")] : (inline ?? trees),
    locator,
    warnings,
    !!wsdl,
  );
  for (const document of schemas.documents) warnOfUnenforced(document.root, warnings);

  const resolver = new Resolver(schemas);
  const services = new Services(ports, new MessageElements(resolver, warnings), warnings);
  const others = wanted.filter(
    (name) => !ports.some(({ operations }) => operations.some((operation) => operation.name === name)),
  );
  const globals = wanted.length > 0 && others.length === 0 ? [] : rootsOf(schemas, resolver, others);
  const roots = [...new Set([...globals, ...services.elements])];
  if (roots.length === 0 && !wsdl)
    warnings.add(
      schemas.entries[0].root,
      "There is no global element to be a root. To have an imported one, name it with --root.",
    );
  // The body of a message does not say where its schema is.
  const module = new ModuleContext(
    schemas,
    resolver,
    wsdl ? [] : roots,
    wanted.length > 0,
    integers,
    warnings,
  );
  const rootDeclarations = roots.map((element): RootDeclaration => {
    const parts = (): Parts => {
      const { code, type } = module.elements.whole(element, "");
      return { documentation: element.documentation, value: code, type };
    };
    return {
      name: element.name,
      declaration: { ...module.naming(element.name, "Element", RANKS.root), exports: "all", parts },
    };
  });
  const types = (wanted.length > 0 ? [] : resolver.types().filter((type) => !isBuiltIn(type))).map((type) =>
    type.kind === "simple" ? module.scalars.declarationOf(type) : module.complexTypes.declarationOf(type),
  );
  const declarations = new Map(roots.map((element, at) => [element, rootDeclarations[at].declaration]));
  const exported = [
    ...types,
    ...withAnyDocument(rootDeclarations, module.groundwork),
    ...services.declarations((element) => declarations.get(element) as Declaration),
  ];
  const files = urls.map(({ pathname }) => unescapeUrl(pathname.replace(/.*\/(?!$)/, ""))).join(", ");
  const heading = `Generated by ambixml from ${files}. To change it, generate it again.`;
  return {
    code: printModule(heading, exported, ports.length > 0 ? SOAP_IMPORT : {}),
    warnings: warnings.list(),
  };
}

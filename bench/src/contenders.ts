import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import "@ambixml/core";
import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { XmlDocument, XsdValidator } from "libxml2-wasm";
import { parse, type TNode } from "txml/txml";
import xml2js from "xml2js";
import { convert, create } from "xmlbuilder2";
import { z } from "zod";
import type { Handler, Workload } from "./workloads/workload.js";

export type Contenders = Record<string, () => unknown>;

/** As text arrives from a file or a socket: one flat string, where `encode` gives a rope. */
export function documentOf({ codec, value }: Workload, indent = 0): string {
  return Buffer.from(codec.encode(value, { indent })).toString();
}

// A copy of its own, now that the core has loaded one: sharing saxes's code would slow both.
const require = createRequire(import.meta.url);
delete require.cache[require.resolve("saxes")];
const { SaxesParser }: typeof import("saxes") = require("saxes");

function bareSaxes(xml: string): void {
  const parser = new SaxesParser();
  const ignore = (): void => {};
  parser.on("opentag", ignore);
  parser.on("text", ignore);
  parser.on("closetag", ignore);
  parser.write(xml).close();
}

const { Parser: Saxen } = (await import("saxen" as string)) as { Parser: new () => SaxenParser };

/** saxen has no types of its own. */
interface SaxenParser {
  on(event: "openTag", handler: Handler["open"]): void;
  on(event: "text" | "closeTag", handler: (text: string, decode: (text: string) => string) => void): void;
  parse(xml: string): void;
}

function withSaxen(xml: string, handler: Handler): unknown {
  const parser = new Saxen();
  let content = "";
  parser.on("openTag", (name, attributes) => {
    content = "";
    handler.open(name, attributes);
  });
  parser.on("text", (text, decode) => {
    content = decode(text);
  });
  parser.on("closeTag", (name) => handler.close(name, content));
  parser.parse(xml);
  return handler.value();
}

/** Parses and validates, and builds no value. */
function validator(xsd: string, xml: string): () => void {
  const schema = XsdValidator.fromDoc(XmlDocument.fromString(xsd));
  const bytes = Buffer.from(xml);
  return () => {
    const document = XmlDocument.fromBuffer(bytes);
    schema.validate(document);
    document.dispose();
  };
}

/** Each gives the workload's value, but for bare saxes. */
export function decoders(workload: Workload, xml: string): Contenders {
  const repeated = new Set(workload.repeated);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    textNodeName: "value",
    parseTagValue: false,
    removeNSPrefix: xml.includes("xmlns"),
    isArray: (name) => repeated.has(name),
  });
  const withArrays = workload.schema((item) => z.array(item));
  const withGuesses = workload.schema((item) =>
    z.preprocess((found) => (Array.isArray(found) ? found : [found]), z.array(item)),
  );
  const legacy = new xml2js.Parser({
    explicitRoot: false,
    explicitArray: false,
    mergeAttrs: true,
    charkey: "value",
    tagNameProcessors: [xml2js.processors.stripPrefix],
  });
  return {
    ambixml: () => workload.codec.decode(xml),
    "fast-xml-parser": () => withArrays.parse(Object.values(parser.parse(xml))[0]),
    xml2js() {
      let parsed: unknown;
      legacy.parseString(xml, (_, result) => {
        parsed = result;
      });
      return withGuesses.parse(parsed);
    },
    txml: () => workload.map(parse(xml, { decodeEntities: true })[0] as TNode),
    saxen: () => withSaxen(xml, workload.handler()),
    saxes: () => bareSaxes(xml),
  };
}

/** The peers get their input already in their own form, so they are timed on writing alone. */
function encoders({ codec, value }: Workload, xml: string, indent: number): Contenders {
  const forBuilder = new XMLParser({ ignoreAttributes: false, parseTagValue: false }).parse(xml);
  const builder = new XMLBuilder({
    ignoreAttributes: false,
    suppressBooleanAttributes: false,
    format: indent > 0,
  });
  const options = indent > 0 ? { indent } : undefined;
  const forXmlbuilder2 = convert(xml, { format: "object" });
  return {
    ambixml: () => codec.encode(value, options),
    XMLBuilder: () => builder.build(forBuilder),
    xmlbuilder2: () => create(forXmlbuilder2).end({ headless: true, prettyPrint: indent > 0 }),
  };
}

/** The contenders of a workload, each checked to give the right result. */
export function checkedContenders(
  workload: Workload,
  indent = 0,
): {
  decode: Contenders;
  encode: Contenders;
  bytes: number;
} {
  const xml = documentOf(workload, indent);
  const json = JSON.stringify(workload.value);
  const decode: Contenders = { ...decoders(workload, xml), "JSON.parse": () => JSON.parse(json) };
  for (const [name, run] of Object.entries(decode))
    if (name !== "saxes") deepStrictEqual(run(), workload.value, name);
  if (workload.xsd) decode["libxml2-wasm"] = validator(workload.xsd, xml);
  const encode: Contenders = {};
  for (const [name, run] of Object.entries(encoders(workload, documentOf(workload), indent))) {
    deepStrictEqual(workload.codec.decode(run() as string), workload.value, name);
    // V8 joins a concatenated string only when it is used, and that is part of the cost.
    encode[name] = () => Buffer.byteLength(run() as string);
  }
  return { decode, encode, bytes: Buffer.byteLength(xml) };
}

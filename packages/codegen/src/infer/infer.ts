import * as x from "@ambixml/core";
import { readEvents } from "@ambixml/core/extend";
import { decodeSettings } from "@ambixml/core/internal";
import { Groundwork, RANKS } from "../codecs/groundwork.js";
import { type RootDeclaration, withAnyDocument } from "../codecs/roots.js";
import { failAsMalformed, labelOf, orFail, readDocument, urlOf } from "../load/read.js";
import { WSDL, XML, XS } from "../names.js";
import { concat, type Declaration } from "../print/code.js";
import { printModule } from "../print/module.js";
import { named } from "../print/types.js";
import { type Generated, Warnings } from "../problems.js";
import { InferredCodecs } from "./codecs.js";
import { Observer } from "./observer.js";
import { foldRecursion } from "./recursion.js";
/** A path, a URL, or the document itself. The document can be a string that begins with `<`, bytes or a stream. */
export type Sample = URL | x.Source;

/** How to read the samples. These options mean the same as in `decode`. */
export type InferOptions = Pick<x.DecodeOptions, "encoding" | "entities" | "limits" | "signal" | "tolerate">;

async function observe(
  observer: Observer,
  sample: Sample,
  number: number,
  options: InferOptions,
): Promise<void> {
  if (sample instanceof URL || (typeof sample === "string" && !/^\s*</.test(sample))) {
    const url = urlOf(sample);
    const file = labelOf(url);
    return orFail(
      readDocument(url, () => observer.sinkFor(file), options),
      { file },
    );
  }
  try {
    await readEvents(sample, observer.sinkFor(`sample ${number}`), options);
  } catch (error) {
    if (error instanceof x.CodecError) failAsMalformed(`sample ${number}`, error);
    throw error;
  }
}

/**
 * Writes a TypeScript module of codecs from sample documents, for you to edit. Samples are streamed, so they can be
 * huge. Throws a `CodegenError` if one cannot be read.
 */
export async function infer(samples: readonly Sample[], options: InferOptions = {}): Promise<Generated> {
  if (!Array.isArray(samples) || samples.length === 0)
    throw new TypeError("infer() takes an array of at least one sample.");
  decodeSettings(options);
  const observer = new Observer();
  for (const [at, sample] of samples.entries()) await observe(observer, sample, at + 1, options);
  const { prefixes, defaultNamespaces, inValues, hasBareType } = observer;
  const warnings = new Warnings();
  const groundwork = new Groundwork(prefixes, hasBareType ? [] : [...defaultNamespaces]);
  for (const [uri, [prefix, place]] of inValues) {
    if (uri === XML || (prefixes.get(uri) === prefix && !defaultNamespaces.has(uri))) continue;
    warnings.add(
      place,
      `A text here has the prefix ${prefix}. If it is a name, use x.qname(), or encode with prefixes: ${JSON.stringify({ [prefix]: uri })}.`,
    );
  }
  const roots = [...observer.roots.values()];
  for (const [root, file] of observer.files)
    if ([`{${XS}}schema`, `{${WSDL}}definitions`].includes(root))
      warnings.add(
        { file },
        "This is a schema, not a sample. For codecs of the documents that it describes, run: ambixml generate.",
      );
  const codecs = new InferredCodecs(groundwork, foldRecursion(roots), warnings);
  const declarations = roots.map((root): RootDeclaration => {
    const declaration: Declaration = {
      wanted: groundwork.wanted(root.name, "Element"),
      rank: RANKS.root,
      exports: "all",
      parts: () => ({
        value: codecs.element(root, "").code,
        type: concat("x.Infer<typeof ", named(declaration), ">"),
      }),
    };
    return { name: root.name, declaration };
  });
  const tolerated = options.tolerate?.length
    ? ` Decode with tolerate: ${JSON.stringify(options.tolerate)}.`
    : "";
  const heading = `Inferred by ambixml from ${samples.length} sample${samples.length > 1 ? "s" : ""}. It knows only what they show, so read it and edit it.${tolerated}`;
  return { code: printModule(heading, withAnyDocument(declarations, groundwork)), warnings: warnings.list() };
}

import { Decoder } from "../../decode/decoder.js";
import { Encoder } from "../../encode/encoder.js";
import { formatIssue } from "../../issues/wording.js";
import type { ElementPlan } from "../../plan/element.js";
import { type Site, siteAt } from "../../run/site.js";
import { canWrite, UTF8 } from "../../xml/byte-encoder.js";
import type { NamespaceInfo } from "../../xml/names.js";
import { Reader } from "../../xml/reader.js";
import { withoutTolerance } from "../../xml/tolerance.js";
import { Writer } from "../../xml/writer.js";

const ignore = (): void => {};

/** Writes the source of an element in place of its value, if in this place it decodes to that. */
export function writeSource(
  encoder: Encoder,
  plan: ElementPlan,
  source: unknown,
  outer: Site,
  writeValue: () => void,
): void {
  const { issues } = encoder;
  const site = siteAt(outer, "source");
  if (typeof source !== "string") issues.reportType(site, "a string", source);
  else if (issues.trials > 0) writeValue();
  else if (encoder.onSource) {
    encoder.onSource(source);
    writeValue();
  } else
    aside(encoder, writeValue, (expected) => {
      const fault = faultOf(encoder, plan, source, expected);
      if (fault) issues.report(site, "invalid_value", fault);
      else if (!canWrite(encoder.settings.charset, source))
        issues.report(site, "encoding", "The source has a character that the encoding lacks. Write UTF-8.");
      else copy(encoder, plan, source);
    });
}

/** One spelling for each value, whatever the options say. */
function plainWriter({ settings, survey }: Encoder): Writer {
  return new Writer({ ...settings, indent: "", prefixes: [], charset: UTF8 }, survey.prefixed);
}

/** Has `write` write one element, with all its checks, as a document of its own. `take` gets that if it had no issue. */
function aside(encoder: Encoder, write: () => void, take: (text: string) => void): void {
  const { writer, readBack, producers, lean } = encoder;
  const wentWell = encoder.writing.watch();
  encoder.writer = plainWriter(encoder);
  encoder.readBack = encoder.producers = encoder.lean = undefined;
  encoder.onSource = ignore;
  write();
  encoder.schedule.after(() => {
    const text = encoder.writer.take();
    Object.assign(encoder, { writer, readBack, producers, lean, onSource: undefined });
    if (wentWell()) take(text);
  });
}

function faultOf(encoder: Encoder, plan: ElementPlan, source: string, expected: string): string | undefined {
  const { settings, survey, depth } = encoder;
  const { prefixes } = encoder.writer;
  // The codec's own prefixes are at hand for a source that relies on them.
  const isBorrowed = ({ prefix }: NamespaceInfo): boolean =>
    new RegExp(`[<>"'\\s]${prefix}:`).test(source) && !new RegExp(`xmlns:${prefix}\\s*=`).test(source);
  if (depth > 0) prefixes.reserveKnown(isBorrowed);
  const reading = {
    limits: settings.limits,
    strict: false,
    entities: undefined,
    expanded: 0,
    probe: { isOff: true, characters: 0 },
  };
  const decoder = new Decoder(plan, reading, survey);
  const value = prefixes.keepingUnbound(() =>
    decoder.issues.attempt(decoder.document, () => {
      const reader = decoder.readFrom(depth);
      reader.scope = prefixes.scope;
      reader.read(source);
      reader.end();
      return decoder.result();
    }),
  );
  const [issue] = decoder.issues.list;
  if (issue) {
    const cause = formatIssue({
      ...issue,
      message: withoutTolerance(issue.message).replace(/ If the document is right.*/, ""),
    });
    return `In this place the source does not decode. ${cause} The namespaces around it must be those that it was read in: see the option prefixes.`;
  }
  if (!/^<[^!?]/.test(source) || decoder.endOffset < source.length)
    return "The source must be one element, with nothing around it.";
  const again = new Encoder(plan, settings, depth, survey);
  again.writer = plainWriter(encoder);
  again.onSource = ignore;
  again.issues.attempt(decoder.document, () => again.write(value));
  if (again.writer.take() !== expected)
    return "In this place the source decodes to another value. Leave source out to write the value.";
  return undefined;
}

function copy({ writer, settings }: Encoder, { name }: ElementPlan, source: string): void {
  writer.beginLine();
  writer.sheet.add(source);
  writer.noteChild(name);
  if (!writer.tap) return;
  const reader = new Reader(writer.tap, { limits: settings.limits, entities: undefined, expanded: 0 });
  reader.scope = writer.prefixes.scope;
  reader.read(source);
}

import { codecOf } from "../../codec/codec.js";
import type { Codec } from "../../codec/types.js";
import type { Encoder } from "../../encode/encoder.js";
import { Fatal, Rejection, refuse, reject } from "../../issues/issue.js";
import { show } from "../../issues/wording.js";
import type { StructurePlan } from "../../plan/plan.js";
import type { Site } from "../../run/site.js";
import { canWrite, DOUBTFUL } from "../../xml/byte-encoder.js";
import type { Events } from "../../xml/events.js";
import type { Fragment } from "../../xml/fragment.js";
import type { Limits } from "../../xml/limits.js";
import { qualified } from "../../xml/names.js";
import { Reader } from "../../xml/reader.js";
import { withoutTolerance } from "../../xml/tolerance.js";
import { WITH_SOURCE } from "../verbatim/source.js";
import { OuterPrefixes, replaceOutsideLiterals } from "./markup.js";
import { readMarkup } from "./read.js";

const WRAPPER = "<_>";

/** Sends the events of `markup` to `listener`, or says why it is not well-formed. `depth` counts its element. */
function parse(
  markup: string,
  limits: Required<Limits>,
  depth: number,
  listener?: Events,
): Rejection | undefined {
  let level = 0;
  const events: Events = {
    open: (tag) => level++ > 0 && listener?.open(tag),
    text: (text) => level > 0 && listener?.text(text),
    close: (end) => --level > 0 && listener?.close(end),
  };
  try {
    const reader = new Reader(events, { limits, entities: undefined, expanded: 0 }, depth - 1);
    reader.read(WRAPPER + markup);
    if (level !== 1) return reject(`The markup ${show(markup)} has tags that do not pair up.`);
    reader.read("</_>");
    reader.end();
    return undefined;
  } catch (error) {
    if (!(error instanceof Fatal)) throw error;
    const cause = /<\/?_>/.test(error.message)
      ? "Its tags do not pair up, or one is cut off."
      : withoutTolerance(error.message).replace(/ Pass the option.*/, " Write the character itself.");
    return reject(
      `The markup ${show(markup)} is not well-formed. ${cause}`,
      error.code === "limit" ? "limit" : "invalid_value",
    );
  }
}

/** `value` in the characters that the output can hold. */
function writable({ settings, writer, depth }: Encoder, value: unknown): string | Rejection {
  if (typeof value !== "string") return refuse("a string of markup", value);
  const legal = writer.escaper.legal(value);
  const { has } = settings.charset;
  if (legal instanceof Rejection || !has) return legal;
  // The search for comments is linear only if they end.
  const fault = parse(legal, settings.limits, depth);
  if (fault) return fault;
  const markup = replaceOutsideLiterals(legal, DOUBTFUL.source, (found) =>
    has(found) ? found : `&#${found.codePointAt(0)};`,
  );
  return canWrite(settings.charset, markup)
    ? markup
    : reject(
        "A comment, an instruction or a CDATA section here has a character that the encoding lacks.",
        "encoding",
      );
}

function writeMarkup(encoder: Encoder, value: unknown, site: Site): void {
  const { issues, settings, writer } = encoder;
  const markup = writable(encoder, value);
  const outermost: Fragment["outermost"][number][] = [];
  const outer = new OuterPrefixes((tag, prefixes) =>
    outermost.push([tag.start - WRAPPER.length + 1 + qualified(tag).length, prefixes.has("")]),
  );
  const fault = markup instanceof Rejection ? markup : parse(markup, settings.limits, encoder.depth, outer);
  if (value == null) issues.reportType(site, "a string of markup", value);
  else if (fault) issues.refuse(site, fault);
  else {
    writer.fragment({ markup: markup as string, outermost });
    if (writer.tap) parse(markup as string, settings.limits, encoder.depth, writer.tap);
  }
}

const INNER_XML: StructurePlan = {
  inside: { takes: () => true, read: readMarkup, write: writeMarkup },
  expected: () => "what x.innerXml() reads",
  parts: () => [],
  survey: (survey) => survey.need(WITH_SOURCE),
  read(frame) {
    frame.passOverAttributes();
    return readMarkup(frame, (markup) => frame.finish(markup));
  },
  write(encoder, name, value, site) {
    encoder.open(name, site);
    writeMarkup(encoder, value, site);
    encoder.close();
  },
  json({ issues, limits, depth }, input, site) {
    if (typeof input !== "string") return issues.reportType(site, "a string of markup", input);
    return issues.accept(site, parse(input, limits, depth) ?? input);
  },
};

/**
 * An element's content as a string of XML. Decoding adds the namespace declarations that the string needs. Encoding
 * refuses a string that is not well-formed.
 *
 * @example x.seq({ name: x.attr(), markup: x.content(x.innerXml()) }) // <string name="hi">Hi <b>you</b></string>
 */
export function innerXml(): Codec<string, string, "content", "required"> {
  return codecOf({ kind: "innerXml", role: () => "content", content: () => INNER_XML });
}

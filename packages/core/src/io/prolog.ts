import type { EncodeSettings } from "../encode/encoder.js";
import { Fatal } from "../issues/issue.js";
import { checkOptions } from "../issues/options.js";
import { mismatch } from "../issues/wording.js";
import { canWrite, UTF8 } from "../xml/byte-encoder.js";
import { isNCName } from "../xml/names.js";
import { Reader } from "../xml/reader.js";
import { ILLEGAL_CHARACTERS } from "../xml/text.js";
import { withoutTolerance } from "../xml/tolerance.js";
import { decodeSettings, type EncodeOptions } from "./options.js";

function doctypeOf(given: string, { charset }: EncodeSettings): string {
  const doctype = given.startsWith("<!DOCTYPE") ? given : `<!DOCTYPE ${given}>`;
  const ignore = (): void => {};
  try {
    const reader = new Reader({ open: ignore, text: ignore, close: ignore }, decodeSettings(undefined));
    reader.read(`${doctype}<a/>`);
    reader.end();
  } catch (error) {
    throw error instanceof Fatal ? new TypeError(`doctype: ${withoutTolerance(error.message)}`) : error;
  }
  if (canWrite(charset, doctype)) return doctype;
  throw new Fatal("encoding", "The DOCTYPE has a character that the encoding lacks.");
}

/** https://www.w3.org/TR/xml/#sec-pi. It has no way to escape, so what it cannot hold is refused. */
function instructionOf(given: unknown, { charset }: EncodeSettings): string {
  const { target, data = "" } = Object(given);
  checkOptions(given, { target: "own", data: "own" }, "instructions: ");
  if (!isNCName(target) || /^xml$/i.test(target))
    throw new TypeError(`instructions: ${mismatch("a target that is a name, other than xml", target)}`);
  if (typeof data !== "string" || data.includes("?>") || data.search(ILLEGAL_CHARACTERS) >= 0)
    throw new TypeError(
      `instructions: ${mismatch("data with no ?> and no character that XML forbids", data)}`,
    );
  const instruction = `<?${target}${data && ` ${data}`}?>`;
  if (canWrite(charset, instruction)) return instruction;
  throw new Fatal("encoding", `The instruction ${target} has a character that the encoding lacks.`);
}

/** What stands before the root. */
export function prolog(
  options: EncodeOptions | undefined,
  settings: EncodeSettings,
  asBytes: boolean,
): string {
  if (!options) return "";
  const { declaration, doctype, instructions = [], encoding = "UTF-8" } = options;
  const lineEnd = settings.indent && "\n";
  let text = asBytes && settings.charset.byteOrderMark ? "\uFEFF" : "";
  if (declaration || (asBytes && settings.charset !== UTF8)) {
    const standalone = typeof declaration === "object" ? declaration.standalone : undefined;
    const attribute =
      standalone === undefined ? "" : ` standalone="${standalone && standalone !== "no" ? "yes" : "no"}"`;
    text += `<?xml version="1.0" encoding="${encoding}"${attribute}?>${lineEnd}`;
  }
  if (!Array.isArray(instructions))
    throw new TypeError(`instructions: ${mismatch("an array", instructions)}`);
  for (const instruction of instructions) text += instructionOf(instruction, settings) + lineEnd;
  return doctype ? text + doctypeOf(doctype, settings) + lineEnd : text;
}

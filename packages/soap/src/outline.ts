import * as x from "@ambixml/core";
import { readEvents } from "@ambixml/core/extend";
import { type Payload, sourceOf } from "./http.js";
import { errorAt } from "./names.js";
import { type Protocol, protocolOf } from "./versions.js";

/** What a message shows up to the first element of its body, which is enough to choose its codec. */
export interface Outline {
  root?: x.XmlTag;
  /** Set if the root is the envelope of some version. */
  protocol?: Protocol | undefined;
  hasDoctype?: boolean;
  /** The start tags of its headers. */
  readonly blocks: x.XmlTag[];
  first?: x.XmlTag;
  /** Set if it is not well-formed that far, or past a limit. */
  error?: x.CodecError;
}

export const NO_DOCTYPE = "A SOAP message cannot have a DOCTYPE.";

/** Faults, and headers that no codec declares, are kept as plain data, which takes far more memory than their text. */
const MOST_NODES = 100_000;

const ENOUGH = Symbol("enough");

/** With `isWhole` it reads to the end, and holds the faults in the body to their limit. */
export async function outlineOf(
  payload: Payload,
  options: x.DecodeOptions,
  isWhole = false,
): Promise<Outline> {
  const outline: Outline = { blocks: [] };
  const unclosed: x.XmlTag[] = [];
  let nodes = 0;
  function count(tag: x.XmlTag, what: string): void {
    nodes += 1 + tag.attributes.length + Object.keys(tag.namespaces ?? {}).length;
    if (nodes > MOST_NODES)
      throw errorAt(tag, "limit", `${what} more than ${MOST_NODES} elements and attributes.`);
  }
  function open(tag: x.XmlTag): void {
    const [root, section] = unclosed;
    const depth = unclosed.push(tag);
    if (!root) {
      outline.root = tag;
      outline.protocol = tag.name === "Envelope" ? protocolOf(tag.namespace) : undefined;
      if (!outline.protocol || outline.hasDoctype) throw ENOUGH;
    } else if (depth < 3 || section.namespace !== root.namespace) return;
    else if (section.name === "Body") {
      outline.first ??= tag;
      if (!isWhole) throw ENOUGH;
      if (unclosed[2].name === "Fault") count(tag, "The fault has");
    } else if (section.name === "Header") {
      if (depth === 3) outline.blocks.push(tag);
      count(tag, "The headers have");
    }
  }
  function doctype(): void {
    outline.hasDoctype = true;
  }
  try {
    await readEvents(
      sourceOf(payload),
      { open, text() {}, close: () => void unclosed.pop(), doctype },
      // The envelope's codec reads it again, and warns.
      { ...options, warn() {} },
    );
  } catch (error) {
    if (error instanceof x.CodecError) outline.error = error;
    else if (error !== ENOUGH) throw error;
  }
  return outline;
}

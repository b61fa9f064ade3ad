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

/** Headers that no codec declares are kept as plain data, which takes far more memory than their text. */
const MOST_HEADER_NODES = 100_000;

const ENOUGH = Symbol("enough");

export async function outlineOf(payload: Payload, options: x.DecodeOptions): Promise<Outline> {
  const outline: Outline = { blocks: [] };
  const unclosed: x.XmlTag[] = [];
  let headerNodes = 0;
  function open(tag: x.XmlTag): void {
    const [root, section] = unclosed;
    const depth = unclosed.push(tag);
    if (!root) {
      outline.root = tag;
      outline.protocol = tag.name === "Envelope" ? protocolOf(tag.namespace) : undefined;
      if (!outline.protocol || outline.hasDoctype) throw ENOUGH;
    } else if (depth < 3 || section.namespace !== root.namespace) return;
    else if (section.name === "Body") {
      outline.first = tag;
      throw ENOUGH;
    } else if (section.name === "Header") {
      if (depth === 3) outline.blocks.push(tag);
      headerNodes += 1 + tag.attributes.length + Object.keys(tag.namespaces ?? {}).length;
      if (headerNodes > MOST_HEADER_NODES)
        throw errorAt(
          tag,
          "limit",
          `The headers have more than ${MOST_HEADER_NODES} elements and attributes.`,
        );
    }
  }
  function doctype(): void {
    outline.hasDoctype = true;
  }
  try {
    await readEvents(
      sourceOf(payload),
      { open, text() {}, close: () => void unclosed.pop(), doctype },
      options,
    );
  } catch (error) {
    if (error instanceof x.CodecError) outline.error = error;
    else if (error !== ENOUGH) throw error;
  }
  return outline;
}

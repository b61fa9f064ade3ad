import type { Renames } from "../../decode/aliases.js";
import type { ContentReader, Frame } from "../../decode/frame.js";
import { replaceEach } from "../../values/strings.js";
import { UTF8 } from "../../xml/byte-encoder.js";
import { spend } from "../../xml/entities.js";
import { Escaper, type TextPlace } from "../../xml/escape.js";
import type { Tag } from "../../xml/events.js";
import { type Insertion, NO_DEFAULT, withInsertions } from "../../xml/fragment.js";
import { declarationName, qualified } from "../../xml/names.js";
import type { Scope } from "../../xml/scope.js";
import { sourceTextOf } from "../verbatim/source.js";
import { OuterPrefixes, replaceOutsideLiterals, startTagEnd } from "./markup.js";

const ESCAPER = /* @__PURE__ */ new Escaper("replace", UTF8);
/** Characters of declarations that an element gets free of the limit on expansion. */
const FREE_DECLARATIONS = 512;
const PREDEFINED = /^&(lt|gt|amp|quot|apos);$/;

/** A control character that has been read stays, as a reference. */
function escaped(text: string, place: TextPlace): string {
  return replaceEach(text, /([^\t\n\r -\uFFFF])|[\t\n\r -\uFFFF]+/g, (run, control) =>
    control ? `&#${run.charCodeAt(0)};` : (ESCAPER.escape(run, place) as string),
  );
}

function attributeText(name: string, value: string): string {
  return ` ${name}="${escaped(value, "attribute")}"`;
}

function declarations(prefixes: Iterable<string>, scope: Scope, renames: Renames): string {
  let text = "";
  for (const prefix of prefixes) {
    const uri = scope.resolve(prefix);
    if (uri !== undefined) text += attributeText(declarationName(prefix), renames?.get(uri) ?? uri);
  }
  return text;
}

/** What an outermost element needs to stand alone, and where its name ends: in the source, and in the content spelt anew. */
interface Addition {
  readonly declarations: string;
  readonly inSource: number;
  readonly inSpelt: number;
  /** Whether it undeclares a default namespace that the content alone does not have. */
  readonly mayBeShielded: boolean;
}

/** The declarations that an outermost element of the content takes from around it. */
function borrowed({ decoder, renames }: Frame, { scope }: Tag, prefixes: ReadonlySet<string>): string {
  const text = declarations(
    [...prefixes].filter((prefix) => scope.resolve(prefix)),
    scope,
    renames,
  );
  spend(
    decoder.settings,
    Math.max(0, text.length - FREE_DECLARATIONS),
    "What x.innerXml() must add as declarations",
  );
  return text;
}

/** Reads the content of an element as markup that can stand alone. */
export function readMarkup(frame: Frame, finish: (markup: string) => void): ContentReader {
  const { decoder } = frame;
  const unclosed: string[] = [];
  // The content spelt anew, for when its source will not do, and where the name of the latest outermost element ends in that.
  let spelt = "";
  let nameEnd = 0;
  const additions: Addition[] = [];
  const outer = new OuterPrefixes((tag, prefixes) => {
    const declarations = borrowed(frame, tag, prefixes);
    const mayBeShielded = tag.declares && frame.node.scope.defaultUri !== "";
    const inSource = tag.start - frame.node.start + 1 + qualified(tag).length;
    if (declarations || mayBeShielded)
      additions.push({ declarations, inSource, inSpelt: nameEnd, mayBeShielded });
  });
  let inStartTag = false;
  function add(piece: string): void {
    spelt = decoder.join(spelt, inStartTag ? `>${piece}` : piece);
    inStartTag = false;
  }
  return {
    keepsSource: true,
    open(tag) {
      outer.open(tag);
      unclosed.push(qualified(tag));
      add(`<${qualified(tag)}`);
      if (outer.depth === 1) nameEnd = spelt.length;
      const own = tag.declares ? declarations(tag.scope.declared.keys(), tag.scope, frame.renames) : "";
      add(outer.depth === 1 && frame.node.scope.defaultUri ? own.replace(NO_DEFAULT, "") : own);
      for (const attribute of tag.attributes) add(attributeText(qualified(attribute), attribute.value));
      inStartTag = true;
    },
    text(text) {
      outer.text(text);
      add(escaped(text, "text"));
    },
    close() {
      const name = unclosed.pop();
      if (name === undefined) {
        const insertions = additions.map(({ inSpelt, declarations }): Insertion => [inSpelt, declarations]);
        finish(decoder.own(fromSource(frame, additions) ?? withInsertions(spelt, insertions)));
        return;
      }
      outer.close();
      const end = inStartTag ? "/>" : `</${name}>`;
      inStartTag = false;
      add(end);
    },
  };
}

/** The content as the document spells it, unless that is not at hand or would mean something else alone. */
function fromSource({ decoder, node, renames }: Frame, additions: readonly Addition[]): string | undefined {
  const source = sourceTextOf(decoder.reading);
  if (!source || renames) return undefined;
  const { dtd, entities, xmlDecl } = source.reader.tokenizer;
  if (dtd?.attributeLists.size || entities.isXml11) return undefined;
  const whole = source.of(node);
  const start = startTagEnd(whole);
  const insertions = additions.map(({ declarations, inSource, mayBeShielded }): Insertion => {
    const isShielded = mayBeShielded && whole.startsWith(NO_DEFAULT, inSource);
    return [inSource - start, declarations, isShielded ? NO_DEFAULT.length : 0];
  });
  const inner = whole.slice(start, Math.max(start, whole.lastIndexOf("<")));
  const content = withInsertions(inner, insertions);
  if (!content.includes("&")) return content;
  // In a legacy encoding, a reference stands for a character that could not be written.
  const isLegacy = !/^utf/i.test(xmlDecl.encoding ?? "utf");
  let standsAlone = true;
  const markup = replaceOutsideLiterals(content, "&[^&;<\\s]*;?", (reference) => {
    standsAlone &&= /^&#\w+;$/.test(reference) || PREDEFINED.test(reference);
    const code = Number(`0${reference.slice(2, -1)}`);
    return standsAlone && isLegacy && reference[1] === "#" && (code >= 128 || code === 92 || code === 126)
      ? String.fromCodePoint(code)
      : reference;
  });
  return standsAlone ? markup : undefined;
}

import type * as x from "@ambixml/core";
import { entryOf } from "../memo.js";
import {
  idOf,
  isName,
  OUTERMOST_SCOPE,
  type QName,
  resolveQName,
  type Scope,
  scopeWith,
  XML,
  XSI,
} from "../names.js";
import type { Place } from "../problems.js";
import { LONGEST_VALUE } from "./guess.js";
import { EDGE, SeenElement } from "./seen.js";

/** An element that is being read. */
interface Open {
  readonly element: SeenElement;
  readonly tag: x.XmlTag;
  readonly type: QName | undefined;
  readonly scope: Scope;
  readonly keepsSpace: boolean;
  /** The children so far, and the latest of them. */
  readonly children: Set<string>;
  latest: string;
  /** The start of its text. */
  text: string;
  hasWords: boolean;
  /** The length of its text when the first child began, and when the latest did. */
  textBefore: [first: number, latest: number];
}

const isXsi = (attribute: x.XmlAttribute, name: string): boolean =>
  attribute.namespace === XSI && attribute.name === name;

/** Notes what the samples are like as their events go by. */
export class Observer {
  readonly roots = new Map<string, SeenElement>();
  /** For each namespace, the first prefix that it has had. */
  readonly prefixes = new Map<string, string>();
  /** The namespaces that an element first had with no prefix. */
  readonly defaultNamespaces = new Set<string>();
  /** For each namespace whose prefix stands in a value, that prefix and the first such place. */
  readonly inValues = new Map<string, readonly [prefix: string, place: Place]>();
  /** Whether an `xsi:type` is in no namespace, which a default one would leave no way to write. */
  hasBareType = false;

  sinkFor(file: string): x.XmlSink {
    const open: Open[] = [];
    return {
      open: (tag) => open.push(this.open(tag, open.at(-1))),
      text(text) {
        const top = open[open.length - 1];
        if (top.text.length <= LONGEST_VALUE) top.text += text.slice(0, LONGEST_VALUE + 1);
        top.hasWords ||= /[^ \t\n\r]/.test(text);
      },
      close: () => this.close(open.pop() as Open, file),
    };
  }

  private open(tag: x.XmlTag, parent: Open | undefined): Open {
    const name = { namespace: tag.namespace, name: tag.name };
    const scope = scopeWith(parent?.scope ?? OUTERMOST_SCOPE, tag.namespaces);
    const written = tag.attributes.find((attribute) => isXsi(attribute, "type"))?.value;
    const type =
      written !== undefined && isName(written.replace(/^[^:\s]+:/, ""))
        ? resolveQName(written, scope)
        : undefined;
    const space = tag.attributes.find(
      (attribute) => attribute.namespace === XML && attribute.name === "space",
    )?.value;
    if (!tag.prefix && !this.prefixes.has(tag.namespace)) this.defaultNamespaces.add(tag.namespace);
    for (const { namespace, prefix } of [tag, ...tag.attributes]) this.notePrefix(namespace, prefix);
    if (type) this.notePrefix(type.namespace, /^(.*):/.exec(written as string)?.[1]);
    this.hasBareType ||= type?.namespace === "";
    const element = parent
      ? childOf(parent, name)
      : entryOf(this.roots, idOf(name), () => new SeenElement(name));
    const keepsSpace = space === undefined ? !!parent?.keepsSpace : space === "preserve";
    return {
      element,
      tag,
      type,
      scope,
      keepsSpace,
      children: new Set(),
      latest: EDGE,
      text: "",
      hasWords: false,
      textBefore: [0, 0],
    };
  }

  private close(
    { element, tag, type, scope, keepsSpace, children, latest, text, hasWords, textBefore }: Open,
    file: string,
  ): void {
    const [first, second] = tag.attributes;
    if (
      first &&
      !second &&
      isXsi(first, "nil") &&
      first.value === "true" &&
      children.size === 0 &&
      !hasWords
    ) {
      element.nils++;
      return;
    }
    const usage = element.usage(type);
    usage.count++;
    for (const attribute of tag.attributes.filter((found) => !(type && isXsi(found, "type")))) {
      const seen = usage.attribute({ namespace: attribute.namespace, name: attribute.name });
      seen.count++;
      seen.guess.add(attribute.value);
      this.noteValue(attribute.value, scope, { file, line: tag.line });
    }
    const hasText = hasWords || (keepsSpace && text !== "");
    if (children.size > 0) {
      usage.follow(latest, EDGE);
      // Layout has line breaks, or stands before the first child too. A space between two alone parts words.
      const [before, between] = textBefore;
      usage.isMixed ||= hasText || (before === 0 && between > 0 && !text.includes("\n"));
      return;
    }
    usage[hasText ? "texts" : "empties"]++;
    usage.guess.add(text);
    usage.hasBlanks ||= !hasText && text !== "";
    this.noteValue(text, scope, { file, line: tag.line });
  }

  private notePrefix(namespace: string, prefix: string | undefined): void {
    if (prefix && namespace !== XML && namespace !== XSI && !this.prefixes.has(namespace))
      this.prefixes.set(namespace, prefix);
  }

  private noteValue(text: string, scope: Scope, place: Place): void {
    const prefix = /^([\w.-]+):[A-Za-z_]/.exec(text)?.[1];
    if (prefix && scope[prefix] && !this.inValues.has(scope[prefix]))
      this.inValues.set(scope[prefix], [prefix, place]);
  }
}

/** Notes a child of `parent`, and gives what is known of its like. */
function childOf(parent: Open, name: QName): SeenElement {
  const id = idOf(name);
  const usage = parent.element.usage(parent.type);
  const child = entryOf(usage.children, id, () => ({
    element: new SeenElement(name),
    count: 0,
    repeats: false,
  }));
  if (parent.children.has(id)) child.repeats = true;
  else child.count++;
  parent.textBefore.fill(parent.text.length, parent.latest === EDGE ? 0 : 1);
  usage.follow(parent.latest, id);
  parent.children.add(id);
  parent.latest = id;
  return child.element;
}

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
  /** Counts the elements of all samples. */
  readonly number: number;
  /** The latest child. */
  latest: string;
  /** The start of its text. */
  text: string;
  hasWords: boolean;
  /** The length of its text when the first child began, and when the latest did. */
  textBeforeFirst: number;
  textBeforeLatest: number;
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
  /** For each root, the first sample that has it. */
  readonly files = new Map<string, string>();
  private count = 0;

  sinkFor(file: string): x.XmlSink {
    const open: Open[] = [];
    return {
      open: (tag) => {
        if (open.length === 0) entryOf(this.files, idOf(tag), () => file);
        open.push(this.open(tag, open[open.length - 1]));
      },
      text(text) {
        const top = open[open.length - 1];
        if (top.text.length <= LONGEST_VALUE) top.text += text.slice(0, LONGEST_VALUE + 1);
        top.hasWords ||= /[^ \t\n\r]/.test(text);
      },
      close: () => this.close(open.pop() as Open, file),
    };
  }

  private open(tag: x.XmlTag, parent: Open | undefined): Open {
    const scope = scopeWith(parent?.scope ?? OUTERMOST_SCOPE, tag.namespaces);
    let written: string | undefined;
    let space: string | undefined;
    if (!tag.prefix && !this.prefixes.has(tag.namespace)) this.defaultNamespaces.add(tag.namespace);
    this.notePrefix(tag.namespace, tag.prefix);
    for (const attribute of tag.attributes) {
      if (isXsi(attribute, "type")) written = attribute.value;
      else if (attribute.namespace === XML && attribute.name === "space") space = attribute.value;
      this.notePrefix(attribute.namespace, attribute.prefix);
    }
    const type =
      written !== undefined && isName(written.replace(/^[^:\s]+:/, ""))
        ? resolveQName(written, scope)
        : undefined;
    if (type) this.notePrefix(type.namespace, /^(.*):/.exec(written as string)?.[1]);
    this.hasBareType ||= type?.namespace === "";
    const element = parent
      ? childOf(parent, tag)
      : entryOf(this.roots, idOf(tag), () => new SeenElement({ namespace: tag.namespace, name: tag.name }));
    const keepsSpace = space === undefined ? !!parent?.keepsSpace : space === "preserve";
    return {
      element,
      tag,
      type,
      scope,
      keepsSpace,
      number: this.count++,
      latest: EDGE,
      text: "",
      hasWords: false,
      textBeforeFirst: 0,
      textBeforeLatest: 0,
    };
  }

  private close(
    {
      element,
      tag,
      type,
      scope,
      keepsSpace,
      latest,
      text,
      hasWords,
      textBeforeFirst,
      textBeforeLatest,
    }: Open,
    file: string,
  ): void {
    const first = tag.attributes.length === 1 ? tag.attributes[0] : undefined;
    if (first && isXsi(first, "nil") && first.value === "true" && latest === EDGE && !hasWords) {
      element.nils++;
      return;
    }
    const usage = element.usage(type);
    usage.count++;
    for (const attribute of tag.attributes) {
      if (type && isXsi(attribute, "type")) continue;
      const seen = usage.attribute(attribute);
      seen.count++;
      seen.guess.add(attribute.value);
      this.noteValue(attribute.value, scope, file, tag);
    }
    const hasText = hasWords || (keepsSpace && text !== "");
    if (latest !== EDGE) {
      usage.follow(latest, EDGE);
      // Layout has line breaks, or stands before the first child too. A space between two alone parts words.
      usage.isMixed ||= hasText || (textBeforeFirst === 0 && textBeforeLatest > 0 && !text.includes("\n"));
      return;
    }
    if (hasText) usage.texts++;
    else usage.empties++;
    usage.guess.add(text);
    usage.hasBlanks ||= !hasText && text !== "";
    this.noteValue(text, scope, file, tag);
  }

  private notePrefix(namespace: string, prefix: string | undefined): void {
    if (prefix && namespace !== XML && namespace !== XSI && !this.prefixes.has(namespace))
      this.prefixes.set(namespace, prefix);
  }

  private noteValue(text: string, scope: Scope, file: string, { line }: x.XmlTag): void {
    const prefix = text.includes(":") && /^([\w.-]+):[A-Za-z_]/.exec(text)?.[1];
    if (prefix && scope[prefix] && !this.inValues.has(scope[prefix]))
      this.inValues.set(scope[prefix], [prefix, { file, line }]);
  }
}

/** Notes a child of `parent`, and gives what is known of its like. */
function childOf(parent: Open, name: QName): SeenElement {
  const usage = parent.element.usage(parent.type);
  const [id, child] = usage.child(name);
  if (child.lastParent === parent.number) child.repeats = true;
  else child.count++;
  child.lastParent = parent.number;
  if (parent.latest === EDGE) parent.textBeforeFirst = parent.text.length;
  parent.textBeforeLatest = parent.text.length;
  if (child.lastBefore !== parent.latest) usage.follow(parent.latest, id);
  child.lastBefore = parent.latest;
  parent.latest = id;
  return child.element;
}

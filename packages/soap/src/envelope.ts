import * as x from "@ambixml/core";
import { type Payload, sourceOf } from "./http.js";
import { issueAt, nameOf } from "./names.js";
import type { Outline } from "./outline.js";
import { NO_NAMESPACE, type Protocol } from "./versions.js";

/** The core's options for writing, but for those that SOAP forbids. */
export type WriteOptions = Omit<x.EncodeOptions, "doctype" | "instructions">;

/** A message that has been read. Its values mean nothing if it has issues. */
export interface Message {
  readonly body: unknown;
  readonly headers: Record<string, unknown>;
  readonly otherHeaders: x.XmlElement[];
  /** The headers that are marked `mustUnderstand`, and that no codec declares. */
  readonly notUnderstood: x.XmlTag[];
  readonly issues: x.Issue[];
  /** An issue for each part of the message that was skipped whole, and is not among `issues`. */
  readonly strays: x.Issue[];
}

/** As many as the core reports. */
export const MOST_ISSUES = 100;

/** Stands for a part that does not fit, until it is known whether that matters. */
class Misfit {
  constructor(readonly issues: readonly x.Issue[]) {}
}

const orMisfit = (codec: x.Typed): x.Content =>
  (codec as x.Content).catch((issues: readonly x.Issue[]) => new Misfit(issues));

/** The attributes by which SOAP itself marks an element. */
const OWN_ATTRIBUTE = /\/@([^/]+):(?:mustUnderstand|actor|role|relay|encodingStyle)$/;
/** A child of the body, or a `Header` of another namespace. */
const STRAY = /^\/[^/]+\/(?:[^/]+:)?(?:Body\/[^/@]+|Header(?:\[\d+\])?)$/;

/** Whether the issue is about a child of the envelope, where SOAP 1.2 allows only its own two. */
export function isForbiddenSection({ version }: Protocol, { xmlPath }: x.Issue): boolean {
  return version === "1.2" && /^\/[^/]+\/[^/@]+$/.test(xmlPath);
}

/** The prefixes that a message is seen to have for the envelope's namespace. */
function ownPrefixes({ root, blocks, first }: Outline): ReadonlySet<string | undefined> {
  const names = [root, ...[root, ...blocks, first].flatMap((tag) => tag?.attributes ?? [])];
  return new Set(names.filter((name) => name?.namespace === root?.namespace).map((name) => name?.prefix));
}

type Reader = x.Root<{ blocks?: { kind: string; value: unknown }[] | undefined; body?: unknown }>;

/** The envelope around one body, with the headers that go with it. */
export class Envelope {
  /** By whether the message has headers before its body. */
  private readonly readers = new Map<boolean, Reader>();
  private writer: x.Root | undefined = undefined;

  constructor(
    private readonly protocol: Protocol,
    private readonly body: x.Typed,
    private readonly headers: readonly x.ElementCodec[],
  ) {}

  /** Throws a `CodecError` if the body or a header does not fit. */
  write(
    body: unknown,
    headers: object,
    options: WriteOptions | undefined,
    own: readonly x.XmlElement[] = [],
  ): Uint8Array<ArrayBuffer> {
    const given = Object.entries(headers).filter(([, value]) => value !== undefined);
    // No element can have the key of the protocol's own headers.
    const all = given.length + own.length > 0 ? { ...headers, "#own": own } : undefined;
    const fields = (): x.Shape =>
      Object.fromEntries(this.headers.map((header) => [nameOf(header)?.name, header.optional()]));
    this.writer ??= this.around(
      {
        headers: x
          .element(
            "Header",
            x
              .seq({ ...fields(), "#own": x.rest() })
              .strict()
              .in(NO_NAMESPACE),
          )
          .optional(),
      },
      this.body,
    );
    return this.writer.encodeBytes({ headers: all, body }, { declaration: true, ...options });
  }

  /** Throws a `CodecError` if the envelope itself is at fault. */
  async read(payload: Payload, outline: Outline, options: x.DecodeOptions): Promise<Message> {
    const issues: x.Issue[] = [];
    const strays: x.Issue[] = [];
    const prefixes = ownPrefixes(outline);
    const { unknown = "skip" } = options;
    const hear = (issue: x.Issue): void => {
      if (prefixes.has(OWN_ATTRIBUTE.exec(issue.xmlPath)?.[1] ?? ":")) return;
      if (typeof unknown === "function") unknown(issue);
      const isForbidden = isForbiddenSection(this.protocol, issue);
      // Room is left for what makes the whole envelope invalid.
      if (issues.length + strays.length >= MOST_ISSUES + Number(isForbidden)) return;
      if (unknown === "error") issues.push(issue);
      else if (isForbidden || STRAY.test(issue.xmlPath)) strays.push(issue);
    };
    const reader = this.readerFor(outline.blocks.length > 0);
    const found = await reader.decodeAsync(sourceOf(payload), { ...options, unknown: hear });

    const message: Message = {
      body: found.body,
      headers: {},
      otherHeaders: [],
      notUnderstood: [],
      issues,
      strays,
    };
    for (const [at, value] of (found.blocks ?? []).entries())
      this.takeHeader(message, value, outline.blocks[at]);
    if (found.body instanceof Misfit) issues.push(...found.body.issues);
    return message;
  }

  /** Headers after the body are an issue. The outline has not counted those, so they must not be kept. */
  private readerFor(hasHeaders: boolean): Reader {
    const known = this.readers.get(hasHeaders);
    if (known) return known;
    const block = x.any([...this.headers.map(orMisfit), x.wildcard()] as x.ElementCodec[]);
    const fields: x.Shape = hasHeaders ? { blocks: x.array(block) } : {};
    const header = x.lift(x.element("Header", x.seq(fields).in(NO_NAMESPACE))).optional();
    const reader = this.around({ header }, orMisfit(this.body)) as Reader;
    this.readers.set(hasHeaders, reader);
    return reader;
  }

  private takeHeader(
    message: Message,
    { kind, value }: { kind: string; value: unknown },
    tag: x.XmlTag,
  ): void {
    const { namespace, roleAttribute, ownRoles } = this.protocol;
    const attribute = (name: string): string =>
      tag.attributes.find((own) => own.name === name && own.namespace === namespace.uri)?.value.trim() ?? "";
    const isOurs = ownRoles.includes(attribute(roleAttribute));
    if (kind === "#raw") {
      message.otherHeaders.push(value as x.XmlElement);
      if (isOurs && !/^(0|false|)$/.test(attribute("mustUnderstand"))) message.notUnderstood.push(tag);
    } else if (!isOurs) return;
    else if (value instanceof Misfit)
      message.issues.push(
        ...value.issues.map((issue) => ({ ...issue, path: ["headers", kind, ...issue.path.slice(3)] })),
      );
    else if (Object.hasOwn(message.headers, kind))
      message.issues.push(issueAt(tag, "duplicate", `Found a second header <${kind}>.`));
    else
      Object.defineProperty(message.headers, kind, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }

  /** A name with no namespace of its own must not inherit the envelope's. */
  private around(header: x.Shape, body: x.Typed): x.Root {
    const content = x.lift(x.element("Body", x.seq({ body }).in(NO_NAMESPACE)));
    return x.element(this.protocol.namespace("Envelope"), x.seq({ ...header, content }));
  }
}

import type * as x from "@ambixml/core";

/** An entry of a fault's detail that the operation does not declare, or that does not fit its codec. */
export type RawDetail = { kind: "#raw"; value: x.XmlElement };

/** What a fault is made of. */
export interface FaultInit<Detail = { kind: string; value: unknown }> {
  /** `"Sender"` or `"Client"` blames the request. `"Receiver"` or `"Server"`, the default, does not. Each version gets its own word. */
  readonly code?: string | undefined;
  /** The namespace of a code of your own. */
  readonly codeNamespace?: string | undefined;
  /** More exact codes, outermost first. In SOAP 1.1 the first takes the place of the code. */
  readonly subcodes?: readonly x.QName[] | undefined;
  readonly reason: string;
  /** `kind` is the local name of one of the operation's `faults`, or `"#raw"`. */
  readonly detail?: Detail | undefined;
  readonly actor?: string | undefined;
}

/** A SOAP fault. A client throws one that it receives, and a handler answers with one that is thrown. */
export class Fault extends Error {
  override readonly name = "Fault";
  /** The local name of the code, as it was sent: `"Client"` or `"Server"` in SOAP 1.1, `"Sender"` or `"Receiver"` in 1.2, or another. */
  readonly code: string;
  /** The namespace of the code. */
  readonly codeNamespace: string | undefined;
  /** In SOAP 1.2, more exact codes, outermost first. */
  readonly subcodes: readonly x.QName[];
  /** What went wrong, for a person. Of several languages, the first. */
  readonly reason: string;
  /** The first entry of the detail that the operation declares, or else the first as raw. A call's `isFault` gives it its type. */
  readonly detail: { kind: string; value: unknown } | undefined;
  /** Who has caused it: `faultactor`, or in SOAP 1.2 `Node`. */
  readonly actor: string | undefined;
  /** If it was received: the HTTP status. */
  readonly status: number | undefined;
  /** If it was received: all of it, as plain data. */
  readonly element: x.XmlElement | undefined;

  constructor(init: FaultInit, received?: { status: number; element: x.XmlElement }) {
    if (typeof init?.reason !== "string")
      throw new TypeError("soap.Fault takes { code, reason, detail }, and needs the reason.");
    super(init.reason);
    this.code = init.code ?? "Receiver";
    this.codeNamespace = init.codeNamespace;
    this.subcodes = init.subcodes ?? [];
    this.reason = init.reason;
    this.detail = init.detail;
    this.actor = init.actor;
    this.status = received?.status;
    this.element = received?.element;
  }
}

/** A fault of an operation whose `faults` are `Codecs`. Its detail narrows on `kind`. */
export interface DeclaredFault<Codecs> extends Fault {
  readonly detail: x.VariantOutput<Codecs> | RawDetail | undefined;
}

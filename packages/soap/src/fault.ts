import type * as x from "@ambixml/core";

/** An entry of a fault's detail that the operation does not declare, or that does not fit its codec. */
export type RawDetail = { kind: "#raw"; value: x.XmlElement };

/** The argument of `new soap.Fault()`. */
export interface FaultInit<Detail = { kind: string; value: unknown }> {
  /**
   * `"Sender"` or `"Client"` says that the request was wrong. `"Receiver"` or `"Server"`, the default, says that the
   * service failed. The handler sends the right word for its SOAP version.
   */
  readonly code?: string | undefined;
  /** The namespace of a code of your own. */
  readonly codeNamespace?: string | undefined;
  /** More specific codes, outermost first. In SOAP 1.1, the first replaces `code`. */
  readonly subcodes?: readonly x.QName[] | undefined;
  readonly reason: string;
  /** `kind` is the local name of one of the operation's `faults`, or `"#raw"`. */
  readonly detail?: Detail | undefined;
  readonly actor?: string | undefined;
}

/** A SOAP fault. A client throws it when it receives one. Throw it in a handler to answer with one. */
export class Fault extends Error {
  override readonly name = "Fault";
  /** The local name of the code, as it was sent: `"Client"` or `"Server"` in SOAP 1.1, `"Sender"` or `"Receiver"` in 1.2, or another. */
  readonly code: string;
  /** The namespace of the code. */
  readonly codeNamespace: string | undefined;
  /** In SOAP 1.2, more specific codes, outermost first. */
  readonly subcodes: readonly x.QName[];
  /** What went wrong, for a person to read. If the fault has several languages, this is the first. */
  readonly reason: string;
  /**
   * The first entry of the detail that the operation declares. If there is none, the first entry as plain data. Use
   * the call's `isFault` to give it its type.
   */
  readonly detail: { kind: string; value: unknown } | undefined;
  /** Who caused the fault: `faultactor` in SOAP 1.1, or `Node` in SOAP 1.2. */
  readonly actor: string | undefined;
  /** The HTTP status, if the fault was received. */
  readonly status: number | undefined;
  /** The whole fault as plain data, if it was received. */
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

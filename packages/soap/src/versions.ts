import * as x from "@ambixml/core";

/** A version of SOAP. */
export type Version = "1.1" | "1.2";

/** What differs between https://www.w3.org/TR/2000/NOTE-SOAP-20000508/ and https://www.w3.org/TR/soap12-part1/. */
export interface Protocol {
  readonly version: Version;
  readonly namespace: x.Namespace;
  readonly mediaType: string;
  /** The attribute that says whom a header is for, and the values that mean the receiver. */
  readonly roleAttribute: string;
  readonly ownRoles: readonly string[];
}

const ENVELOPE_12 = "http://www.w3.org/2003/05/soap-envelope";

export const PROTOCOLS: Readonly<Record<Version, Protocol>> = {
  "1.1": {
    version: "1.1",
    namespace: x.ns("http://schemas.xmlsoap.org/soap/envelope/", { prefix: "soap" }),
    mediaType: "text/xml",
    roleAttribute: "actor",
    ownRoles: ["", "http://schemas.xmlsoap.org/soap/actor/next"],
  },
  "1.2": {
    version: "1.2",
    namespace: x.ns(ENVELOPE_12, { prefix: "env" }),
    mediaType: "application/soap+xml",
    roleAttribute: "role",
    ownRoles: ["", `${ENVELOPE_12}/role/next`, `${ENVELOPE_12}/role/ultimateReceiver`],
  },
};

export const NO_NAMESPACE: x.Namespace = x.ns("");

export function protocolOf(namespace: string | undefined): Protocol | undefined {
  return Object.values(PROTOCOLS).find((protocol) => protocol.namespace.uri === namespace);
}

/**
 * The `mustUnderstand` attribute, as an optional field for the codec of a header.
 * @example x.element(wsse("Security"), x.seq({ mustUnderstand: soap.mustUnderstand("1.1"), … }))
 */
export function mustUnderstand(
  version: Version,
): x.Codec<boolean | undefined, boolean | undefined, "attribute", "optional"> {
  // Only the digits are valid in both versions.
  const flag = x.union([x.boolean({ true: "1", false: "0" }), x.boolean()]);
  return x.attr(PROTOCOLS[version].namespace("mustUnderstand"), flag).optional();
}

import * as x from "@ambixml/core";
import type { Fault, FaultInit } from "./fault.js";
import { childOf } from "./read-fault.js";
import { NO_NAMESPACE, type Protocol, protocolOf } from "./versions.js";

const IN_12: ReadonlyMap<string, string> = new Map([
  ["Client", "Sender"],
  ["Server", "Receiver"],
]);
const IN_11: ReadonlyMap<string, string> = new Map([
  ["Sender", "Client"],
  ["Receiver", "Server"],
  ["DataEncodingUnknown", "Client"],
]);
const CODES_12 = ["Sender", "Receiver", "MustUnderstand", "VersionMismatch", "DataEncodingUnknown"];

interface Code {
  Value: x.QName;
  Subcode?: Code | undefined;
}

const nestedCode: x.Content<Code> = x.seq({ Value: x.qname(), Subcode: x.lazy(() => nestedCode).optional() });

/** A fault that is to be sent. */
export interface Outgoing extends FaultInit {
  /** The element `detail`, to be written as it is. */
  readonly whole?: x.XmlElement | undefined;
}

/** One that was received goes on with all of its detail, and without the codes that are not names. */
export function outgoing(fault: Fault): Outgoing {
  if (!fault.element) return fault;
  const isName = (name: string): boolean => /^[\p{L}_][\p{L}\d._-]*$/u.test(name);
  return {
    ...(isName(fault.code) && { code: fault.code, codeNamespace: fault.codeNamespace }),
    subcodes: fault.subcodes.filter(({ name }) => isName(name)),
    reason: fault.reason,
    actor: fault.actor,
    whole: childOf(fault.element, "detail", "Detail"),
  };
}

/** The codes that a version has for a fault, outermost first. */
export function codesOf(
  { version, namespace: { uri } }: Protocol,
  { code = "Receiver", codeNamespace, subcodes = [] }: FaultInit,
): x.QName[] {
  const isStandard = !codeNamespace || protocolOf(codeNamespace) !== undefined;
  // SOAP 1.1 refines a code after a dot.
  const [head, ...rest] = code.split(".");
  const own = { namespace: isStandard ? "" : codeNamespace, name: code };
  if (version === "1.1")
    return [
      subcodes[0] ??
        (isStandard ? { namespace: uri, name: [IN_11.get(head) ?? head, ...rest].join(".") } : own),
    ];
  const name = IN_12.get(head) ?? head;
  if (isStandard && CODES_12.includes(name))
    return [{ namespace: uri, name }, ...(rest.length > 0 ? [own] : []), ...subcodes];
  return [{ namespace: uri, name: "Receiver" }, own, ...subcodes];
}

/** The element that `faultValue` fills. With no `faults`, it takes a whole detail. */
export function faultCodec(
  { version, namespace }: Protocol,
  faults: readonly x.ElementCodec[] | undefined,
): x.ElementCodec {
  const detail = (
    faults ? x.seq({ entry: x.any([...faults, x.wildcard()]) }).in(NO_NAMESPACE) : x.raw()
  ).optional();
  const fields =
    version === "1.1"
      ? x
          .seq({ faultcode: x.qname(), faultstring: x.text(), faultactor: x.text().optional(), detail })
          .in(NO_NAMESPACE)
      : x.seq({
          Code: nestedCode,
          Reason: x.seq({ Text: x.seq({ lang: x.attr(x.xml("lang")), value: x.content(x.text()) }) }),
          Node: x.text().optional(),
          Detail: detail,
        });
  return x.element(namespace("Fault"), fields as x.Content);
}

export function faultValue(protocol: Protocol, fault: Outgoing): object {
  const { reason, actor, whole } = fault;
  const codes = codesOf(protocol, fault);
  const name =
    protocol.version === "1.1"
      ? { name: "detail", namespace: "" }
      : { name: "Detail", namespace: protocol.namespace.uri, prefix: "env" };
  const detail = whole
    ? { ...name, attributes: whole.attributes, children: whole.children }
    : fault.detail && { entry: fault.detail };
  if (protocol.version === "1.1")
    return { faultcode: codes[0], faultstring: reason, faultactor: actor, detail };
  const Code = codes.reduceRight<Code | undefined>((Subcode, Value) => ({ Value, Subcode }), undefined);
  return { Code, Reason: { Text: { lang: "en", value: reason } }, Node: actor, Detail: detail };
}

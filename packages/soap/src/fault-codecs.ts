import * as x from "@ambixml/core";
import { Fault, type FaultInit } from "./fault.js";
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

interface Code<Value> {
  Value: Value;
  Subcode?: Code<Value> | undefined;
}

function codeOf<Value>(value: x.Content<Value>): x.Content<Code<Value>> {
  const code: x.Content<Code<Value>> = x.seq({
    Value: value,
    Subcode: x.lazy(() => code).optional(),
  }) as x.Content<Code<Value>>;
  return code;
}

// Servers mix up the two forms, their namespaces and their prefixes, and a fault must stay a fault all the same.
const anyCode = x.union([x.qname(), x.text().trim()]);
const anyNamespace = x.ns("", { aliases: "*" });
const received = x.element(
  anyNamespace("Fault"),
  x.all({
    faultcode: anyCode.optional(),
    faultstring: x.text().optional().catch(undefined),
    faultactor: x.text().optional(),
    detail: x.raw().optional(),
    Code: codeOf(anyCode).optional(),
    Reason: x
      .seq({ Text: x.array(x.text()) })
      .optional()
      .catch(undefined),
    Node: x.text().optional(),
    Detail: x.raw().optional(),
  }),
);

function detailOf(detail: x.XmlElement | undefined, faults: readonly x.ElementCodec[]): Fault["detail"] {
  const entries = detail?.children.filter((child) => typeof child !== "string") ?? [];
  const declared = faults.length > 0 ? x.any(faults) : undefined;
  for (const entry of entries) {
    try {
      if (declared) return x.fromRaw(declared, entry);
    } catch (error) {
      if (!(error instanceof x.CodecError)) throw error;
    }
  }
  const value = entries[0] ?? (detail?.children.join("").trim() ? detail : undefined);
  return value && { kind: "#raw", value };
}

export function readFault(element: x.XmlElement, status: number, faults: readonly x.ElementCodec[]): Fault {
  let found: x.Infer<typeof received> = {};
  try {
    found = x.fromRaw(received, element);
  } catch (error) {
    // Then only `element` tells of it.
    if (!(error instanceof x.CodecError)) throw error;
  }
  const codes = found.faultcode === undefined ? [] : [found.faultcode];
  for (let code = found.Code; code; code = code.Subcode) codes.push(code.Value);
  const [first, ...subcodes] = codes.map((code) =>
    typeof code === "string" ? { namespace: "", name: code.replace(/.*:/, "") } : code,
  );
  const init = {
    code: first?.name ?? "",
    codeNamespace: first?.namespace,
    subcodes,
    reason: found.faultstring ?? found.Reason?.Text[0] ?? "The fault gives no reason that can be read.",
    detail: detailOf(found.detail ?? found.Detail, faults),
    actor: found.faultactor ?? found.Node,
  };
  return new Fault(init, { status, element });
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

/** The element that `faultValue` fills. */
export function faultCodec(
  { version, namespace }: Protocol,
  faults: readonly x.ElementCodec[],
): x.ElementCodec {
  const detail = x
    .seq({ entry: x.any([...faults, x.wildcard()]) })
    .in(NO_NAMESPACE)
    .optional();
  const fields =
    version === "1.1"
      ? x
          .seq({ faultcode: x.qname(), faultstring: x.text(), faultactor: x.text().optional(), detail })
          .in(NO_NAMESPACE)
      : x.seq({
          Code: codeOf(x.qname()),
          Reason: x.seq({ Text: x.seq({ lang: x.attr(x.xml("lang")), value: x.content(x.text()) }) }),
          Node: x.text().optional(),
          Detail: detail,
        });
  return x.element(namespace("Fault"), fields as x.Content);
}

export function faultValue(protocol: Protocol, fault: FaultInit): object {
  const { reason, actor } = fault;
  const codes = codesOf(protocol, fault);
  const detail = fault.detail && { entry: fault.detail };
  if (protocol.version === "1.1")
    return { faultcode: codes[0], faultstring: reason, faultactor: actor, detail };
  const Code = codes.reduceRight<Code<x.QName> | undefined>(
    (Subcode, Value) => ({ Value, Subcode }),
    undefined,
  );
  return { Code, Reason: { Text: { lang: "en", value: reason } }, Node: actor, Detail: detail };
}

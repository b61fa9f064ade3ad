import * as x from "@ambixml/core";
import { nameOf } from "./names.js";
import { isBody } from "./openings.js";
import { PROTOCOLS, type Version } from "./versions.js";

/** The codec of a message's body: one element, or an `x.group()` for several elements or none. */
export type Body = x.Typed<unknown, unknown, "element" | "group">;

/** The headers of requests and of replies. Each is an element, and its local name is its key. */
export interface HeaderCodecs {
  readonly input?: readonly x.ElementCodec[];
  readonly output?: readonly x.ElementCodec[];
}

/** One operation of a service. */
export interface Operation {
  /** Sent as `SOAPAction`, or in SOAP 1.2 in the content type. */
  readonly action?: string;
  readonly input: Body;
  /** The codec of the reply. Without one, the call is one-way. */
  readonly output?: Body;
  /** The elements that the detail of a fault can have. */
  readonly faults?: readonly x.ElementCodec[];
  readonly headers?: HeaderCodecs;
}

/** A SOAP service, as plain data. */
export interface Service {
  readonly version: Version;
  /** The address that clients call, unless they have their own `url`. */
  readonly url?: string;
  /** The headers that every operation has, in addition to its own. */
  readonly headers?: HeaderCodecs;
  readonly operations: Readonly<Record<string, Operation>>;
}

type Direction = keyof HeaderCodecs;
type HeaderIn<Holder, D extends Direction> = Holder extends {
  readonly headers: { readonly [K in D]: readonly (infer C)[] };
}
  ? C
  : never;
type KeyOf<C> = C extends { readonly "~name": infer Name extends string } ? Name : never;

/** The headers of one direction as they are read, and as they are written. */
export type HeadersRead<S, O, D extends Direction> = {
  [C in HeaderIn<S | O, D> as KeyOf<C>]?: C extends x.Typed ? x.Infer<C> : never;
};
export type HeadersWritten<S, O, D extends Direction> = [HeaderIn<S | O, D>] extends [never]
  ? Record<string, never>
  : { [C in HeaderIn<S | O, D> as KeyOf<C>]?: x.Input<C> | undefined };

/** What is written as the body `C`. An empty one is `{}`, and not any object. */
export type Written<C> = OrEmpty<x.Input<C>>;
type OrEmpty<T> = T extends object ? (keyof T extends never ? Record<string, never> : T) : T;

/** The codecs of an operation's faults. */
export type FaultIn<O> = O extends { readonly faults: readonly (infer C)[] } ? C : never;

export function headersOf(
  service: Service,
  operation: Operation | undefined,
  direction: Direction,
): x.ElementCodec[] {
  return [...new Set([...(service.headers?.[direction] ?? []), ...(operation?.headers?.[direction] ?? [])])];
}

function refuse(where: string, message: string): never {
  throw new x.DefinitionError(`soap.service(): ${where}${message}`);
}

function checkKeys(where: string, object: object | undefined, keys: readonly string[]): void {
  const unknown = Object.keys(object ?? {}).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    refuse(where, `there is no key ${JSON.stringify(unknown)}. The keys are ${keys.join(", ")}.`);
}

function localNames(where: string, what: string, codecs: readonly x.ElementCodec[]): string[] {
  if (!Array.isArray(codecs)) refuse(where, `${what} takes an array of elements.`);
  return codecs.map(
    (codec) => nameOf(codec)?.name ?? refuse(where, `each of ${what} must be an x.element().`),
  );
}

function checkOperation(service: Service, name: string, operation: Operation): void {
  const where = `in ${name}, `;
  const { action = "", input, output, faults = [], headers } = operation;
  checkKeys(where, operation, ["action", "input", "output", "faults", "headers"]);
  checkKeys(where, headers, ["input", "output"]);
  if (typeof action !== "string" || /[\p{Cc}\p{Cs}"\\]/u.test(action))
    refuse(
      where,
      `the action ${JSON.stringify(action)} cannot stand in an HTTP header. It has no line break, quote or backslash.`,
    );
  if (!input || !isBody(input) || (output && !isBody(output)))
    refuse(where, "input and output must each be an x.element(), or an x.group() for several or none.");
  localNames(where, "faults", faults);
  for (const direction of ["input", "output"] as const) {
    const names = localNames(where, "the headers", headersOf(service, operation, direction));
    const repeated = names.find((own, at) => names.indexOf(own) < at);
    if (repeated) refuse(where, `two headers are called ${repeated}, and that name is their key.`);
  }
}

/**
 * Checks the definition of a service and returns it. To add a header to a generated service, spread that service
 * into a new definition.
 *
 * @example soap.service({ version: "1.1", operations: { Add: { action: "urn:Add", input: Add, output: AddResponse } } })
 */
export function service<const S extends Service>(definition: S): S {
  checkKeys("", definition, ["version", "url", "headers", "operations"]);
  checkKeys("in headers, ", definition.headers, ["input", "output"]);
  if (typeof definition.version !== "string" || !Object.hasOwn(PROTOCOLS, definition.version))
    refuse("", 'version is "1.1" or "1.2".');
  for (const [name, operation] of Object.entries(definition.operations ?? refuse("", "it needs operations.")))
    checkOperation(definition, name, operation);
  return definition;
}

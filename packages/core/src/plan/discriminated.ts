import { DefinitionError } from "../issues/errors.js";
import { show } from "../issues/wording.js";
import type { DiscriminatedNode } from "../model/node.js";
import { absenceAt, converts, type Steps } from "../model/steps.js";
import type { Scalar } from "../scalars/scalar.js";
import { type Name, type NamespaceInfo, qualified } from "../xml/names.js";
import { rawStep } from "./choice.js";
import type { Compiler } from "./compiler.js";
import { NameTable } from "./name-table.js";
import { type Body, type DiscriminatedPlan, type Part, RAW, type Term } from "./plan.js";

/** Where one shape has the discriminator, and what it accepts there. */
interface Discriminator {
  readonly keys: readonly string[];
  readonly elements: readonly Name[];
  readonly attribute: Name | undefined;
  readonly scalar: Scalar;
  readonly optional: boolean;
  readonly converted: boolean;
}

function behind(found: Discriminator[], steps: Steps, key?: string, element?: Name): Discriminator[] {
  return found.map((inner) => ({
    ...inner,
    keys: key === undefined ? inner.keys : [key, ...inner.keys],
    elements: element ? [element, ...inner.elements] : inner.elements,
    optional: inner.optional || absenceAt(steps) >= 0,
    converted: inner.converted || converts(steps),
  }));
}

function inTerm(term: Term, path: string | undefined, key: string | undefined): Discriminator[] {
  if (term.kind === "element") return behind(inBody(term.body(), path), term.steps, key, term.name);
  return term.kind === "group" ? behind(inBody(term.shape, path), term.steps, key) : [];
}

/** Follows the dotted `path`, of which nothing is left once it is `undefined`. One result for each shape. */
function inBody(body: Body, path: string | undefined): Discriminator[] {
  if (body.kind === "discriminated" || body.kind === "either") {
    const found = body.options.map((option) => behind(inBody(option.plan, path), option.steps));
    return found.every((list) => list.length > 0) ? found.flat() : [];
  }
  if (body.kind === "scalar" && body.scalar.members && path === undefined) {
    return [
      {
        keys: [],
        elements: [],
        attribute: undefined,
        scalar: body.scalar,
        optional: false,
        converted: false,
      },
    ];
  }
  if (body.kind !== "shape") return [];
  return body.fields.flatMap((field) => {
    const { key } = field;
    if (field.kind === "child" && (field.lifted || !body.node)) return inTerm(field.term, path, undefined);
    if (path !== key && !path?.startsWith(`${key}.`)) return [];
    const rest = path === key ? undefined : path.slice(key.length + 1);
    if (field.kind !== "text") return field.kind === "child" ? inTerm(field.term, rest, key) : [];
    return behind(inBody(field.plan, rest), field.steps, key).map((found) => ({
      ...found,
      attribute: field.attribute,
    }));
  });
}

function placeOf({ elements, attribute }: Discriminator): string {
  return JSON.stringify([...elements, attribute].map((name) => name && [name.name, name.uri]));
}

export function discriminatedPlan(
  compiler: Compiler,
  node: DiscriminatedNode,
  namespace: NamespaceInfo,
): DiscriminatedPlan {
  const { key } = node;
  const fail = (message: string): never => {
    throw new DefinitionError(`x.discriminatedUnion(${show(key)}): ${message}`);
  };
  compiler.checkOptions(node.options);
  if (node.options.length > 1 && node.options.every((option) => compiler.role(option) === "element")) {
    fail(
      "its options are shapes, and one x.element() goes around the union. To decide by name, use x.any().",
    );
  }
  const options = node.options.map((option) => compiler.content(option, namespace));
  const found = options.map((option, at) => {
    const list = behind(inBody(option.plan, key), option.steps);
    return list.length > 0
      ? list
      : fail(`option ${at + 1} needs that field, as an x.literal(), x.enum() or x.xsiType().`);
  });
  const [[first]] = found;
  // An absent discriminator counts as the value `undefined`.
  const byValue = new Map<unknown, Part<Body>>();
  const byText = new Map<string, Part<Body>>();
  const byQName = new NameTable<Part<Body>>();
  const spelt: [Scalar, Part<Body>][] = [];
  const expected = new Set<string>();

  options.forEach((option, at) => {
    function claim<K>(table: Map<K, Part<Body>>, value: K): void {
      if ((table.get(value) ?? option) !== option) {
        fail(
          value === undefined
            ? "only one option's discriminator can be optional."
            : `two options have the value ${show(value)}.`,
        );
      }
      table.set(value, option);
    }
    for (const discriminator of found[at]) {
      const { scalar, optional } = discriminator;
      if (placeOf(discriminator) !== placeOf(first))
        fail(`options 1 and ${at + 1} have it in different places in the XML.`);
      if (optional) claim(byValue, undefined);
      for (const [value, written] of scalar.members ?? []) {
        claim(byValue, value);
        if (typeof written === "string") claim(byText, written);
        else byQName.add(written, option);
        if (typeof value !== "string") spelt.push([scalar, option]);
        expected.add(show(typeof written === "string" ? written : qualified(written)));
      }
    }
  });
  return {
    kind: "discriminated",
    key,
    keys: first.keys,
    elements: first.elements,
    attribute: first.attribute,
    options,
    byValue,
    byText,
    byQName: byQName.names.length > 0 ? byQName : undefined,
    spelt,
    whenAbsent: byValue.get(undefined),
    raw: node.orRaw ? { plan: RAW, steps: [rawStep(key)] } : undefined,
    keepsRaw: node.orRaw || options.some(({ plan }) => plan.kind === "discriminated" && plan.keepsRaw),
    opaque: found.flat().some(({ converted }) => converted),
    expected: [...expected],
  };
}

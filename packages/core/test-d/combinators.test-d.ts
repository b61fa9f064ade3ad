import { x } from "@ambixml/core";
import { expectType } from "tsd";

declare function output<C extends { "~output": unknown }>(codec: C): x.Infer<C>;
declare function input<C>(codec: C): x.Input<C>;

// Scalars
expectType<string>(output(x.text().trim().min(1).max(2).regex(/a/).cdata()));
expectType<number>(output(x.int().min(1)));
expectType<bigint>(output(x.bigint().max(1n)));
expectType<number>(output(x.number()));
expectType<string>(output(x.decimal()));
expectType<boolean>(output(x.boolean({ true: "Y", false: "N" })));
expectType<1>(output(x.literal(1)));
expectType<"a" | "b">(output(x.enum(["a", "b"])));
expectType<"FOO" | "BAR">(output(x.enum({ FOO: "1E", BAR: "2E" })));
expectType<string>(output(x.iso.date()));
expectType<string>(output(x.iso.time()));
expectType<string>(output(x.iso.dateTime()));
expectType<string>(output(x.iso.duration()));
expectType<Date>(output(x.date()));
expectType<Uint8Array>(output(x.base64()));
expectType<Uint8Array>(output(x.hex()));
expectType<{ namespace: string; name: string }>(output(x.qname()));
expectType<number[]>(output(x.list(x.int())));
expectType<readonly number[]>(input(x.list(x.int())));

// Shapes and modifiers
const shape = x.seq({
  a: x.attr(),
  b: x.attr("B", x.int().optional()),
  c: x.attr(x.int()).default(1),
  d: x.content(x.decimal().nullable()),
  e: x.array(x.boolean()).min(1),
  f: x.element("F", x.int()).optional(),
  g: x
    .text()
    .refine((text) => text.length > 0)
    .transform({ decode: (text) => new URL(text), encode: (url) => url.href }),
});
expectType<{ a: string; b?: number; c: number; d: string | null; e: boolean[]; f?: number; g: URL }>(
  output(shape),
);
expectType<{
  a: string;
  b?: number;
  c?: number;
  d: string | null;
  e: readonly boolean[];
  f?: number;
  g: URL;
}>(input(shape));
const base = x.all({ a: x.text(), b: x.int().optional() });
expectType<{ a: string; b?: number }>(output(base.strict().in(x.ns("urn:a"))));
expectType<{ a: string; b: boolean; c?: number }>(
  output(base.extend({ b: x.boolean(), c: x.int().optional() })),
);
expectType<{ b?: number }>(output(base.pick({ b: true })));
expectType<{ a: string }>(output(base.omit({ b: true })));
expectType<{ a: string; b?: number; c: number }>(output(x.seq({ ...base.shape, c: x.int() })));
expectType<{ z: number; a: string; b?: number }>(output(x.seq({ z: x.int(), info: x.lift(base) })));
expectType<{ a?: string; b?: number }>(output(x.seq({ info: x.lift(base).optional() })));
expectType<{ g: { a: string }[] }>(output(x.seq({ g: x.array(x.group(x.seq({ a: x.text() }))) })));
expectType<number[]>(output(x.element("Payload", x.array(x.element("Year", x.int())))));
expectType<Record<string, number>>(output(x.record(x.int())));

// Raw content, references and embedded documents
const leaf = x.element("leaf", x.int());
expectType<x.XmlElement>(x.raw().decode(""));
expectType<{ r: x.XmlElement[]; a: x.XmlAttribute[] }>(output(x.seq({ r: x.rest(), a: x.restAttrs() })));
expectType<number>(output(x.embedded(leaf).cdata()));
expectType<{ value: number; source: string }>(output(x.verbatim(leaf)));
expectType<{ value: number; source?: string }>(input(x.verbatim(leaf)));
const vertex = x.seq({ id: x.attr(x.id()) });
expectType<{ id: string }>(output(x.ref(() => vertex)));

// Unions
const variants = [leaf, x.element(x.ns("urn:a")("name"), x.text())];
type Variant = { kind: "leaf"; value: number } | { kind: "name"; value: string };
expectType<Variant>(x.any(variants).decode(""));
expectType<Variant>(output(x.any({ leaf, name: x.text() })));
expectType<Variant | { kind: "#raw"; value: x.XmlElement }>(output(x.any(variants).orRaw()));
expectType<{ kind: "leaf"; value: boolean }>(
  output(x.any([leaf.transform({ decode: (n) => n > 0, encode: (on) => (on ? 1 : 0) })])),
);
expectType<{ kind: "leaf"; value: number }>(output(x.any([x.lazy(() => leaf)])));
expectType<(string | Variant)[]>(output(x.mixed(variants)));
expectType<(string | Variant)[]>(output(x.mixed({ leaf, name: x.text() })));
expectType<(string | Variant | { kind: "#raw"; value: x.XmlElement })[]>(
  output(x.mixed(x.any(variants).orRaw())),
);
expectType<{ a: number | boolean }>(output(x.seq({ a: x.attr(x.union([x.int(), x.boolean()])) })));
expectType<string | number | { id: string }>(output(x.union([x.text(), leaf, vertex])));

const pet = x.discriminatedUnion("type", [
  x.seq({ type: x.xsiType(x.ns("urn:zoo")("Dog")), barks: x.boolean() }),
  x.seq({ type: x.xsiType("Cat"), lives: x.int() }),
]);
type Pet = { type: "Dog"; barks: boolean } | { type: "Cat"; lives: number };
expectType<Pet>(output(pet));
expectType<Pet | { type: "#raw"; value: x.XmlElement }>(output(pet.orRaw()));
expectType<Pet | { type: "Fish" }>(
  output(x.discriminatedUnion("type", [pet, x.seq({ type: x.xsiType("Fish") })])),
);
expectType<{ head: { type: 1 } }>(
  output(x.discriminatedUnion("head.type", [x.seq({ head: x.seq({ type: x.literal(1) }) })])),
);
const lifted = output(
  x.discriminatedUnion("type", [
    x.seq({ head: x.lift(x.seq({ type: x.literal(1) })), body: x.text() }),
    x.seq({ head: x.lift(x.seq({ type: x.literal(2) })), body: x.int() }),
  ]),
);
if (lifted.type === 2) expectType<number>(lifted.body);

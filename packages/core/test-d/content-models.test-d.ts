import * as x from "@ambixml/core";
import { expectAssignable, expectType } from "tsd";

declare function output<C extends { "~output": unknown }>(codec: C): x.Infer<C>;
declare function input<C>(codec: C): x.Input<C>;

// Choices
const account = x.choice({ IBAN: x.text(), Othr: x.seq({ Id: x.text() }) });
expectType<{ IBAN: string; Othr?: never } | { Othr: { Id: string }; IBAN?: never }>(output(account));
const some = output(account);
if (some.IBAN === undefined) expectType<string>(some.Othr.Id);
expectType<{ k: string; a: readonly number[]; b?: never } | { k: string; b?: number; a?: never }>(
  input(x.choice({ k: x.attr(), a: x.array(x.int()) }).extend({ b: x.int().default(0) })),
);
// @ts-expect-error two branches
x.element("a", account).encode({ IBAN: "", Othr: { Id: "" } });
// @ts-expect-error no branch
x.element("a", account).encode({});

const person = x.group(x.seq({ first: x.text(), last: x.text() }));
const [ab, cd] = [
  x.group(x.choice({ a: x.int(), b: x.int() })),
  x.group(x.choice({ c: x.int(), d: x.int() })),
];
expectType<({ a: number; b?: never } | { b: number; a?: never })[]>(output(x.array(ab)));
expectType<{ n: number; a: number; b?: never } | { n: number; b: number; a?: never }>(
  output(x.seq({ n: x.int(), ab: x.lift(ab) })),
);
expectType<{ first: string; last: string } | { first?: never; last?: never }>(
  output(x.seq({ p: x.lift(person).optional() })),
);
expectType<{ first: string; last: string; firm?: never } | { firm: string; first?: never; last?: never }>(
  output(x.choice({ p: x.lift(person), firm: x.text() })),
);
const two = x.element("r", x.seq({ ab: x.lift(ab), cd: x.lift(cd).optional() }));
two.encode({ b: 1, c: 1 });
// @ts-expect-error two branches of the second choice
two.encode({ b: 1, c: 1, d: 1 });

// Mixed content, markup and wildcards
expectType<{ k: string; body: (string | { kind: "b"; value: number })[] }>(
  output(x.seq({ k: x.attr(), body: x.content(x.mixed({ b: x.int() })) })),
);
expectType<{ a: string; b?: string }>(
  output(x.seq({ a: x.innerXml(), b: x.content(x.innerXml()).optional() })),
);
expectType<{ a: x.XmlElement[]; b?: x.XmlElement }>(
  output(x.seq({ a: x.array(x.wildcard({ notIn: [x.xml, ""] })), b: x.wildcard().optional() })),
);
type WithRaw = { kind: "a"; value: number } | { kind: "#raw"; value: x.XmlElement };
expectType<WithRaw>(output(x.any([x.element("a", x.int()), x.wildcard()])));
expectType<(string | WithRaw)[]>(output(x.mixed({ a: x.int(), other: x.wildcard() })));
const list = x.element("l", x.seq({ n: x.array(x.int()).default([]) }));
expectType<{ n: number[] }>(x.fromRaw(list, x.toRaw(list, {})));
// @ts-expect-error a wrong value
x.toRaw(list, { n: 1 });

// Scalars
expectType<number>(output(x.number().plain().gt(0).lt(1).regex(/./).min(0)));
expectType<bigint>(output(x.bigint().digits({ total: 30 }).gt(1n)));
expectType<string>(output(x.decimal().digits({ fraction: 2 }).min(0).lt("1.5")));
expectType<Date>(output(x.date({ format: "rfc822" }).min(new Date())));
expectType<string>(output(x.iso.monthDay().max("--02-29").regex(/./).gt("--01-01")));
expectType<string>(output(x.text().collapse().emptyAsAbsent().length(2)));
expectType<Uint8Array>(output(x.hex().length(2)));
expectType<number[]>(output(x.list(x.int()).regex(/./).length(2)));
expectType<number[]>(output(x.array(x.int()).length(2)));
expectType<"a">(output(x.enum(["a"]).regex(/./)));
expectAssignable<x.ScalarCodec<string>>(x.text().refine(Boolean));
// @ts-expect-error a pattern on a shape
account.regex(/./);
// @ts-expect-error a limit of another type
x.iso.date().min(new Date());

// .catch() and .partial()
expectType<{ a: number; b?: number }>(
  output(x.seq({ a: x.int().catch((issues) => issues.length), b: x.int().optional().catch(undefined) })),
);
expectType<{ n: number[] }>(
  list.catch({ n: [] }).decode("", { unknown: (issue) => expectType<x.Issue>(issue) }),
);
// @ts-expect-error a value of another type
x.int().catch("0");
const full = x.seq({ a: x.attr(), b: x.int().default(0), c: x.lift(x.seq({ d: x.int() })) });
expectType<{ a?: string; b: number; d?: number }>(output(full.partial()));
expectType<{ a?: string; b: number; d: number }>(output(full.partial({ a: true })));

// Recursion by a getter
const folder = x.seq({
  name: x.attr(),
  get folder() {
    return x.array(folder);
  },
  get link() {
    return x.element("to", folder).optional();
  },
});
type Folder = { name: string; folder: Folder[]; link?: Folder };
expectAssignable<Folder>(output(folder));
expectAssignable<x.Infer<typeof folder>>({} as Folder);
expectType<string | undefined>(output(folder).folder[0].link?.folder[0].name);
const term = x.choice({
  n: x.int(),
  get sum() {
    return x.seq({ term: x.array(term) });
  },
});
expectType<number | undefined>(output(term).sum?.term[0].n);
const span = x.element(
  "span",
  x.seq({
    get body() {
      return x.content(x.mixed([span]));
    },
  }),
);
const [item] = span.decode("").body;
if (typeof item !== "string") expectType<"span">(item.kind);
x.seq({
  // @ts-expect-error the other fields are still checked
  a: x.text,
  get b() {
    return x.int();
  },
});
// Readonly keys look like getters, and lose nothing by that.
expectAssignable<{ a: string; b: number; d: number }>(output(x.seq({ ...full.shape } as const)));

// Helpers that are generic over a shape
const plain = <S extends x.Shape>(fields: S) => x.seq(fields);
const spread = <S extends x.Shape>(fields: S) => x.seq({ id: x.attr().optional(), ...fields });
const extended = <S extends x.Shape>(fields: S) => x.all({ id: x.attr().optional() }).extend(fields);
const fields = { a: x.int(), b: x.int().optional(), c: x.int().default(0) };
expectType<{ a: number; b?: number; c: number }>(output(plain(fields)));
expectType<{ id?: string; a: number; b?: number; c?: number }>(input(spread(fields)));
expectType<{ id?: string; a: number; b?: number; c: number }>(output(extended(fields)));

// Keys
expectType<{ kind: "1"; value: number }>(output(x.any({ 1: x.element("one", x.int()) })));
expectType<{ g?: { a: number } }>(output(x.seq({ g: x.group(x.seq({ a: x.int() }).optional()) })));

// What a schema's codecs need
expectType<1 | 3>(output(x.int().min(1).oneOf([1, 3])));
expectType<string>(output(x.decimal().keepEmpty().oneOf(["1.5"]).min(0).ifEmpty("1.5")));
expectType<"label">(output(x.xsiType("T", "label")));
expectType<RegExp>(x.linear(/^a$/u));
// @ts-expect-error a shape has no text to fill
x.seq({}).ifEmpty("a");
const sharing = x.choice({
  both: x.lift(x.group(x.seq({ a: x.int(), b: x.text().optional() }))),
  second: x.lift(x.group(x.seq({ b: x.text() }))),
});
expectType<{ a: number; b?: string } | { b: string; a?: never }>(output(sharing));
declare const annotated: x.Content<{ a: string }>;
expectType<{ a: string } | null>(output(annotated.nullable()));

import { x } from "@ambixml/core";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

const iban = x.text().min(5, "Too short").describe("An account").brand<"Iban">();
type Iban = x.Infer<typeof iban>;
expectNotAssignable<Iban>("DE00");
expectAssignable<x.Input<typeof iban>>("DE00");

const payment = x.seq({
  to: iban,
  from: iban.optional(),
  note: x.text().nullish(),
  id: x.attr(x.int()).optional(),
});
const read = x.element("p", payment).decode("");
expectType<Iban>(read.to);
expectType<Iban | undefined>(read.from);
expectType<string | null | undefined>(read.note);
expectAssignable<x.Brand<"P">>(x.element("p", payment).brand<"P">().decode(""));

const whole = x.element("p", payment.required()).decode("");
expectType<number>(whole.id);
expectType<string | null>(whole.note);
expectType<number | undefined>(x.element("p", payment.required({ note: true })).decode("").id);

const Length = x.element("l", x.seq({ n: x.text().transform((text) => text.length) }));
expectType<number>(Length.decode("").n);
expectNotAssignable<x.Input<typeof Length>>({ n: 1 });
expectType<number>(
  x
    .element("l", x.text())
    .transform((text) => text.length)
    .decode(""),
);

expectType<("a" | "b")[]>(x.enum(["a", "b"]).cdata().options);
payment.refine(({ id }) => id, { path: ["id"], message: ({ to }) => to.toUpperCase() });

// A brand on a root leaves null and undefined in what it decodes to.
const maybe = x.element("r", x.int().nullish()).brand<"R">();
expectType<x.Infer<typeof maybe>>(maybe.decode(""));
expectNotAssignable<number>(maybe.decode(""));

// A variable that began as an enum or a literal can take the checked codec, or the other of the two.
let size = x.enum(["S"]);
size = size.regex(/S/).refine(Boolean).catch("S");
size = x.literal("S");
expectType<"S"[]>(size.options);

// A function that has both directions as methods is a two-way transform.
const both = Object.assign(() => true, {
  decode: (text: string) => text.length,
  encode: (size: number) => `${size}`,
});
expectType<number>(x.element("r", x.text().transform(both)).decode(""));

// A brand that is named by its argument keeps the codec's type, also where a field is expected.
const named = x.element("r", x.seq({ id: x.int().brand("Id") }));
expectAssignable<number & x.Brand<"Id">>(named.decode("").id);

import { x } from "@ambixml/core";
import { fromZod, toZod, withZod, xml, zodCodec } from "@ambixml/zod-bridge";
import { expectType } from "tsd";
import { z } from "zod";
import * as mini from "zod/mini";

// fromZod and xml
const schema = z.object({
  id: xml(z.int(), { attribute: true }).optional(),
  tags: z.array(z.string()),
  on: z.stringbool().default(true),
});
const User = fromZod("user", schema);
expectType<z.output<typeof schema>>(User.decode(""));
expectType<{ kind: "user"; value: z.output<typeof schema> }>(x.any([User]).decode(""));
expectType<{ name: string }>(
  fromZod("user", mini.object({ name: xml(mini.string(), { cdata: true }) })).decode(""),
);
// @ts-expect-error a wrong value
User.encode({ tags: [1], on: true });

// withZod
const Contact = x.element(
  "contact",
  x.seq({
    email: x.attr(withZod(x.text(), z.email())),
    level: withZod(x.text(), z.enum(["low", "high"])),
    site: withZod(x.text().optional(), z.url().optional()),
  }),
);
expectType<{ email: string; level: "low" | "high"; site?: string }>(Contact.decode(""));
expectType<{ kind: "n"; value: string }>(
  x
    .any([withZod(x.element("n", x.int()), z.codec(z.int(), z.string(), { decode: String, encode: Number }))])
    .decode(""),
);
expectType<{ name: string }>(withZod(x.raw(), z.object({ name: z.string() })).decode(""));
// @ts-expect-error a schema that no text can pass
withZod(x.text(), z.number());

// toZod
const Order = x.element(
  "order",
  x.seq({ id: x.bigint(), unit: x.attr().default("kg"), body: x.any({ a: x.int(), b: x.date() }) }),
);
const order = toZod(Order);
declare const inferred: z.infer<typeof order>;
declare const accepted: z.input<typeof order>;
expectType<x.Infer<typeof Order>>(inferred);
expectType<x.Input<typeof Order>>(accepted);
expectType<number[]>(toZod(x.array(x.int())).parse([]));

// zodCodec
expectType<{ payload: x.Infer<typeof Order> }>(z.object({ payload: zodCodec(Order) }).parse({}));
expectType<string>(zodCodec(Order).encode(inferred));

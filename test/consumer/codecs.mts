// Every export's inferred type must be one that a declaration file can name.
import { x } from "@ambixml/core";

export const soap = x.ns("urn:soap", { prefix: "soap" });
export const name = soap("Body");
export const base = x.all({ id: x.attr(x.id()), at: x.date().optional(), rest: x.rest() });
export const pet = x
  .discriminatedUnion("type", [base.extend({ type: x.xsiType("Dog") }), x.seq({ type: x.xsiType("Cat") })])
  .orRaw();
export const Message = x.element(
  "root",
  x.seq({
    header: x.lift(base.pick({ id: true })),
    body: x
      .any([
        x.element("a", x.array(x.element("b", pet))),
        x.verbatim(x.element("c", x.union([x.int(), base]))),
      ])
      .orRaw(),
  }),
);
export const later = x.lazy(() => Message);
export const json = x.json(Message);
export const records = Message.decodeEach("", pet);
export const envelope = <B extends x.Content>(body: B) =>
  x.element("e", x.seq({ id: x.int().optional(), body }));
export const choice = <B extends x.ElementCodec>(body: B) => x.any([body]);
export const keyed = <B extends x.Content>(body: B) => x.union([x.any({ body }), base.extend({ body })]);
export type Message = x.Infer<typeof Message>;
export const withId = <S extends x.Shape>(fields: S) =>
  x.element("r", x.seq({ id: x.attr() }).extend(fields));
export const either = <B extends x.Content>(body: B) => x.element("r", x.choice({ body, none: x.seq({}) }));
export const loose = <B extends x.Content>(body: B) => x.seq({ body }).partial();
export const some = x.element(
  "r",
  x.seq({ one: x.lift(x.group(x.choice({ a: x.int(), b: base }))).optional() }).partial(),
);

import { x } from "@ambixml/core";

const shape = x.seq({ n: x.int() });
const Root = x.element(
  "r",
  x.seq({ n: x.int(), list: x.array(x.int()), body: x.any({ a: x.int(), b: x.text() }) }),
);
const body = { kind: "a", value: 1 } as const;
Root.encode({ n: 1, list: [], body });

// @ts-expect-error a wrong type
Root.encode({ n: "1", list: [], body });
// @ts-expect-error a missing key
Root.encode({ list: [], body });
// @ts-expect-error another variant's value
Root.encode({ n: 1, list: [], body: { kind: "b", value: 1 } });
// @ts-expect-error an iterable outside a stream
Root.encode({ n: 1, list: new Set([1]), body });
// @ts-expect-error wrong items in a stream
Root.encodeStream({ n: 1, list: new Set(["1"]), body });
// @ts-expect-error a shape is no root
shape.decode("");
// @ts-expect-error an attribute holding a shape
x.attr(shape);
// @ts-expect-error content holding an element
x.content(Root);
// @ts-expect-error a list of shapes
x.list(shape);
// @ts-expect-error an attribute as an element's content
x.element("a", x.attr());
// @ts-expect-error items with no name
x.element("a", x.array(x.int()));
// @ts-expect-error rest outside a shape
x.element("a", x.rest());
// @ts-expect-error repeated attributes
x.array(x.attr());
// @ts-expect-error an array of arrays
x.array(x.array(Root));
// @ts-expect-error an optional item
x.array(x.int().optional());
// @ts-expect-error a variant with no name
x.any([shape]);
// @ts-expect-error an attribute as an option
x.union([x.attr(), x.int()]);
// @ts-expect-error a union with a shape is no scalar
x.attr(x.union([x.int(), shape]));
// @ts-expect-error an option without the discriminator
x.discriminatedUnion("type", [shape]);
// @ts-expect-error a scalar as an option
x.discriminatedUnion("type", [x.int()]);
// @ts-expect-error a group of a scalar
x.group(x.int());
// @ts-expect-error lifting a scalar
x.lift(x.int());
// @ts-expect-error embedding a shape
x.embedded(shape);
// @ts-expect-error verbatim with no element
x.verbatim(shape);
// @ts-expect-error a reference to a scalar
x.ref(() => x.int());
// @ts-expect-error a nullable attribute
x.attr().nullable();
// @ts-expect-error a nullable array
x.array(x.int()).nullable();
// @ts-expect-error a default of another type
x.int().default("1");
// @ts-expect-error a transform that encodes to another type
x.int().transform({ decode: String, encode: (text: string) => text });
// @ts-expect-error a key that the shape lacks
shape.pick({ n: true, other: true });
// @ts-expect-error a builder that is not called
x.seq({ a: x.text });
// @ts-expect-error an annotation that the codec does not meet
export const wrong: x.Content<{ n: string }> = shape;

import { x } from "@ambixml/core";
import { expectType } from "tsd";

// A generic envelope, from outside and from inside
const header = x.seq({ id: x.text() }).optional();
const request = <B extends x.Content>(body: B) => x.element("request", x.seq({ header, body }));
expectType<{ header?: { id: string }; body: { n: number } }>(request(x.seq({ n: x.int() })).decode(""));
expectType<{ kind: "a"; value: number }>(request(x.any([x.element("a", x.int())])).decode("").body);
expectType<number[]>(request(x.array(x.element("a", x.int()))).decode("").body);

function call<B extends x.Content>(codec: B, body: x.Input<B>): x.Infer<B> {
  return request(codec).decode(request(codec).encode({ body })).body;
}
expectType<number>(call(x.int(), 1));

function callWith<T>(codec: x.Content<T>, body: T): T {
  const envelope = x.element("e", x.seq({ inner: x.element("Body", x.seq({ body: codec })) }));
  return envelope.decode(envelope.encode({ inner: { body } })).inner.body;
}
expectType<{ n: number[] }>(callWith(x.seq({ n: x.array(x.int()) }), { n: [1] }));

const page = <B extends x.Content>(item: B) =>
  x.element(
    "page",
    x
      .seq({ first: item.optional(), item: x.array(item), more: x.element("More", item) })
      .extend({ last: item }),
  );
expectType<{ first?: number; item: number[]; more: number; last: number }>(page(x.int()).decode(""));

const message = <T extends string, B extends x.Content>(type: T, body: B) =>
  x.seq({ type: x.literal(type), body });
expectType<{ type: "a"; body: number } | { type: "b"; body: string }>(
  x.element("m", x.discriminatedUnion("type", [message("a", x.int()), message("b", x.text())])).decode(""),
);

const reply = <B extends x.ElementCodec>(body: B) =>
  x.element("reply", x.any([body, x.element("fault", x.text())]));
expectType<{ kind: "ok"; value: number } | { kind: "fault"; value: string }>(
  reply(x.element("ok", x.int())).decode(""),
);

// Recursion
interface Tree {
  name: string;
  size: number;
  child: Tree[];
  next?: Tree;
}
const tree: x.Content<Tree> = x.seq({
  name: x.attr(),
  size: x.int().default(0),
  child: x.array(x.lazy(() => tree)),
  next: x.lazy(() => tree).optional(),
});
expectType<Tree>(x.element("tree", tree).decode(""));

type Expression = { op: "number"; value: number } | { op: "sum"; term: Expression[] };
const expression: x.Content<Expression> = x.discriminatedUnion("op", [
  x.seq({ op: x.attr(x.literal("number")), value: x.content(x.number()) }),
  x.seq({ op: x.attr(x.literal("sum")), term: x.array(x.lazy(() => expression)) }),
]);

interface Person {
  id: string;
  friend?: Person;
}
const person: x.Content<Person> = x.seq({
  id: x.attr(x.id()),
  friend: x.attr(x.ref(() => person)).optional(),
});

interface Folder {
  folders: Folder[];
}
const folder: x.Root<Folder> = x.element("folder", x.seq({ folders: x.array(x.lazy(() => folder)) }));

// Roots and formats
declare function load<T>(codec: x.Root<T>): T;
declare function store<T>(format: x.Format<T>, value: T): T;
const Item = x.element("item", x.seq({ n: x.array(x.int()), unit: x.attr().default("kg") }));
expectType<{ n: number[]; unit: string }>(load(Item));
expectType<x.XmlElement>(load(x.raw()));
expectType<{ n: number[]; unit: string }>(store(Item, { n: [], unit: "" }));
expectType<{ n: number[]; unit: string }>(store(x.json(Item), { n: [], unit: "" }));
export const roots: x.Root[] = [Item, x.raw(), x.any([Item]), folder];
export const resave = <T>(root: x.Root<T>, format: x.Format<T>, text: string): [string, ReadableStream] => [
  format.encode(root.decode(text)),
  root.encodeStream(format.decode(text)),
];

import { x } from "@ambixml/core";
import fc from "fast-check";

// Codecs together with their values. A recipe is plain data, so fast-check can shrink it and print it.

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400);
const SEED = Number(process.env.PROPERTY_SEED ?? 20_020);

const namespaces = [x.ns("urn:a", { prefix: "a" }), x.ns("urn:b"), x.ns("urn:c", { prefix: "a" }), x.ns("")];
const awkward = [
  "a",
  "Z",
  " ",
  "\n",
  "\r",
  "\t",
  "&",
  "<",
  ">",
  '"',
  "'",
  "]]>",
  "é",
  "支",
  "😀",
  "\u0085",
  "\u00A0",
];
const strings = fc.array(fc.constantFrom(...awkward), { maxLength: 5 }).map((pieces) => pieces.join(""));
const filled = strings.filter((text) => text !== "");
const bytes = fc.uint8Array({ minLength: 1, maxLength: 9 });
const plain = (arbitraries, requiredKeys?) => fc.record(arbitraries, { noNullPrototype: true, requiredKeys });
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });

class Box {
  constructor(content) {
    this.content = content;
  }
}

const scalars = {
  text: () => [x.text(), strings],
  cdata: () => [x.text().cdata(), strings],
  int: () => [x.int(), fc.maxSafeInteger()],
  bigint: () => [x.bigint(), fc.bigInt()],
  number: () => [x.number(), fc.double()],
  decimal: () => [x.decimal(), fc.constantFrom("18.150", "-0.5", "+3", ".5")],
  boolean: () => [x.boolean(), fc.boolean()],
  words: () => [x.boolean({ true: "Y", false: "N" }), fc.boolean()],
  literal: () => [x.literal(7), fc.constant(7)],
  enum: () => [x.enum({ FOO: "1E", BAR: "<2>" }), fc.constantFrom("FOO", "BAR")],
  isoDate: () => [x.iso.date(), fc.constantFrom("2024-02-29", "1999-12-31+02:00")],
  duration: () => [x.iso.duration(), fc.constantFrom("P1Y", "-PT0.5S")],
  date: () => [x.date(), fc.date({ noInvalidDate: true })],
  base64: () => [x.base64(), bytes],
  hex: () => [x.hex(), bytes],
  qname: () => [
    x.qname(),
    plain({ namespace: fc.constantFrom("urn:a", "urn:b", "urn:q"), name: fc.constant("n") }),
  ],
  list: () => [x.list(x.int()), few(fc.integer(), 1)],
  token: () => [x.text().collapse().emptyAsAbsent().max(9), fc.constantFrom("a b", "<é>")],
  plain: () => [x.number().plain(), fc.double({ noNaN: true, noDefaultInfinity: true })],
  money: () => [x.decimal().gt(0).digits({ fraction: 2 }).regex(/\./), fc.constantFrom("0.010", "7.")],
  month: () => [x.iso.yearMonth().min("2000-01"), fc.constantFrom("2000-01", "12000-12Z")],
  rfc822: () => [x.date({ format: "rfc822" }), fc.nat().map((seconds) => new Date(seconds * 1000))],
  pair: () => [x.list(x.hex().min(1)).length(2), fc.tuple(bytes, bytes)],
  filled: () => [
    x
      .int()
      .ifEmpty("5")
      .regex(/^[^+]*$/),
    fc.integer(),
  ],
  either: () => [x.union([x.int(), x.iso.date()]), fc.oneof(fc.integer(), fc.constant("2020-01-01"))],
};

const scalar = fc.constantFrom(...Object.keys(scalars)).map((type) => ({ kind: "scalar", type }));
const presence = fc.constantFrom("required", "required", "optional", "default");
const namespace = fc.option(fc.nat(namespaces.length - 1), { freq: 2 });
const discriminatorPlace = fc.constantFrom("attr", "first", "last", "header", "xsi");
const of = (kind, parts = {}) => plain({ kind: fc.constant(kind), ...parts });

const { content: recipes } = fc.letrec((tie) => {
  const depth = { maxDepth: 4, depthIdentifier: "codec", depthSize: "small" };
  const inner = tie("content");
  const fields = fc.array(tie("field"), { maxLength: 4 });
  const element = of("element", { inner, namespace });
  const any = of("any", { variants: few(element, 1), orRaw: fc.boolean() });
  const shape = of("shape", {
    fields,
    ordered: fc.boolean(),
    namespace,
    extra: fc.constantFrom("", "", "rest", "restAttrs", "content"),
  });
  const branch = fc.oneof(
    element,
    of("filled", { item: element }),
    of("group", { inner, any }),
    of("wildcard"),
    fc.oneof(depth, element, tie("alternatives")),
  );
  const mixed = of("mixed", { variants: few(element, 1), withWildcard: fc.boolean() });
  return {
    alternatives: of("alternatives", { branches: few(branch, 1) }),
    content: fc.oneof(
      depth,
      scalar,
      { weight: 5, arbitrary: shape },
      of("nullable", { inner: fc.oneof(scalar, of("shape", { fields })) }),
      of("boxed", { inner }),
      of("refined", { inner }),
      of("embedded", { element }),
      of("wrapper", { term: fc.oneof(element, any, of("array", { item: element })) }),
      of("record", { inner }),
      mixed,
      of("markup"),
      of("attributed", { inner: fc.oneof(mixed, of("markup")) }),
      of("choice", { branches: few(branch, 1) }),
      of("caught", { inner }),
      of("discriminated", {
        options: few(fields, 1),
        by: discriminatorPlace,
      }),
      of("union", { options: few(fields, 1), withText: fc.boolean() }),
      of("sharedName", { options: few(fields, 1) }),
    ),
    field: fc.oneof(
      depth,
      of("attr", { inner: scalar, presence, namespace }),
      { weight: 3, arbitrary: of("keyed", { inner, presence }) },
      of("named", { term: fc.oneof(element, any), presence }),
      of("named", { term: of("array", { item: fc.oneof(element, any, of("group", { inner, any })) }) }),
      of("named", { term: of("group", { inner, any }), presence }),
      of("lift", { fields }),
      of("named", { term: fc.oneof(tie("alternatives"), of("wildcard")), presence }),
      of("liftedChoice", { branches: few(branch, 1), isOptional: fc.boolean() }),
      of("repeatedChoice", { variants: few(element, 1) }),
      of("twice", { element }),
      of("raw"),
    ),
  };
});

function rawElements(name, uri, prefix?) {
  const attributes = fc.subarray([
    { name: "id", namespace: "", value: "a\n<b>" },
    { name: "id", namespace: "urn:r", prefix: "r", value: "" },
  ]);
  const child = {
    name: "in",
    namespace: "urn:in",
    attributes: [],
    children: ["v:name"],
    namespaces: { v: "urn:v" },
  };
  const children = fc.oneof(fc.constant([]), fc.tuple(filled), fc.tuple(filled, fc.constant(child), filled));
  return plain({
    name: fc.constant(name),
    namespace: fc.constant(uri),
    ...(prefix && { prefix: fc.constant(prefix) }),
    attributes,
    children,
  });
}

/** Turns a recipe into [codec, arbitrary of its values]. Names are new or kept apart, so no codec is ambiguous. */
class Builder {
  count = 0;
  /** Whether the shape being built has a field for unknown children already. */
  hasFallback = false;

  name() {
    return `n${this.count++}`;
  }

  named(index, name = this.name()) {
    return index == null ? name : namespaces[index](name);
  }

  build(recipe) {
    return this[recipe.kind](recipe);
  }

  inside(action) {
    const outer = this.hasFallback;
    this.hasFallback = false;
    const result = action();
    this.hasFallback = outer;
    return result;
  }

  content(recipe) {
    return this.inside(() => this.build(recipe));
  }

  fallback(values) {
    return () => fc.sample(values, { seed: 1, numRuns: 1 })[0];
  }

  scalar({ type }) {
    return scalars[type]();
  }

  nullable({ inner }) {
    const [codec, values] = this.build(inner);
    return [codec.nullable(), fc.option(values)];
  }

  boxed({ inner }) {
    const [codec, values] = this.build(inner);
    const transform = {
      decode: (value) => new Box(value),
      encode: (box) => (box instanceof Box ? box.content : undefined),
    };
    return [codec.transform(transform), values.map(transform.decode)];
  }

  refined({ inner }) {
    const [codec, values] = this.build(inner);
    return [codec.refine((value) => value !== undefined), values];
  }

  element({ inner, namespace }, name = this.name()) {
    const [codec, values] = this.content(inner);
    return [x.element(this.named(namespace, name), codec), values, name];
  }

  embedded({ element }) {
    const [codec, values] = this.element(element);
    return [x.embedded(codec), values];
  }

  wrapper({ term }) {
    return this.build(term);
  }

  variants(recipes) {
    const built = recipes.map((recipe) => this.element(recipe));
    return [
      built.map(([codec]) => codec),
      fc.oneof(...built.map(([, values, kind]) => plain({ kind: fc.constant(kind), value: values }))),
    ];
  }

  any({ variants, orRaw }) {
    const [codecs, values] = this.variants(variants);
    if (!orRaw || this.hasFallback) return [x.any(codecs), values];
    this.hasFallback = true;
    return [
      x.any(codecs).orRaw(),
      fc.oneof(values, plain({ kind: fc.constant("#raw"), value: rawElements("other", "urn:b") })),
    ];
  }

  array({ item }) {
    const [codec, values] = this.build(item);
    return [x.array(codec), few(values)];
  }

  group({ inner, any }) {
    const [first, firsts] = this.element({ inner });
    const [choice, choices] = this.any(any);
    const codec = x.group(x.seq({ first, note: x.element(this.name(), x.int()).optional(), choice }));
    return [codec, plain({ first: firsts, note: fc.integer(), choice: choices }, ["first", "choice"])];
  }

  record({ inner }) {
    const [codec, values] = this.content(inner);
    const entries = fc.uniqueArray(
      fc.tuple(fc.constantFrom("k", "k.2", "__proto__", "constructor"), values),
      { selector: ([key]) => key, maxLength: 3 },
    );
    return [x.record(codec), entries.map(Object.fromEntries)];
  }

  filled({ item }) {
    const [codec, values] = this.build(item);
    return [x.array(codec).min(1), few(values, 1)];
  }

  wildcard() {
    const uri = `urn:${this.name()}`;
    return [x.wildcard({ in: [uri] }), rawElements("any", uri)];
  }

  choice({ branches }) {
    const built = branches.map((recipe) => [this.name(), ...this.build(recipe)]);
    return [
      x.choice(Object.fromEntries(built)),
      fc.oneof(...built.map(([key, , values]) => plain({ [key]: values }))),
    ];
  }

  alternatives(recipe) {
    const [codec, values] = this.choice(recipe);
    return [x.group(codec), values];
  }

  markup() {
    return [x.innerXml(), fc.constantFrom("a", '支 &amp; <b c="é">\n<d/></b>', '<a:b xmlns:a="urn:z"/>😀')];
  }

  attributed({ inner }) {
    const [codec, values] = this.build(inner);
    const [key, body] = [this.name(), this.name()];
    return [x.seq({ [key]: x.attr(), [body]: x.content(codec) }), plain({ [key]: strings, [body]: values })];
  }

  caught({ inner }) {
    const [codec, values] = this.build(inner);
    return [codec.catch(this.fallback(values)), values];
  }

  mixed({ variants, withWildcard }) {
    let [codecs, values] = this.variants(variants);
    if (withWildcard) {
      const [codec, raws] = this.wildcard();
      codecs = [...codecs, codec];
      values = fc.oneof(values, plain({ kind: fc.constant("#raw"), value: raws }));
    }
    const runs = few(fc.tuple(strings, values)).map((pairs) => pairs.flat().filter((item) => item !== ""));
    return [x.mixed(codecs), runs];
  }

  /** Gives the shape's codecs, its arbitraries, and the keys that must be there. */
  fields(recipes) {
    const shape = {};
    const arbitraries = {};
    const optional = [];
    /** The values of lifted choices, whose keys vary. */
    const merged = [];
    for (const recipe of recipes) {
      const key = this.name();
      if (recipe.kind === "lift") {
        const lifted = this.inside(() => this.fields(recipe.fields));
        shape[key] = x.lift(x.seq(lifted.shape));
        Object.assign(arbitraries, lifted.arbitraries);
        optional.push(...lifted.optional);
        merged.push(...lifted.merged);
        continue;
      }
      if (recipe.kind === "liftedChoice") {
        const [group, values] = this.alternatives(recipe);
        shape[key] = recipe.isOptional ? x.lift(group).optional() : x.lift(group);
        merged.push(recipe.isOptional ? fc.option(values) : values);
        continue;
      }
      const [codec, values] = this.field(recipe, key);
      arbitraries[key] = values;
      shape[key] = codec;
      if (recipe.presence === "optional") {
        shape[key] = codec.optional();
        optional.push(key);
      } else if (recipe.presence === "default") shape[key] = codec.default(this.fallback(values));
    }
    return { shape, arbitraries, optional, merged };
  }

  field(recipe, key) {
    if (recipe.kind === "named") return this.build(recipe.term);
    if (recipe.kind === "repeatedChoice") {
      const [group, values] = this.alternatives({ branches: recipe.variants });
      return [x.array(group), few(values)];
    }
    if (recipe.kind === "twice") {
      const [codec, values] = this.element(recipe.element);
      const between = x.element(this.name(), x.int());
      return [
        x.group(x.seq({ before: x.array(codec), between, after: codec.optional() })),
        plain({ before: few(values), between: fc.nat(), after: values }, ["before", "between"]),
      ];
    }
    if (recipe.kind === "raw")
      return [x.element(namespaces[1](key), x.raw()), rawElements(key, "urn:b", "p")];
    if (recipe.kind === "keyed" && ["scalar", "shape", "record", "union"].includes(recipe.inner.kind))
      return this.content(recipe.inner);
    if (recipe.kind === "keyed") return this.element(recipe, key);
    const [codec, values] = this.build(recipe.inner);
    return [x.attr(this.named(recipe.namespace, key), codec), values];
  }

  object(recipes, before = {}, after = {}, make = x.seq) {
    const { shape, arbitraries, optional, merged } = this.fields(recipes);
    const part = (extras, at) =>
      Object.fromEntries(Object.entries(extras).map(([key, pair]) => [key, pair[at]]));
    const all = { ...part(before, 1), ...arbitraries, ...part(after, 1) };
    return [
      make({ ...part(before, 0), ...shape, ...part(after, 0) }),
      fc
        .tuple(
          plain(
            all,
            Object.keys(all).filter((key) => !optional.includes(key)),
          ),
          ...merged,
        )
        .map((parts) => Object.assign({}, ...parts)),
    ];
  }

  shape({ fields, ordered, namespace, extra }) {
    this.hasFallback = extra === "rest";
    const extras = {
      rest: [x.rest(), few(rawElements("kept", "urn:k", "k"))],
      restAttrs: [
        x.restAttrs(),
        fc.subarray([
          { name: "kept", namespace: "urn:k", prefix: "k", value: "w:v", namespaces: { w: "urn:w" } },
        ]),
      ],
      content: [x.content(x.text()), strings],
    };
    const [codec, values] = this.object(
      fields,
      {},
      extra ? { [this.name()]: extras[extra] } : {},
      ordered ? x.seq : x.all,
    );
    return [namespace == null ? codec : codec.in(namespaces[namespace]), values];
  }

  discriminated({ options, by }) {
    const built = options.map((fields, at) => {
      const label = `t${at}`;
      const literal = x.literal(label);
      const codec =
        { attr: x.attr(literal), xsi: x.xsiType(namespaces[0](label)), header: x.seq({ id: literal }) }[by] ??
        literal;
      const type = { type: [codec, fc.constant(by === "header" ? { id: label } : label)] };
      return this.inside(() => (by === "last" ? this.object(fields, {}, type) : this.object(fields, type)));
    });
    return [
      x.discriminatedUnion(
        by === "header" ? "type.id" : "type",
        built.map(([codec]) => codec),
      ),
      fc.oneof(...built.map(([, values]) => values)),
    ];
  }

  /** Each option has a required attribute of its own. */
  marked(options) {
    return options.map((fields) =>
      this.inside(() => this.object(fields, { [this.name()]: [x.attr(x.int()), fc.nat()] })),
    );
  }

  union({ options, withText }) {
    const built = [...(withText ? [[x.text(), strings]] : []), ...this.marked(options)];
    return [x.union(built.map(([codec]) => codec)), fc.oneof(...built.map(([, values]) => values))];
  }

  sharedName({ options }) {
    const built = this.marked(options);
    const codec = x.any(
      Object.fromEntries(built.map(([option], at) => [`k${at}`, x.element("same", option)])),
    );
    return [
      codec,
      fc.oneof(...built.map(([, values], at) => plain({ kind: fc.constant(`k${at}`), value: values }))),
    ];
  }
}

/** A graph with forward references and cycles, whose nodes hold any generated content. */
function graph(payload, payloads) {
  const node = x.seq({ id: x.attr(x.id()), links: x.array(x.ref(() => node)), payload });
  const values = few(fc.tuple(payloads, few(fc.nat()))).map((entries) => {
    const nodes = entries.map(([value], at) => ({ id: `id${at}`, links: [], payload: value }));
    entries.forEach(([, targets], at) => {
      nodes[at].links = targets.map((target) => nodes[target % nodes.length]);
    });
    return { node: nodes };
  });
  return [x.element("graph", x.seq({ node: x.array(node) })), values];
}

/** A root codec with one of its values. */
export const cases = fc.tuple(recipes, namespace, fc.nat(7)).chain(([inner, namespace, dice]) => {
  const element = new Builder().element({ inner, namespace });
  const [codec, values] = dice === 7 ? graph(...element) : element;
  return values.map((value) => Object.defineProperty({ recipe: inner, value }, "codec", { value: codec }));
});

/** Puts a user's callback, `spy`, around every other field and content. */
class SpyingBuilder extends Builder {
  turns = 0;

  constructor(spy) {
    super();
    this.spy = spy;
  }

  watched([codec, ...others]) {
    const turn = this.turns++;
    const spy = (value) => this.spy(turn, value);
    const passOn = (value) => {
      if (!spy(value)) throw new Error("No.");
      return value;
    };
    const ways = [
      () => codec.refine(spy),
      () => codec.transform({ decode: passOn, encode: (value) => value }),
    ];
    return [ways[turn % 5]?.() ?? codec, ...others];
  }

  content(recipe) {
    return this.watched(super.content(recipe));
  }

  field(recipe, key) {
    return this.watched(super.field(recipe, key));
  }

  fallback(values) {
    const make = super.fallback(values);
    return () => this.spy("fallback") && make();
  }
}

/** Of the kinds that most codecs keep to, with many fields. */
const { shape: usualRecipes } = fc.letrec((tie) => {
  const depth = { maxDepth: 3, depthIdentifier: "usual", depthSize: "small" };
  const fields = fc.array(tie("field"), { minLength: 1, maxLength: 5 });
  const element = of("element", { inner: tie("content"), namespace: fc.oneof(fc.constant(null), namespace) });
  const any = of("any", { variants: few(element, 1), orRaw: fc.boolean() });
  const branches = few(fc.oneof(element, of("filled", { item: element })), 1);
  const extra = fc.constantFrom("", "", "", "", "", "rest", "restAttrs");
  return {
    shape: of("shape", { fields, ordered: fc.boolean(), namespace, extra }),
    content: fc.oneof(
      depth,
      { weight: 6, arbitrary: scalar },
      tie("shape"),
      of("shape", {
        fields: few(of("attr", { inner: scalar, presence, namespace })),
        extra: fc.constant("content"),
      }),
      of("nullable", { inner: scalar }),
      of("choice", { branches }),
      of("wrapper", { term: of("array", { item: element }) }),
      of("discriminated", { options: few(fields, 1), by: discriminatorPlace }),
    ),
    field: fc.oneof(
      depth,
      { weight: 6, arbitrary: of("keyed", { inner: tie("content"), presence }) },
      { weight: 2, arbitrary: of("attr", { inner: scalar, presence, namespace }) },
      { weight: 2, arbitrary: of("named", { term: of("array", { item: fc.oneof(element, any) }) }) },
      of("named", { term: fc.oneof(any, of("group", { inner: scalar, any }), of("wildcard")), presence }),
      of("liftedChoice", { branches, isOptional: fc.boolean() }),
      fc.oneof(
        of("repeatedChoice", { variants: few(element, 1) }),
        of("twice", { element }),
        of("lift", { fields }),
      ),
    ),
  };
});

/** A codec of one element with some of its values. Its callbacks go to whatever `spy.hear` is at the time. */
export const spiedCases = fc
  .tuple(fc.oneof(recipes, { weight: 3, arbitrary: usualRecipes }), namespace, fc.nat(7))
  .chain(([inner, namespace, dice]) => {
    const spy = { hear: () => true };
    const builder = dice % 2 ? new SpyingBuilder((...heard) => spy.hear(...heard)) : new Builder();
    const element = builder.element({ inner, namespace });
    const [codec, values] = dice === 7 ? graph(...element) : element;
    return few(values, 1).map((list) =>
      Object.defineProperties(
        { recipe: inner, dice, values: list },
        { codec: { value: codec }, spy: { value: spy } },
      ),
    );
  });

/** `share` is for a property whose every run tries many cases. */
export function check(property, share = 1) {
  return fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS * share) });
}

/** Cases to be judged all at once, `times` as many as a property has runs. */
export function sample(arbitrary, times) {
  return fc.sample(arbitrary, { seed: SEED, numRuns: RUNS * times });
}

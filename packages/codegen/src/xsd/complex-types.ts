import { attributeOf, type Tree } from "../load/tree.js";
import { once } from "../memo.js";
import { idOf, type QName, resolveQName, words, XS } from "../names.js";
import { fail } from "../problems.js";
import { simplified } from "../terms/simplify.js";
import { type Group, sequenceOf } from "../terms/term.js";
import { ATTRIBUTE_PARTS, readAttributes } from "./attributes.js";
import { ANY_TYPE, builtIn } from "./built-ins.js";
import {
  type Alternative,
  type ComplexType,
  type Element,
  FACET_NAMES,
  type Particle,
  type SimpleType,
  type Type,
  type Wildcard,
} from "./components.js";
import { inEither, takesNone } from "./namespaces.js";
import { readSimpleType, restricted } from "./simple-types.js";
import {
  blockedOf,
  type Context,
  documentationOf,
  flagOf,
  joined,
  literalOf,
  localName,
  occursOf,
  partsAmong,
  valueConstraintOf,
  wildcardOf,
} from "./syntax.js";

const MODEL_PARTS = "sequence choice all group";
const KINDS: Readonly<Record<string, Group<never>["kind"]>> = {
  sequence: "seq",
  choice: "choice",
  all: "all",
};

export function readElement(tree: Tree, outer: Context, globalName?: QName): Element {
  const name = globalName ?? localName(tree, outer);
  const context = globalName ? outer : { ...outer, path: [...outer.path, name.name] };
  const parts = partsAmong(tree, "simpleType complexType alternative");
  const inline = parts.find((part) => part.name !== "alternative");
  const [typeName, head] = [attributeOf(tree, "type"), words(attributeOf(tree, "substitutionGroup"))[0]];
  let isResolving = false;
  function type(): Type {
    if (inline) return readAnonymousType(inline, context);
    if (typeName !== undefined) return context.resolver.type(typeName, tree, context, false);
    if (isResolving) fail(tree, `The element ${name.name} is in its own substitution group.`);
    isResolving = true;
    return head === undefined ? ANY_TYPE : context.resolver.element(head, tree, context).type();
  }
  return {
    kind: "element",
    name,
    type: once(type),
    path: context.path,
    isGlobal: globalName !== undefined,
    isAbstract: flagOf(tree, "abstract"),
    // An element with a fixed value cannot be nil.
    isNillable: flagOf(tree, "nillable") && !tree.attributes.has("fixed"),
    blocked: blockedOf(tree, context),
    value: valueConstraintOf(tree),
    alternatives: parts.flatMap((part) =>
      part.name === "alternative" ? readAlternative(part, context) : [],
    ),
    place: tree,
    documentation: documentationOf(tree),
  };
}

function readAnonymousType(tree: Tree, context: Context): Type {
  return (tree.name === "simpleType" ? readSimpleType : readComplexType)(tree, context);
}

function readAlternative(tree: Tree, context: Context): Alternative {
  const [inline] = partsAmong(tree, "simpleType complexType");
  function type(): Type | undefined {
    if (inline) return readAnonymousType(inline, context);
    const written = attributeOf(tree, "type") ?? fail(tree, "<alternative> needs a type.");
    const name = resolveQName(written, tree.scope);
    if (name?.namespace === XS && name.name === "error") return undefined;
    return context.resolver.type(written, tree, context, false, true);
  }
  return { test: literalOf(tree, "test"), type: once(type) };
}

function readParticle(tree: Tree, context: Context): Particle {
  const occurs = occursOf(tree);
  const reference = attributeOf(tree, "ref");
  const { resolver } = context;
  if (tree.name === "element")
    return {
      kind: "leaf",
      leaf: reference === undefined ? readElement(tree, context) : resolver.element(reference, tree, context),
      ...occurs,
    };
  if (tree.name === "any") {
    const leaf: Wildcard = {
      kind: "wildcard",
      ...wildcardOf(tree, context),
      place: tree,
      documentation: documentationOf(tree),
    };
    return { kind: "leaf", leaf, ...(takesNone(leaf.namespaces) ? { min: 0, max: 0 } : occurs) };
  }
  if (tree.name === "group")
    return {
      ...resolver.group(reference ?? fail(tree, "<group> needs a ref here."), tree, context),
      ...occurs,
    };
  const terms = partsAmong(tree, `element any ${MODEL_PARTS}`).map((part) => readParticle(part, context));
  return { kind: KINDS[tree.name], terms, ...occurs };
}

export function readGroup(tree: Tree, context: Context, { name }: QName): Particle {
  const [model] = partsAmong(tree, "sequence choice all");
  return { ...(model ? (readParticle(model, context) as Group<Element | Wildcard>) : sequenceOf()), name };
}

/** The text of a type with simple content, which `step` derives from `base`. */
function textOf(step: Tree, base: Type, parts: readonly Tree[], context: Context): SimpleType {
  const inline = parts.find(({ name }) => name === "simpleType");
  const inherited =
    base.kind === "simple" ? base : (base.text ?? (base.isMixed ? builtIn("string") : undefined));
  const text = inline
    ? readSimpleType(inline, context)
    : (inherited ?? fail(step, "Its base has no simple content. Use <complexContent>."));
  return step.name === "restriction" ? restricted(text, parts, step) : text;
}

// https://www.w3.org/TR/xmlschema-1/#declare-type
export function readComplexType(tree: Tree, context: Context, name?: QName): ComplexType {
  const outer = partsAmong(tree, `simpleContent complexContent ${MODEL_PARTS} ${ATTRIBUTE_PARTS}`);
  const content = outer.find((part) => part.name.endsWith("Content"));
  const step =
    content &&
    (partsAmong(content, "extension restriction")[0] ??
      fail(content, `<${content.name}> needs an extension or a restriction.`));
  const isSimple = content?.name === "simpleContent";
  const parts = step
    ? partsAmong(step, `${isSimple ? `simpleType ${FACET_NAMES.join(" ")}` : MODEL_PARTS} ${ATTRIBUTE_PARTS}`)
    : outer;
  const base = step
    ? context.resolver.type(
        attributeOf(step, "base") ?? fail(step, `<${step.name}> needs a base.`),
        step,
        context,
        true,
        !isSimple,
      )
    : ANY_TYPE;
  const complexBase = base.kind === "complex" ? base : undefined;
  const extended = step?.name === "extension" ? complexBase : undefined;
  const [model, second] = parts.filter((part) => words(MODEL_PARTS).includes(part.name));
  if (second) fail(second, "A type has one content model. Put a <sequence> around both.");
  const ownParticle = model && readParticle(model, context);
  const addsNothing = simplified(ownParticle) === undefined;
  const own = readAttributes(parts, context);
  const attributes = new Map(
    (complexBase?.attributes ?? []).map((attribute) => [idOf(attribute.name), attribute]),
  );
  for (const attribute of own.attributes) {
    if (attribute.use !== "prohibited") attributes.set(idOf(attribute.name), attribute);
    else if (!extended) attributes.delete(idOf(attribute.name));
  }
  const wildcards = [extended?.anyAttribute, own.anyAttribute].filter((wildcard) => wildcard !== undefined);
  const isMixed = flagOf(content?.attributes.has("mixed") ? content : tree, "mixed");
  return {
    kind: "complex",
    name,
    place: tree,
    documentation: documentationOf(tree) ?? (content && documentationOf(content)),
    base,
    derivation: step?.name === "extension" ? "extension" : "restriction",
    isAbstract: flagOf(tree, "abstract"),
    blocked: blockedOf(tree, context),
    attributes: [...attributes.values()],
    groups: own.groups,
    anyAttribute: joined(wildcards, inEither),
    text:
      step && isSimple
        ? textOf(step, base, parts, context)
        : base.kind === "simple"
          ? base
          : addsNothing
            ? extended?.text
            : undefined,
    isMixed: !isSimple && (isMixed || (addsNothing && !!extended?.isMixed)),
    particle: extended && !isSimple ? sequenceOf(extended.particle, ownParticle) : ownParticle,
    ownParticle,
  };
}

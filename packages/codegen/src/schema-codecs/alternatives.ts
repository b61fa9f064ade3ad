import { defaultField, type Field, field, nullable, optionalField, unionPiece } from "../codecs/fields.js";
import { RANKS } from "../codecs/groundwork.js";
import { entryOf } from "../memo.js";
import { capitalized, idOf, type QName, resolveQName } from "../names.js";
import {
  type Code,
  call,
  concat,
  type Declaration,
  literal,
  method,
  type Parts,
  type Piece,
  plain,
} from "../print/code.js";
import { declared } from "../print/types.js";
import { enumeration, refined, valueOfText } from "../scalars/scalar.js";
import { ANY_TYPE } from "../xsd/built-ins.js";
import type { Attribute, ComplexType, Element, Literal, Type } from "../xsd/components.js";
import type { ModuleContext } from "./context.js";

const COMPARISON = /\s*\(?\s*@([^\s=()]+)\s*(?:=|eq\s)\s*(?:'([^']*)'|"([^"]*)")\s*\)?\s*(?:or\b|$)/gy;

/** The attribute and its texts, if the test is like `@a='v'`, or several such joined by `or`. */
function comparisonsIn({ text, scope }: Literal): { name: QName; texts: string[] } | undefined {
  const found = [...text.matchAll(COMPARISON)];
  const written = found[0]?.[1];
  if (!written || found.map(([whole]) => whole).join("") !== text || found.some((own) => own[1] !== written))
    return undefined;
  const name = written.includes(":") ? resolveQName(written, scope) : { namespace: "", name: written };
  return name && { name, texts: found.map((own) => own[2] ?? own[3]) };
}

/** One type of an element, with its attribute that the tests look at. */
interface Case {
  readonly type: ComplexType;
  readonly attribute: Attribute;
}

/** Makes the codecs for elements whose type depends on `xs:alternative`. */
export class Alternatives {
  private readonly declarations = new Map<Element, Declaration>();

  constructor(private readonly module: ModuleContext) {}

  content(element: Element): Piece {
    const parts = (): Parts => {
      const union = this.byAttribute(element) ?? this.byStructure(element);
      const { code, type } = element.isNillable ? nullable(union) : union;
      const documentation = `The types that \`<${element.name.name}>\` may have.`;
      return { documentation, value: code, type, isAnnotated: true };
    };
    const wanted = [`${element.path.map(capitalized).join("")}Alternatives`];
    return declared(
      entryOf(this.declarations, element, () => ({ wanted, rank: RANKS.derived + 1, exports: "all", parts })),
    );
  }

  /** The type that holds if no test passes, unless nothing can have that. */
  private defaultOf(element: Element): Type | undefined {
    const last = element.alternatives.find(({ test }) => !test) ?? element;
    const type = last.type();
    return type?.kind === "complex" && type.isAbstract ? undefined : type;
  }

  /** The element as it is with one type, which `xsi:type` cannot change. */
  private asType(element: Element, type: Type): Piece {
    const blocked = ["extension", "restriction"];
    return this.module.elements.content({
      ...element,
      type: () => type,
      alternatives: [],
      isNillable: false,
      blocked,
    });
  }

  /**
   * The option for the types that `xsi:type` gives the element. One that a test selects too is among them only if it
   * derives from the default, and then `untested` gives its attribute.
   */
  private byXsiType(element: Element, untested?: (type: ComplexType) => Field | undefined): Piece[] {
    const { substitutions, complexTypes, elements } = this.module;
    const named = element.alternatives.map((alternative) => alternative.type());
    const derivedFrom = (base: Type | undefined): Type[] =>
      !base || base === ANY_TYPE ? [] : substitutions.derivedTypesFor({ ...element, type: () => base });
    const ofDefault = untested ? derivedFrom(this.defaultOf(element)) : [];
    const options = derivedFrom(element.type()).flatMap((type) => {
      if (type.kind !== "complex" || (named.includes(type) && !ofDefault.includes(type))) return [];
      const own = named.includes(type) && untested?.(type);
      return own
        ? complexTypes.withField(type, element, own, true)
        : complexTypes.option(type, element, undefined);
    });
    return options.length > 0 ? [elements.byType(options)] : [];
  }

  private byStructure(element: Element): Piece {
    const tested = element.alternatives.filter(({ test }) => test);
    for (const { test } of tested.slice(0, 1))
      this.module.warnings.add(
        (test as Literal).place,
        `The tests of the alternatives of <${element.name.name}> are not enforced. It has the type that fits its content best.`,
      );
    const types = new Set([...tested.map((alternative) => alternative.type()), this.defaultOf(element)]);
    const options = [...types].flatMap((type) => (type ? this.asType(element, type) : []));
    return eitherOf([...options, ...this.byXsiType(element)]) ?? this.asType(element, element.type());
  }

  /** None unless all tests compare one attribute with texts, and all types have that under one key. */
  private byAttribute(element: Element): Piece | undefined {
    const { complexTypes, scalars } = this.module;
    const tested = element.alternatives.flatMap(({ test, type }) =>
      test ? { type: type(), ...comparisonsIn(test) } : [],
    );
    const name = tested[0]?.name;
    if (!name || element.value || tested.some((own) => !own.name || idOf(own.name) !== idOf(name)))
      return undefined;
    const caseOf = (type: Type | undefined): Case | undefined => {
      const attribute =
        type?.kind === "complex" && type.attributes.find((own) => idOf(own.name) === idOf(name));
      return attribute ? { type, attribute } : undefined;
    };
    const fallback = this.defaultOf(element);
    const cases = [...tested.map(({ type }) => type), fallback].map(caseOf);
    const [key, rival] = new Set(
      cases.flatMap((own) => (own ? complexTypes.keyOf(own.type, own.attribute) : [])),
    );
    if (key === undefined || rival !== undefined || tested.some(({ type }, at) => type && !cases[at]))
      return undefined;
    if (fallback && fallback !== ANY_TYPE && fallback.kind !== "complex") return undefined;

    // Tests do not see defaults, so an element without the attribute has the default type, whatever is filled in.
    const rest = cases.at(-1);
    const filledIn = rest?.attribute.use === "required" ? undefined : rest?.attribute.value?.text;
    const claimant = tested.find(({ texts }) => filledIn !== undefined && texts?.includes(filledIn));
    if (claimant && claimant.type !== fallback) return undefined;

    const taken = new Set<unknown>();
    const options: Piece[] = [];
    const discriminator = (scalar: Piece, isOptional = false): Field =>
      (isOptional ? optionalField : field)(key, {
        code: this.module.groundwork.attribute(key, name, scalar.code),
        type: scalar.type,
      });
    for (const [at, { texts = [] }] of tested.entries()) {
      const own = cases[at];
      const scalar = own && scalars.constrained(own.attribute.type, own.attribute.value);
      const all = scalar ? texts.flatMap((text) => valueOfText(scalar, text) ?? []) : texts;
      if (all.some((value) => typeof value === "object" || value === "")) return undefined;
      // The first test that passes decides.
      const values = all.filter((value) => taken.size < taken.add(value).size);
      const strings = values.filter((value) => typeof value === "string");
      const others = values.filter((value) => typeof value !== "string");
      const literals = others.map((value) => ({
        code: call("x.literal", literal(value)),
        type: literal(value),
      }));
      const [usual] = (scalar && tested[at] === claimant && valueOfText(scalar, filledIn as string)) || [];
      if (usual !== undefined && (others.length > 0 ? values.length > 1 : !values.includes(usual)))
        return undefined;
      const fill = ({ code }: Field, { type }: Piece): Field =>
        usual === undefined ? field(key, { code, type }) : defaultField(key, { code, type }, usual);
      for (const piece of own ? [...(strings.length > 0 ? [enumeration(strings)] : []), ...literals] : [])
        options.push(complexTypes.withField((own as Case).type, element, fill(discriminator(piece), piece)));
    }

    const members = rest && scalars.constrained(rest.attribute.type, rest.attribute.value).members;
    const left = members?.filter((member) => !taken.has(member));
    const beside = this.byXsiType(element, (type) =>
      rest && left?.length && caseOf(type)?.attribute === rest.attribute && !rest.attribute.value
        ? discriminator(enumeration(left), rest.attribute.use !== "required")
        : undefined,
    );
    if (rest && left?.length && (!rest.attribute.value || left.includes(rest.attribute.value.text))) {
      const { use, value } = rest.attribute;
      const own = discriminator(enumeration(left), use !== "required" && !value);
      const filled =
        value && use !== "required"
          ? defaultField(key, { code: own.code, type: enumeration(left).type }, value.text)
          : own;
      options.push(complexTypes.withField(rest.type, element, filled));
    } else if (fallback?.kind === "complex" && fallback !== ANY_TYPE && !rest) {
      // A type that lacks the attribute is valid only without it.
      const never = {
        code: method(
          plain("x.text()"),
          "refine",
          plain("() => false"),
          literal(`No type has this ${name.name}.`),
        ),
        type: plain("string"),
      };
      beside.unshift(complexTypes.withField(fallback, element, discriminator(never, true)));
    } else if (fallback) beside.unshift(this.otherwise(element, fallback, rest && key, name, [...taken]));
    const union = options.length > 0 ? [unionPiece(options, "x.discriminatedUnion", literal(key))] : [];
    return eitherOf([...union, ...beside]);
  }

  /** The default type, for an attribute that has none of the `values`. `key` is that of the attribute, if it is declared. */
  private otherwise(
    element: Element,
    type: Type,
    key: string | undefined,
    name: QName,
    values: unknown[],
  ): Piece {
    const own = this.asType(element, type);
    const message = `With this ${name.name}, the element has another type.`;
    const isOther = (subject: string): Code =>
      concat(
        "!(",
        literal(type === ANY_TYPE ? values.map(String) : values),
        ` as unknown[]).includes(${subject})`,
      );
    if (key !== undefined)
      return refined(own, concat("(value) => ", isOther(`value[${JSON.stringify(key)}]`)), message);
    const found = `attributes.find(({ name }) => name === ${JSON.stringify(name.name)})?.value`;
    return refined(own, concat("({ attributes }) => ", isOther(found)), message);
  }
}

function eitherOf(options: readonly Piece[]): Piece | undefined {
  return options.length > 1 ? unionPiece(options) : options[0];
}

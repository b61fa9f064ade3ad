import {
  annotatedParts,
  anyPiece,
  contentOf,
  type Field,
  field,
  nullable,
  shapePiece,
  unionPiece,
  type Variant,
} from "../codecs/fields.js";
import { RANKS } from "../codecs/groundwork.js";
import { Keys } from "../codecs/keys.js";
import { entryOf } from "../memo.js";
import { capitalized } from "../names.js";
import {
  call,
  concat,
  constant,
  type Declaration,
  literal,
  type Parts,
  type Piece,
  plain,
} from "../print/code.js";
import { openingOf, paragraphs } from "../print/comments.js";
import { declared } from "../print/types.js";
import { after, refined, type Scalar, valueOfText } from "../scalars/scalar.js";
import { isBuiltIn } from "../scalars/scalars.js";
import { ANY_SIMPLE_TYPE, ANY_TYPE } from "../xsd/built-ins.js";
import type { ComplexType, Element, SimpleType, Type } from "../xsd/components.js";
import { textTypeOf } from "./bodies.js";
import type { Use } from "./complex-types.js";
import type { ModuleContext } from "./context.js";

/** The compiler gives up on comparing two unions of about 500 types, and is slow long before. */
const MANY_OPTIONS = 200;

/** Makes the codecs for what fills an element, and for the elements that may stand in its place. */
export class Elements {
  private readonly groups = new Map<Element, Declaration>();
  private readonly numbers = new Map<Type, number>();
  private readonly unions = new Map<string, Declaration>();

  constructor(private readonly module: ModuleContext) {}

  /** The element with its name. A plain string as that is in `inherited`. */
  whole(element: Element, inherited: string | undefined): Piece {
    const { code, type } = this.content(element);
    return { code: call("x.element", this.module.groundwork.name(element.name, inherited), code), type };
  }

  /** The element under `key`, which names it if it can. */
  keyed(element: Element, key: string, namespace: string | undefined): Piece {
    const { code, type } = this.content(element);
    if (key === element.name.name && namespace === element.name.namespace) return { code, type };
    return { code: call("x.element", this.module.groundwork.name(element.name, namespace), code), type };
  }

  /** The elements that may stand for `head`. If there is none, that is `head`, to be refused. */
  substitutes(head: Element): Element[] {
    const elements = head.isGlobal ? this.module.substitutions.elementsFor(head) : [];
    return elements.length > 0 ? elements : [head];
  }

  /** The `x.any()` of a substitution group. */
  group(head: Element): Piece {
    const parts = (): Parts => {
      const { code, type } = anyPiece(this.variants(this.substitutes(head), undefined));
      return {
        documentation: `The elements that may stand for \`<${head.name.name}>\`.`,
        value: code,
        type,
        isAnnotated: true,
      };
    };
    return declared(
      entryOf(this.groups, head, () => ({
        wanted: [`${head.name.name}Group`],
        rank: RANKS.derived,
        exports: "all",
        parts,
      })),
    );
  }

  variants(elements: readonly Element[], namespace: string | undefined): Variant[] {
    const keys = new Keys(
      this.module.groundwork,
      elements.map(({ name }) => name),
    );
    return elements.map((element) => {
      const key = keys.forElement(element.name, elements[0].name.namespace);
      return { key, ...this.keyed(element, key, namespace) };
    });
  }

  /** What a hover over a field for the element says. */
  documentationOf(element: Element): string | undefined {
    const type = element.type();
    if (type.kind === "complex") return element.documentation ?? openingOf(type.documentation);
    const { value } = element;
    const ifEmpty = value && !value.isFixed ? `An empty element is read as \`${value.text}\`.` : undefined;
    return paragraphs(
      element.documentation ?? openingOf(type.documentation),
      this.module.scalars.of(type).summary,
      ifEmpty,
    );
  }

  /** The scalar for the text of an element, whose default applies when it is empty. */
  text(type: SimpleType, { value }: Element): Scalar {
    const { scalars, warnings } = this.module;
    const checked = scalars.constrained(type, value);
    if (!value || !scalars.valueOf(checked, value)) return checked;
    if (valueOfText(checked, value.text)) return after(checked, "ifEmpty", value.text);
    warnings.add(
      value.place,
      `The value "${value.text}" has a prefix, so it is not filled into an empty element.`,
    );
    return checked;
  }

  /** What fills the element. */
  content(element: Element): Piece {
    const type = element.type();
    if (element.isAbstract)
      return this.abstract(element, `No element can stand for the abstract <${element.name.name}>`);
    if (element.alternatives.length > 0) return this.module.alternatives.content(element);
    if (element.value && type.kind === "complex" && !textTypeOf(type))
      this.module.warnings.add(
        element.value.place,
        "An element that can have children is left empty, and not filled in.",
      );
    if (type === ANY_TYPE)
      return withFixedText(this.module.wildcards.anything(), element, "({ children })", "children");
    if (type.kind === "complex") return this.complexContent(type, element);
    const text = this.text(type, element);
    const own = this.withTypedText(type, element, text) ?? text;
    return element.isNillable ? nullable(own) : own;
  }

  /**
   * Where the schemas have other simple types that may stand for `type`: the text, or one of those with its `xsi:type`.
   * Built-in types, and those that only complex ones extend, are left out. Nearly every text would be a union else.
   */
  private withTypedText(type: SimpleType, element: Element, text: Scalar): Piece | undefined {
    const { complexTypes, groundwork, substitutions, typeKey } = this.module;
    const isOpen = type === ANY_SIMPLE_TYPE;
    if (!isOpen && (!type.name || isBuiltIn(type) || !substitutions.hasSimpleKin(type))) return undefined;
    const typedText = (label: Field[], own: Piece): Piece =>
      shapePiece("seq", [...label, field("value", contentOf(own))]);
    const option = (own: Type): Piece =>
      own.kind === "simple"
        ? typedText(complexTypes.typeField(own, false), this.text(own, element))
        : complexTypes.option(own, element, element.value && { element, isTextNil: false });
    const make = (): Piece => {
      const anyName = field(typeKey, {
        code: plain('x.attr(x.xsi("type"), x.qname())'),
        type: plain("x.QName"),
      });
      const typed = isOpen
        ? typedText([anyName], text)
        : this.byType([type, ...substitutions.derivedTypesFor(element)].map(option));
      return unionPiece([{ code: call(constant(groundwork.untyped), text.code), type: text.type }, typed]);
    };
    return element.value ? make() : this.declaredUnion(type, substitutions.derivedTypesFor(element), make);
  }

  private declaredUnion(type: Type, options: readonly Type[], make: () => Piece): Piece {
    const parts = (): Parts => {
      const union = make();
      const documentation = `${type.name?.name}, or by \`xsi:type\` a type that derives from it.`;
      return { documentation, value: union.code, type: union.type, isAnnotated: true };
    };
    // Two schemas may each have a type of one name.
    const key = [type, ...options]
      .map((own) => entryOf(this.numbers, own, () => this.numbers.size))
      .join(" ");
    const wanted = [`Any${capitalized(this.module.labelOf(type))}`];
    return declared(
      entryOf(this.unions, key, () => ({ wanted, rank: RANKS.derived, exports: "all", parts })),
    );
  }

  /** The union by `xsi:type`. */
  byType(options: readonly Piece[]): Piece {
    const unionOf = (own: readonly Piece[]): Piece =>
      unionPiece(own, "x.discriminatedUnion", literal(this.module.typeKey));
    return unionOf(options.length > MANY_OPTIONS ? annotatedParts(options, "SomeTypes", unionOf) : options);
  }

  private abstract({ place }: Element, cause: string): Piece {
    this.module.warnings.add(
      place,
      `${cause}, so a document that has one is refused. Name the schema that defines them too.`,
    );
    return { code: constant(this.module.groundwork.abstract), type: plain("never") };
  }

  private complexContent(type: ComplexType, element: Element): Piece {
    const { complexTypes, substitutions } = this.module;
    const derived = substitutions.derivedTypesFor(element) as ComplexType[];
    const types = type.isAbstract ? derived : [type, ...derived];
    if (types.length === 0)
      return this.abstract(element, `No type derives from the abstract type of <${element.name.name}>`);
    const hasAttributes = types.some(({ attributes, anyAttribute }) => attributes.length > 0 || anyAttribute);
    // Where the text alone can be null, the attributes of a nil element stay where they are.
    const isTextNil = element.isNillable && hasAttributes && types.every(textTypeOf);
    const use: Use | undefined = isTextNil || element.value ? { element, isTextNil } : undefined;
    const option = (own: ComplexType): Piece =>
      own === type
        ? complexTypes.declaredOption(own, derived, element, use)
        : complexTypes.option(own, element, use);
    const union = (): Piece => this.byType(types.map(option));
    const isAlone = types.length === 1 && types[0] === type;
    const piece = isAlone
      ? complexTypes.piece(type, element, use)
      : use
        ? union()
        : this.declaredUnion(type, types, union);
    if (!element.isNillable || isTextNil) return piece;
    return hasAttributes || type.isAbstract ? this.orNil(piece, type, derived.length > 0) : nullable(piece);
  }

  /** Null has no room for attributes, so a nil element that has some is an object of its own. */
  private orNil(piece: Piece, type: ComplexType, isOpen: boolean): Piece {
    const needsAttributes = type.isAbstract || type.attributes.some(({ use }) => use === "required");
    return unionPiece([
      needsAttributes ? piece : nullable(piece),
      this.module.complexTypes.nilForm(type, isOpen),
    ]);
  }
}

/** `piece`, whose `items` must be none, or the element's fixed text if it has one. `parameter` gives their name. */
export function withFixedText(piece: Piece, { value }: Element, parameter: string, items: string): Piece {
  if (!value?.isFixed) return piece;
  const test = concat(`${parameter} => ${items}.every((item) => item === `, literal(value.text), ")");
  return refined(piece, test, `Expected the fixed text ${JSON.stringify(value.text)}.`);
}

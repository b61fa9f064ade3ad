import {
  contentOf,
  declaredType,
  defaultField,
  type Entry,
  type Field,
  field,
  fieldsCode,
  fieldsType,
  isInterface,
  nullable,
  optionalField,
  type SharedFields,
  shapePiece,
} from "../codecs/fields.js";
import { privately, RANKS } from "../codecs/groundwork.js";
import { Keys } from "../codecs/keys.js";
import { entryOf } from "../memo.js";
import { capitalized } from "../names.js";
import {
  type Code,
  call,
  concat,
  type Declaration,
  literal,
  method,
  type Piece,
  plain,
} from "../print/code.js";
import { declared, genericType, intersectionType, withoutInput } from "../print/types.js";
import { simplified } from "../terms/simplify.js";
import { ANYTHING } from "../xsd/built-ins.js";
import type { Attribute, ComplexType, Element, Type } from "../xsd/components.js";
import { takesNone } from "../xsd/namespaces.js";
import { Bodies, textTypeOf } from "./bodies.js";
import type { ModuleContext } from "./context.js";
import { withFixedText } from "./elements.js";

/** An element that needs a type's text otherwise than the type has it: with a default, a fixed value, or as null. */
export interface Use {
  readonly element: Element;
  readonly isTextNil: boolean;
}

/** Makes the shapes for complex types. */
export class ComplexTypes {
  private readonly bodies: Bodies;
  private readonly declarations = new Map<ComplexType, Declaration>();
  private readonly sharedFields = new Map<ComplexType, Declaration>();

  constructor(private readonly module: ModuleContext) {
    this.bodies = new Bodies(module, (type) => this.shared(type));
  }

  /** A type with no name of its own is named after `element`. */
  declarationOf(type: ComplexType, element?: Element): Declaration {
    return entryOf(this.declarations, type, () => ({
      ...(type.name
        ? this.module.naming(type.name, "Type")
        : { wanted: namesFor(element as Element), rank: RANKS.derived }),
      exports: "all",
      parts: () => ({
        documentation: type.documentation ?? (type.name ? undefined : element?.documentation),
        value: this.definition(type),
        ...declaredType(this.bodies.of(type).entries),
        isAnnotated: true,
      }),
    }));
  }

  /** The type as `element` has it, where no other can stand in for it. */
  piece(type: ComplexType, element: Element, use: Use | undefined): Piece {
    const own = declared(this.declarationOf(type, element));
    const content = use && this.contentFor(type, use);
    if (!content) return own;
    return {
      code: this.shape(type, [...this.typeField(type, true), this.shared(type), content]),
      type: intersectionType([
        genericType(plain("Omit"), concat(own.type, ", ", literal(content.key))),
        fieldsType([content]),
      ]),
    };
  }

  /** A derived type as an option of a union by `xsi:type`. */
  option(type: ComplexType, element: Element, use: Use | undefined): Piece {
    const content = use && this.contentFor(type, use);
    const label = this.typeField(type, false);
    if (type.name) this.module.schemas.checkUnique(type.name);
    return {
      code: this.shape(type, [...label, this.shared(type), ...(content ? [content] : [])]),
      type: intersectionType([this.piece(type, element, use).type, fieldsType(label)]),
    };
  }

  /** The declared type as an option. It needs no `xsi:type`, so its input must not have the keys of the `derived` ones. */
  declaredOption(
    type: ComplexType,
    derived: readonly ComplexType[],
    element: Element,
    use: Use | undefined,
  ): Piece {
    const { code, type: own } = this.piece(type, element, use);
    const keys = new Set(derived.flatMap((other) => this.bodies.of(other).keys));
    for (const key of this.bodies.of(type).keys) keys.delete(key);
    return {
      code,
      type: withoutInput(intersectionType([own, fieldsType(this.typeField(type, true))]), [...keys]),
    };
  }

  /** The type, with `replacement` in the place of the field of that key. With `isLabelled` it needs its `xsi:type`. */
  withField(type: ComplexType, element: Element, replacement: Field, isLabelled = false): Piece {
    const label = this.typeField(type, !isLabelled);
    const own = declared(this.declarationOf(type, element));
    return {
      code: this.shape(type, [...label, this.shared(type), replacement]),
      type: intersectionType([own.type, fieldsType([...(isLabelled ? label : []), replacement])]),
    };
  }

  /** The key of one of its attributes. */
  keyOf(type: ComplexType, attribute: Attribute): string {
    return this.bodies.of(type).attributeKeys.get(attribute) as string;
  }

  /** The attributes of an element that is marked `xsi:nil`. With `isOpen`, it may have those of a derived type. */
  nilForm(type: ComplexType, isOpen: boolean): Piece {
    const keys = new Keys(
      this.module.groundwork,
      type.attributes.map(({ name }) => name),
    );
    const nil = field(keys.madeUp("xsiNil"), {
      code: plain('x.attr(x.xsi("nil"), x.literal(true))'),
      type: plain("true"),
    });
    const entries = [nil, ...this.module.attributes.entriesOf(type.attributes, type.groups, keys)];
    const others = isOpen ? ANYTHING : type.anyAttribute;
    if (others && !takesNone(others.namespaces))
      entries.push(this.module.wildcards.otherAttributes(others, keys.madeUp("otherAttributes")));
    const shape = shapePiece("seq", entries);
    return { ...shape, code: method(shape.code, "strict") };
  }

  typeField(type: Type, isOptional: boolean): Field[] {
    const { groundwork, typeKey } = this.module;
    if (!type.name) return [];
    return [
      (isOptional ? optionalField : field)(typeKey, groundwork.xsiType(type.name, this.module.labelOf(type))),
    ];
  }

  private contentFor(type: ComplexType, { element, isTextNil }: Use): Field | undefined {
    const [key, mixed] = this.bodies.of(type).content ?? [];
    const text = textTypeOf(type);
    if (key === undefined || !mixed) return undefined;
    if (!text)
      return element.value?.isFixed
        ? defaultField(key, contentOf(withFixedText(mixed, element, "(items)", "items")), [])
        : undefined;
    const own = this.module.elements.text(text, element);
    return field(key, contentOf(isTextNil ? nullable(own) : own));
  }

  private shared(type: ComplexType): SharedFields {
    const declaration = this.declarationOf(type);
    const make = (): Declaration =>
      privately([`${declaration.wanted[0]}Fields`], RANKS.derived + 1, () => ({
        value: fieldsCode(this.bodies.of(type).entries, true),
      }));
    return {
      fields: entryOf(this.sharedFields, type, make),
      type: declaration,
      isInterface: isInterface(this.bodies.of(type).entries),
    };
  }

  private shape(
    type: ComplexType,
    entries: readonly Entry[],
    builder: string = this.bodies.of(type).builder,
    isTall?: boolean,
  ): Code {
    const { namespace } = this.bodies.of(type);
    const code = call(`x.${builder}`, fieldsCode(entries, isTall));
    return namespace === undefined
      ? code
      : method(code, "in", { ...this.module.groundwork.namespace(namespace), hugs: true });
  }

  /** Its fields stand apart if other shapes spread them too. Else they stand here, as an `x.choice()` if they are one. */
  private definition(type: ComplexType): Code {
    const { entries, builder } = this.bodies.of(type);
    const label = this.typeField(type, true);
    const shared = this.shared(type);
    const particle = simplified(type.particle);
    const choice = particle?.kind === "choice" ? entries.find((entry) => "branches" in entry) : undefined;
    const own = entries.flatMap((entry) => (entry === choice ? ((entry as Field).branches ?? []) : entry));
    const inline = this.shape(type, [...label, ...own], choice ? "choice" : builder, true);
    return {
      print: (printing) =>
        (printing.isUsed(shared.fields) ? this.shape(type, [...label, shared]) : inline).print(printing),
    };
  }
}

function namesFor({ path, isGlobal }: Element): string[] {
  const name = path.map((part, at) => (at === 0 ? part : capitalized(part))).join("");
  return isGlobal ? [`${name}Type`, `${name}Content`] : [name, `${name}Type`];
}

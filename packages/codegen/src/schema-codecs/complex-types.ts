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
import { capitalized, commonest, idOf, type QName, XSI } from "../names.js";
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
import { paragraphs } from "../print/comments.js";
import { declared, genericType, intersectionType } from "../print/types.js";
import { simplified } from "../terms/simplify.js";
import { leavesOf, mayBeEmpty, sequenceOf } from "../terms/term.js";
import { ANY_TYPE, ANYTHING, builtIn } from "../xsd/built-ins.js";
import type { ComplexType, Element, Particle, SimpleType, Type } from "../xsd/components.js";
import { takesNone } from "../xsd/namespaces.js";
import { Children, isDeterministic, namesIn } from "./children.js";
import type { ModuleContext } from "./context.js";
import { type Elements, withFixedText } from "./elements.js";

/** An element that needs a type's text otherwise than the type has it: with a default, a fixed value, or as null. */
export interface Use {
  readonly element: Element;
  readonly isTextNil: boolean;
}

/** The fields of a complex type, but for its `xsi:type`. */
interface Body {
  readonly builder: "seq" | "all";
  readonly entries: readonly Entry[];
  readonly keys: readonly string[];
  /** That of the children which their key names. */
  readonly namespace: string | undefined;
  /** Whether an extension can put children after these fields. */
  readonly isSequence: boolean;
  readonly forms: number;
  /** The field of its text or mixed content, and that content. */
  readonly content: readonly [key: string, piece: Piece] | undefined;
  readonly otherAttributesKey: string | undefined;
}

/** Makes the shapes for complex types. */
export class ComplexTypes {
  private readonly bodies = new Map<ComplexType, Body>();
  private readonly declarations = new Map<ComplexType, Declaration>();
  private readonly sharedFields = new Map<ComplexType, Declaration>();

  constructor(private readonly module: ModuleContext) {}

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
        ...declaredType(this.bodyOf(type).entries),
        isAnnotated: true,
      }),
    }));
  }

  /** The simple type of its content, if that is only text. */
  textOf({ text, isMixed, particle }: ComplexType): SimpleType | undefined {
    return text ?? (isMixed && !simplified(particle) ? builtIn("string") : undefined);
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

  /** The type as an option of a union by `xsi:type`. The declared one needs none. */
  option(type: ComplexType, isDeclared: boolean, element: Element, use: Use | undefined): Piece {
    const own = this.piece(type, element, use);
    const content = use && this.contentFor(type, use);
    const label = this.typeField(type, isDeclared);
    return {
      code: isDeclared
        ? own.code
        : this.shape(type, [...label, this.shared(type), ...(content ? [content] : [])]),
      type: intersectionType([own.type, fieldsType(label)]),
    };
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
    const label = this.module.labelOf(type);
    const code = call(
      "x.xsiType",
      groundwork.name(type.name, ""),
      ...(label === type.name.name ? [] : [literal(label)]),
    );
    return [(isOptional ? optionalField : field)(typeKey, { code, type: literal(label) })];
  }

  private contentFor(type: ComplexType, { element, isTextNil }: Use): Field | undefined {
    const [key, mixed] = this.bodyOf(type).content ?? [];
    const text = this.textOf(type);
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
        value: fieldsCode(this.bodyOf(type).entries, true),
      }));
    return {
      fields: entryOf(this.sharedFields, type, make),
      type: declaration,
      isInterface: isInterface(this.bodyOf(type).entries),
    };
  }

  private shape(
    type: ComplexType,
    entries: readonly Entry[],
    builder: string = this.bodyOf(type).builder,
    isTall?: boolean,
  ): Code {
    const { namespace } = this.bodyOf(type);
    const code = call(`x.${builder}`, fieldsCode(entries, isTall));
    return namespace === undefined
      ? code
      : method(code, "in", { ...this.module.groundwork.namespace(namespace), hugs: true });
  }

  /** Its fields stand apart if other shapes spread them too. Else they stand here, as an `x.choice()` if they are one. */
  private definition(type: ComplexType): Code {
    const { entries, builder } = this.bodyOf(type);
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

  private bodyOf(type: ComplexType): Body {
    return entryOf(this.bodies, type, () => this.makeBody(type));
  }

  /** The body of the base, if `type` only adds fields after those. */
  private inherited(type: ComplexType, own: Particle | undefined): Body | undefined {
    const { base } = type;
    if (type.derivation !== "extension" || base?.kind !== "complex" || base === ANY_TYPE) return undefined;
    // What a type redefines is gone, and gets no codec.
    if (type.name && idOf(type.name) === idOf(base.name as QName)) return undefined;
    if (
      base.isMixed !== type.isMixed ||
      base.text !== type.text ||
      !base.attributes.every((found) => type.attributes.includes(found))
    )
      return undefined;
    const body = this.bodyOf(base);
    return !own ||
      (body.isSequence && isDeterministic(sequenceOf(simplified(base.particle), own), this.module.elements))
      ? body
      : undefined;
  }

  private makeBody(type: ComplexType): Body {
    const { groundwork, elements, scalars, roots, typeKey } = this.module;
    const base = this.inherited(type, simplified(type.ownParticle));
    const particle = simplified(base ? type.ownParticle : type.particle);
    const attributes = type.attributes.filter(
      (found) => !base || !(type.base as ComplexType).attributes.includes(found),
    );
    const keys = new Keys(
      groundwork,
      [...namesIn(particle), ...attributes.map(({ name }) => name)],
      base?.keys ?? [typeKey],
    );
    const namespace = base?.namespace ?? usualNamespace(particle, elements);
    const children = new Children(this.module, keys, namespace, base?.forms);
    const text = base ? undefined : this.textOf(type);
    const isByFields = !type.isMixed && !type.text && (!particle || isDeterministic(particle, elements));
    const builder =
      isByFields && !base && particle?.kind === "all" && particle.min === 1
        ? "all"
        : (base?.builder ?? "seq");
    let content = base?.content;
    let inside: Field[];
    if (text) {
      const own = scalars.of(text);
      content = [keys.claim("value"), own];
      inside = [field("value", contentOf(own), "required", paragraphs(text.documentation, own.summary))];
    } else if (type.isMixed && particle) {
      content = [keys.madeUp("content"), children.mixed(particle)];
      inside = [
        mayBeEmpty(particle)
          ? defaultField(content[0], contentOf(content[1]), [])
          : field(content[0], contentOf(content[1])),
      ];
    } else
      inside = isByFields || !particle ? children.fieldsOf(particle, builder) : [children.flat(particle)];
    const entries = [
      ...(base ? [this.shared(type.base as ComplexType)] : []),
      ...this.module.attributes.entriesOf(attributes, type.groups, keys),
      ...inside,
    ];
    let otherAttributesKey = base?.otherAttributesKey;
    const { anyAttribute } = type;
    if (
      anyAttribute &&
      !takesNone(anyAttribute.namespaces) &&
      !(base && anyAttribute === (type.base as ComplexType).anyAttribute)
    ) {
      otherAttributesKey ??= keys.madeUp("otherAttributes");
      entries.push(this.module.wildcards.otherAttributes(anyAttribute, otherAttributesKey));
    }
    const hints = this.module.attributes.hints();
    const addsHints =
      roots.some((root) => root.type() === type) &&
      hints.keys.every((key) => keys.isFree(key)) &&
      !type.attributes.some(({ name }) => name.namespace === XSI);
    if (addsHints) for (const key of hints.keys) keys.claim(key);
    return {
      builder,
      entries: addsHints ? [...entries, hints] : entries,
      keys: keys.taken,
      namespace,
      isSequence: isByFields && builder === "seq" && (base?.isSequence ?? true),
      forms: children.forms,
      content,
      otherAttributesKey,
    };
  }
}

function namesFor({ path, isGlobal }: Element): string[] {
  const name = path.map((part, at) => (at === 0 ? part : capitalized(part))).join("");
  return isGlobal ? [`${name}Type`, `${name}Content`] : [name, `${name}Type`];
}

/** The namespace that most of the elements are in. */
function usualNamespace(particle: Particle | undefined, elements: Elements): string | undefined {
  const named = leavesOf(particle).flatMap((leaf) =>
    leaf.kind === "element" && elements.substitutes(leaf).includes(leaf) ? leaf : [],
  );
  return commonest(named.map(({ name }) => name.namespace));
}

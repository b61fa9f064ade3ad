import {
  contentOf,
  defaultField,
  type Entry,
  type Field,
  field,
  type SharedFields,
} from "../codecs/fields.js";
import { Keys } from "../codecs/keys.js";
import { entryOf } from "../memo.js";
import { commonest, idOf, type QName, XSI } from "../names.js";
import type { Piece } from "../print/code.js";
import { paragraphs } from "../print/comments.js";
import { simplified } from "../terms/simplify.js";
import { leavesOf, mayBeEmpty, sequenceOf } from "../terms/term.js";
import { ANY_TYPE, builtIn } from "../xsd/built-ins.js";
import type { Attribute, ComplexType, Particle, SimpleType } from "../xsd/components.js";
import { takesNone } from "../xsd/namespaces.js";
import { Children, isDeterministic, namesIn } from "./children.js";
import type { ModuleContext } from "./context.js";
import type { Elements } from "./elements.js";

/** The fields of a complex type, but for its `xsi:type`. */
interface Body {
  readonly builder: "seq" | "all";
  readonly entries: readonly Entry[];
  readonly keys: readonly string[];
  readonly attributeKeys: ReadonlyMap<Attribute, string>;
  /** That of the children which their key names. */
  readonly namespace: string | undefined;
  /** Whether an extension can put children after these fields. */
  readonly isSequence: boolean;
  readonly forms: number;
  /** The field of its text or mixed content, and that content. */
  readonly content: readonly [key: string, piece: Piece] | undefined;
  readonly otherAttributesKey: string | undefined;
}

/** The simple type of a complex type's content, if that is only text. */
export function textTypeOf({ text, isMixed, particle }: ComplexType): SimpleType | undefined {
  return text ?? (isMixed && !simplified(particle) ? builtIn("string") : undefined);
}

/** Makes the fields of complex types. An extension spreads those of its base where it can. */
export class Bodies {
  private readonly bodies = new Map<ComplexType, Body>();

  constructor(
    private readonly module: ModuleContext,
    private readonly shared: (type: ComplexType) => SharedFields,
  ) {}

  of(type: ComplexType): Body {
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
    const body = this.of(base);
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
    const text = base ? undefined : textTypeOf(type);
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
    const attributeKeys = new Map(base?.attributeKeys);
    const entries = [
      ...(base ? [this.shared(type.base as ComplexType)] : []),
      ...this.module.attributes.entriesOf(attributes, type.groups, keys, attributeKeys),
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
      attributeKeys,
      namespace,
      isSequence: isByFields && builder === "seq" && (base?.isSequence ?? true),
      forms: children.forms,
      content,
      otherAttributesKey,
    };
  }
}

/** The namespace that most of the elements are in. */
function usualNamespace(particle: Particle | undefined, elements: Elements): string | undefined {
  const named = leavesOf(particle).flatMap((leaf) =>
    leaf.kind === "element" && elements.substitutes(leaf).includes(leaf) ? leaf : [],
  );
  return commonest(named.map(({ name }) => name.namespace));
}

import type * as x from "@ambixml/core";
import { entryOf, once } from "../memo.js";
import { commonest, idOf, type QName, XML, XS } from "../names.js";
import { type Occurs, sequenceOf } from "../terms/term.js";
import {
  type Allowed,
  type AllowedAttribute,
  type Child,
  type Filling,
  formsOf,
  type Model,
  openForm,
} from "./contents.js";
import type { SchemaFiles } from "./files.js";
import { peel, roleOf } from "./layers.js";
import { childrenByName, expressible, mergedForm } from "./loosen.js";
import { annotation, type Markup, xs } from "./markup.js";
import { Texts } from "./texts.js";

/** A function that returns a new codec each time `x.lazy` calls it has no end, so the schema needs one. */
const MAX_TYPES = 5000;

/** What declares an element, but for its name. */
interface Typing {
  /** None for xs:anyType. */
  readonly type: string | undefined;
  readonly isNillable: boolean;
  readonly notes: readonly string[];
}

function occursOf({ min, max }: Occurs): Markup["attributes"] {
  return {
    minOccurs: min === 1 ? undefined : `${min}`,
    maxOccurs: max === 1 ? undefined : max >= 2 ** 30 ? "unbounded" : `${max}`,
  };
}

/** Writes the types for elements, and for all below them. */
export class SchemaTypes {
  private readonly texts: Texts;
  private readonly typings = new Map<string, Typing>();
  private readonly numbers = new Map<x.Codec, number>();
  /** The types that an `xsi:type` names. Several codecs may name one, so they are written last. */
  private readonly named = new Map<string, { name: QName; forms: Allowed[]; written: number }>();
  /** Those of them that share an element with others. */
  private readonly withOpenBase = new Set<string>();
  private readonly queue: (() => void)[] = [];

  constructor(private readonly files: SchemaFiles) {
    this.texts = new Texts(files);
  }

  /** The declaration of an element, without its name. */
  declaration(child: Child): Markup {
    const { type, isNillable, notes } = this.typingOf(child);
    return xs(
      "element",
      { type, nillable: isNillable || child.isNillable ? "true" : undefined },
      annotation([...child.notes, ...notes], child.description),
    );
  }

  /** Writes all types that have been referred to. */
  finish(): void {
    const definitions = new Map<QName, Markup>();
    do {
      for (let next = this.queue.shift(); next; next = this.queue.shift()) next();
      for (const entry of this.named.values()) {
        if (entry.written === entry.forms.length) continue;
        entry.written = entry.forms.length;
        definitions.set(entry.name, this.complexType(mergedForm(entry.forms), entry.name));
      }
    } while (
      this.queue.length > 0 ||
      [...this.named.values()].some(({ forms, written }) => written < forms.length)
    );
    for (const [name, markup] of definitions)
      this.files.add(name, this.withOpenBase.has(idOf(name)) ? this.restricting(markup) : markup);
  }

  private typingOf({ name, fillings }: Child): Typing {
    const keyOf = ({ codec, namespace, mayBeBlank, mayBeNull }: Filling): string => {
      const { codec: inner, isNullable, mayBeAbsent, notes } = peel(codec);
      return [
        entryOf(this.numbers, inner, () => this.numbers.size),
        namespace,
        mayBeBlank,
        isNullable || !!mayBeNull,
        mayBeAbsent && roleOf(codec).startsWith("element"),
        notes.length,
      ].join(" ");
    };
    const distinct = new Map(fillings.map((filling) => [keyOf(filling), filling]));
    return entryOf(this.typings, [...distinct.keys()].sort().join("\n"), () => {
      const forms =
        this.typings.size > MAX_TYPES
          ? [openForm("The codec has no end here.")]
          : [...distinct.values()].flatMap(formsOf);
      return forms.some(({ typeNames, takesAnyType }) => takesAnyType || typeNames.length > 0)
        ? this.byXsiType(forms, name)
        : this.typing(mergedForm(forms), name);
    });
  }

  private typing(form: Allowed, element: QName): Typing {
    const { isNillable, texts, attributes, hasOtherAttributes, isMixed, model } = form;
    const notes = [...form.notes];
    if (texts.length > 0 && attributes.length === 0 && !hasOtherAttributes && !isMixed)
      return { type: this.textOf(form, element.name, notes), isNillable, notes };
    const namespaces = [...childrenByName(model).values()]
      .map((child) => child.name.namespace)
      .filter(Boolean);
    const home = commonest(namespaces) ?? (element.namespace === XML ? "" : element.namespace);
    const name = this.files.newName(home, `${element.name}Type`);
    this.queue.push(() => this.files.add(name, this.complexType(form, name)));
    return { type: this.files.reference(name), isNillable, notes: [] };
  }

  /** The one type that its `xsi:type` names, or else a base of them all that checks nothing. */
  private byXsiType(forms: readonly Allowed[], element: QName): Typing {
    const references = forms.map((form) =>
      form.typeNames.map((name) => {
        if (name.namespace === XS) return `xs:${name.name}`;
        entryOf(this.named, idOf(name), () => ({ name, forms: [], written: 0 })).forms.push(form);
        return this.files.reference(name);
      }),
    );
    const [type, second] = new Set(references.flatMap((own) => (own.length > 0 ? own : [undefined])));
    const isNillable = forms.some((form) => form.isNillable);
    if (references.every(({ length }) => length > 0) && !second) return { type, isNillable, notes: [] };
    const known = [...new Set(references.flat())];
    const notes = [
      known.length > 0
        ? `Its xsi:type may be ${known.join(", ")}. With none, it is not checked.`
        : "It is not checked.",
    ];
    if (!forms.some(({ takesAnyType }) => takesAnyType) && !known.some((name) => name.startsWith("xs:"))) {
      for (const name of forms.flatMap(({ typeNames }) => typeNames)) this.withOpenBase.add(idOf(name));
      return { type: this.openBase(), isNillable, notes };
    }
    // Inside xs:anyType a validator still looks up each xsi:type, so those below must be defined.
    const untyped = forms.filter(({ typeNames, takesAnyType }) => typeNames.length === 0 && !takesAnyType);
    if (untyped.some(({ model }) => model)) this.typing(mergedForm(untyped), element);
    return { type: undefined, isNillable, notes };
  }

  private readonly openBase = once((): string => {
    const { namespace } = this.files.entry;
    return this.files.share(namespace, "anyContent", this.complexType(openForm(""), { namespace, name: "" }));
  });

  /** `markup`, as a restriction of the base that checks nothing. */
  private restricting({ attributes, children }: Markup): Markup {
    const base = { base: this.openBase() };
    const parts = children as Markup[];
    const [note, simple] = ["xs:annotation", "xs:simpleContent"].map((name) =>
      parts.find((part) => part.name === name),
    );
    if (!simple) {
      const own = parts.filter((part) => part !== note);
      return xs("complexType", attributes, note, xs("complexContent", {}, xs("restriction", base, ...own)));
    }
    const [extension] = simple.children as Markup[];
    const text = xs("simpleType", {}, xs("restriction", extension.attributes));
    return xs(
      "complexType",
      {},
      note,
      xs("simpleContent", {}, xs("restriction", base, text, ...extension.children)),
    );
  }

  private textOf({ texts, mayBeBlank }: Allowed, name: string, notes: string[]): string {
    const type = this.texts.either(
      texts.map((codec) => this.texts.of(codec, name, notes)),
      name,
    );
    return mayBeBlank ? this.texts.orEmpty(type, name) : type;
  }

  private complexType(form: Allowed, { namespace: home, name }: QName): Markup {
    const notes = [...form.notes];
    const attributes = [
      ...form.attributes.map((attribute) => this.attribute(attribute, home)),
      form.hasOtherAttributes ? xs("anyAttribute", { processContents: "skip" }) : undefined,
    ];
    if (form.texts.length > 0 && !form.isMixed) {
      const extension = xs(
        "extension",
        { base: this.textOf(form, `${name.replace(/Type\d*$/, "")}Value`, notes) },
        ...attributes,
      );
      return xs("complexType", {}, annotation(notes), xs("simpleContent", {}, extension));
    }
    const model = form.model && expressible(form.model, home, notes);
    const particle = model && this.particle(model.kind === "leaf" ? sequenceOf(model) : model, home);
    return xs(
      "complexType",
      { mixed: form.isMixed ? "true" : undefined },
      annotation(notes),
      particle,
      ...attributes,
    );
  }

  private particle(model: Model, home: string): Markup {
    const occurs = occursOf(model);
    if (model.kind !== "leaf")
      return xs(
        model.kind === "seq" ? "sequence" : model.kind,
        occurs,
        ...model.terms.map((term) => this.particle(term, home)),
      );
    const { leaf } = model;
    if (!("name" in leaf)) {
      const listed = leaf.listed.map((uri) => uri || "##local").join(" ");
      return xs("any", {
        namespace: leaf.isAllBut ? (leaf.listed.length > 0 ? "##other" : undefined) : listed,
        processContents: "skip",
        ...occurs,
      });
    }
    const { namespace, name } = leaf.name;
    const declaration = this.declaration(leaf);
    if (namespace === home || !namespace)
      return withAttributes(declaration, name, {
        form: namespace === home ? undefined : "unqualified",
        ...occurs,
      });
    if (this.files.declare(leaf.name, declaration))
      return xs("element", { ref: this.files.reference(leaf.name), ...occurs });
    // The name is global with another type already. In a group of its namespace it can be local.
    const group = xs("group", {}, xs("sequence", {}, withAttributes(declaration, name, {})));
    return xs("group", { ref: this.files.share(namespace, `${name}Group`, group), ...occurs });
  }

  private attribute({ name: own, codecs, isRequired, description }: AllowedAttribute, home: string): Markup {
    const { namespace, name } = own;
    const notes: string[] = [];
    const type =
      namespace === XML
        ? "xs:string"
        : this.texts.either(
            codecs.map((codec) => this.texts.of(codec, name, notes)),
            name,
          );
    const declaration = xs("attribute", { type }, annotation(notes, description));
    const use = isRequired ? "required" : undefined;
    const local = withAttributes(declaration, name, { form: namespace ? "qualified" : undefined, use });
    if (namespace === home || !namespace) return local;
    if (this.files.declare(own, declaration)) return xs("attribute", { ref: this.files.reference(own), use });
    return xs("attributeGroup", {
      ref: this.files.share(namespace, `${name}Attribute`, xs("attributeGroup", {}, local)),
    });
  }
}

function withAttributes(markup: Markup, name: string, more: Markup["attributes"]): Markup {
  return { ...markup, attributes: { name, ...markup.attributes, ...more } };
}

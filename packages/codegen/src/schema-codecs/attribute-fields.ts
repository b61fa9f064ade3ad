import {
  declaredType,
  defaultField,
  type Entry,
  type Field,
  field,
  fieldsCode,
  optionalField,
  type SharedFields,
} from "../codecs/fields.js";
import { privately, RANKS } from "../codecs/groundwork.js";
import { Keys } from "../codecs/keys.js";
import { entryOf, once } from "../memo.js";
import { capitalized, SCHEMA_HINTS } from "../names.js";
import { plain } from "../print/code.js";
import { openingOf, paragraphs } from "../print/comments.js";
import { ANY_SIMPLE_TYPE, builtIn } from "../xsd/built-ins.js";
import type { Attribute, AttributeGroup } from "../xsd/components.js";
import type { ModuleContext } from "./context.js";

interface SharedGroup extends SharedFields {
  readonly keys: readonly string[];
  readonly attributeKeys?: ReadonlyMap<Attribute, string>;
}

/** Makes the fields for attributes. Those of an attribute group are defined once, and spread. */
export class AttributeFields {
  private readonly groups = new Map<AttributeGroup, SharedGroup>();

  constructor(private readonly module: ModuleContext) {}

  /** The entries for `attributes`. A group among `groups` is spread if all of it is wanted, and its keys are free. `given` gets the key of each. */
  entriesOf(
    attributes: readonly Attribute[],
    groups: readonly AttributeGroup[],
    keys: Keys,
    given = new Map<Attribute, string>(),
  ): Entry[] {
    const left = new Set(attributes.filter(({ use }) => use !== "prohibited"));
    const names = [...left].map(({ name }) => name.name);
    const entries: Entry[] = [];
    // A Set skips what is deleted while it is being iterated.
    for (const attribute of left) {
      const group = groups.find(
        (found) =>
          found.attributes.length > 1 &&
          found.attributes.includes(attribute) &&
          found.attributes.every((own) => left.has(own)),
      );
      const shared = group && this.shared(group);
      const isClear = group?.attributes.every(
        ({ name }) => names.indexOf(name.name) === names.lastIndexOf(name.name),
      );
      if (shared && isClear && shared.keys.every((key) => keys.isFree(key))) {
        for (const key of shared.keys) keys.claim(key);
        for (const own of group.attributes) left.delete(own);
        for (const [own, key] of shared.attributeKeys ?? []) given.set(own, key);
        entries.push(shared);
      } else {
        left.delete(attribute);
        const key = keys.forAttribute(attribute.name);
        given.set(attribute, key);
        entries.push(this.fieldOf(attribute, key));
      }
    }
    return entries;
  }

  /** For a root: where its schema is, as a document may say. */
  readonly hints = once((): SharedGroup => {
    const hint = (name: string): Field =>
      optionalField(`xsi${capitalized(name)}`, {
        code: plain(`x.attr(x.xsi("${name}"))`),
        type: plain("string"),
      });
    const fields = SCHEMA_HINTS.map(hint);
    const documentation = "Where a document says that its schema is. It is kept, and never opened.";
    return {
      ...this.share("SchemaHints", "schemaHints", documentation, fields, RANKS.helper),
      keys: fields.map(({ key }) => key),
    };
  });

  private shared(group: AttributeGroup): SharedGroup {
    return entryOf(this.groups, group, () => {
      const keys = new Keys(
        this.module.groundwork,
        group.attributes.map(({ name }) => name),
      );
      const attributeKeys = new Map<Attribute, string>();
      const entries = this.entriesOf(group.attributes, group.groups, keys, attributeKeys);
      const name = /attributes$|attrs$/i.test(group.name.name)
        ? group.name.name
        : `${group.name.name}Attributes`;
      return {
        ...this.share(
          capitalized(name),
          name.replace(/^[A-Z]+(?=[A-Z][a-z])|^./, (start) => start.toLowerCase()),
          group.documentation,
          entries,
        ),
        keys: keys.taken,
        attributeKeys,
      };
    });
  }

  private share(
    typeName: string,
    name: string,
    documentation: string | undefined,
    entries: readonly Entry[],
    rank: number = RANKS.derived,
  ): SharedFields {
    return {
      fields: privately([name], rank + 1, () => ({ value: fieldsCode(entries, true) })),
      type: {
        wanted: [typeName],
        rank,
        exports: "type",
        parts: () => ({ documentation, ...declaredType(entries) }),
      },
      isInterface: true,
    };
  }

  private fieldOf({ name, type, use, value, documentation }: Attribute, key: string): Field {
    const { scalars, groundwork } = this.module;
    const text = scalars.constrained(type, value);
    const isPlainText = type === builtIn("string") || type === ANY_SIMPLE_TYPE;
    const code = groundwork.attribute(key, name, isPlainText && !value?.isFixed ? undefined : text.code);
    const piece = { code, type: text.type };
    const fallback = use === "required" ? undefined : scalars.valueOf(text, value);
    const about = paragraphs(
      documentation ?? openingOf(type.documentation),
      text.summary,
      fallback && !value?.isFixed ? `By default \`${value?.text}\`.` : undefined,
    );
    if (fallback) return defaultField(key, piece, fallback[0], about);
    return use === "required" ? field(key, piece, "required", about) : optionalField(key, piece, about);
  }
}

import type * as x from "@ambixml/core";
import type { Description } from "@ambixml/core/extend";
import type { SchemaFiles } from "./files.js";
import { peel } from "./layers.js";
import { isWritable, type Markup, xs } from "./markup.js";
import { schemaPattern } from "./pattern.js";

type ScalarPart = Extract<Description, { kind: "scalar" }>;
type Facet = readonly [name: string, value: string | number | bigint | undefined];

const BUILT_INS: Readonly<Record<string, string>> = {
  int: "integer",
  bigint: "integer",
  number: "double",
  decimal: "decimal",
  boolean: "boolean",
  date: "dateTime",
  base64: "base64Binary",
  hex: "hexBinary",
  qname: "QName",
  "iso.date": "date",
  "iso.time": "time",
  "iso.dateTime": "dateTime",
  "iso.duration": "duration",
  "iso.year": "gYear",
  "iso.yearMonth": "gYearMonth",
  "iso.monthDay": "gMonthDay",
  "iso.month": "gMonth",
  "iso.day": "gDay",
};

/** Makes the simple types for scalars. Each method gives a reference to one. */
export class Texts {
  constructor(private readonly files: SchemaFiles) {}

  /** `name` is what the type is named after, and `notes` gets what it cannot say. */
  of(codec: x.Codec, name: string, notes: string[]): string {
    const { part, notes: own } = peel(codec);
    notes.push(...own);
    const inner = (inside: x.Codec): string => this.of(inside, name, notes);
    switch (part.kind) {
      case "scalar":
        return this.matching(this.scalar(part, name, notes), part.patterns, name, notes);
      case "list": {
        const list = this.define(
          `${name}List`,
          xs("list", { itemType: this.itemOf(part.inner, name, notes) }),
        );
        return this.matching(this.restricted(list, lengthsOf(part), name), part.patterns ?? [], name, notes);
      }
      case "union":
        return this.either(part.options.map(inner), name);
      case "regex":
        return this.matching(inner(part.inner), [part.pattern], name, notes);
      case "ifEmpty":
        return this.orEmpty(inner(part.inner), name);
      default:
        notes.push(
          part.kind === "ref" ? "This refers to the id of another element." : "This text is an XML document.",
        );
        return "xs:string";
    }
  }

  either(types: readonly string[], name: string): string {
    const members = [...new Set(types)];
    if (members.includes("xs:string")) return "xs:string";
    return members.length === 1
      ? members[0]
      : this.define(`${name}Type`, xs("union", { memberTypes: members.join(" ") }));
  }

  orEmpty(type: string, name: string): string {
    return this.either([type, this.restricted("xs:token", [["length", 0]], "empty")], name);
  }

  /** The items of a list cannot be lists, not even as members of a union. */
  private itemOf(item: x.Codec, name: string, notes: string[]): string {
    const hasList = (codec: x.Codec): boolean => {
      const { part } = peel(codec);
      return (
        part.kind === "list" ||
        (part.kind === "union" && part.options.some(hasList)) ||
        ("inner" in part && hasList(part.inner))
      );
    };
    return hasList(item) ? "xs:string" : this.of(item, `${name}Item`, notes);
  }

  private scalar(part: ScalarPart, name: string, notes: string[]): string {
    const { type, values, spellings = values.map(String), facets = {} } = part;
    if (spellings.length > 0) {
      const texts = spellings.filter((text) => typeof text === "string" && isWritable(text)) as string[];
      return texts.length > 0
        ? this.restricted(
            "xs:string",
            texts.map((text) => ["enumeration", text]),
            name,
          )
        : "xs:string";
    }
    if (type === "id") notes.push("This id is unique in its document.");
    if (facets.textFormat) notes.push(`The codec also checks the format "${facets.textFormat}".`);
    if (facets.format) notes.push("This is a date in the form of RFC 822.");
    const base = facets.format
      ? "string"
      : facets.plain
        ? "decimal"
        : (BUILT_INS[type] ?? (facets.collapse ? "token" : "string"));
    return this.restricted(
      `xs:${base}`,
      /string|token|Binary/.test(base) ? lengthsOf(part) : valueFacetsOf(part, base, notes),
      name,
    );
  }

  private matching(type: string, patterns: readonly RegExp[], name: string, notes: string[]): string {
    // The patterns of one step are alternatives, so each needs a step of its own.
    return patterns.reduce((base, pattern) => {
      const value = schemaPattern(pattern);
      if (value === undefined)
        notes.push(
          `The text must match the JavaScript pattern ${isWritable(`${pattern}`) ? pattern : "in the codec"}.`,
        );
      return this.restricted(base, [["pattern", value]], name);
    }, type);
  }

  private restricted(base: string, facets: readonly Facet[], name: string): string {
    const given = facets.flatMap(([facet, value]) =>
      value === undefined ? [] : xs(facet, { value: `${value}` }),
    );
    return given.length > 0 ? this.define(`${name}Type`, xs("restriction", { base }, ...given)) : base;
  }

  private define(name: string, derivation: Markup): string {
    return this.files.share(this.files.entry.namespace, name, xs("simpleType", {}, derivation));
  }
}

function lengthsOf({
  min,
  max,
}: {
  min?: number | bigint | undefined;
  max?: number | bigint | undefined;
}): Facet[] {
  const [least, most] = [Math.floor(Number(min)), Math.ceil(Number(max))].map((count) =>
    count >= 0 && count < 2 ** 31 ? count : undefined,
  );
  return least !== undefined && least === most
    ? [["length", least]]
    : [
        ["minLength", least || undefined],
        ["maxLength", most],
      ];
}

/** The bounds, digits and values of an ordered scalar whose built-in type is `base`. */
function valueFacetsOf({ min, max, facets = {} }: ScalarPart, base: string, notes: string[]): Facet[] {
  const {
    minInclusive = min,
    maxInclusive = max,
    minExclusive,
    maxExclusive,
    enumeration = [],
    totalDigits,
    fractionDigits,
  } = facets;
  const leaveOut = (what: string): undefined => void notes.push(`The codec also demands ${what}.`);
  const form = base === "integer" ? /^-?\d+$/ : base === "decimal" ? /^[^eI]+$/ : /^[^+I][^I]*$/;
  const bound = (facet: string, value: Facet[1], isDoubled = false): Facet => [
    facet,
    value === undefined || (form.test(`${value}`) && !isDoubled) ? value : leaveOut(`${facet} ${value}`),
  ];
  const hasDigits = base === "decimal" || base === "integer";
  if (!hasDigits && (totalDigits ?? fractionDigits) !== undefined) leaveOut("few digits");
  const isListed =
    enumeration.every((value) => form.test(value)) || leaveOut(`one of ${enumeration.join(", ")}`);
  return [
    bound("minInclusive", minInclusive),
    bound("minExclusive", minExclusive, minInclusive !== undefined || minExclusive === `${maxInclusive}`),
    bound("maxInclusive", maxInclusive),
    bound("maxExclusive", maxExclusive, maxInclusive !== undefined || maxExclusive === `${minInclusive}`),
    ["totalDigits", hasDigits ? totalDigits : undefined],
    [
      "fractionDigits",
      base === "decimal" && fractionDigits !== undefined
        ? Math.min(fractionDigits, totalDigits ?? Infinity)
        : undefined,
    ],
    ...(isListed ? enumeration.map((value): Facet => ["enumeration", value]) : []),
  ];
}

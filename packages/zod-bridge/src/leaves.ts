import * as x from "@ambixml/core";
import { withSchema } from "@ambixml/core/extend";
import type * as core from "zod/v4/core";
import { run, through } from "./run.js";
import { unknownSetting } from "./settings.js";

type Literal = string | number | boolean;

function isLiteral(value: unknown): value is Literal {
  return ["string", "number", "boolean"].includes(typeof value);
}

function oneOf(values: readonly Literal[]): x.Codec {
  if (values.length === 1) return x.literal(values[0]);
  return values.every((value) => typeof value === "string")
    ? x.enum(values)
    : x.union(values.map((value) => x.literal(value)));
}

/** The schema's checks, and itself if it is one, as `z.email()` is. */
function checksOf(schema: core.$ZodType): readonly core.$ZodCheck<never>[] {
  const checks = schema._zod.def.checks ?? [];
  return "check" in schema._zod.def ? [schema as unknown as core.$ZodCheck<never>, ...checks] : checks;
}

function isIntegerCheck(check: core.$ZodCheck<never>): boolean {
  const { def } = check._zod;
  return def.check === "number_format" && (def as core.$ZodCheckNumberFormatDef).format.includes("int");
}

export function textCodec(cdata: boolean | undefined): x.Codec {
  return cdata ? x.text().cdata() : x.text();
}

/** `z.coerce.date()` gets the text of whatever is no xs:dateTime. An empty one is still an absent date. */
function coercedDate(schema: core.$ZodType, mayBeAbsent: boolean): x.Codec {
  return withSchema(x.union([x.date(), x.text().trim()]), {
    schema,
    decode: (value) =>
      value === "" && mayBeAbsent ? { value: undefined } : run("safeDecode", schema, value),
    encode: (value) => run("safeEncode", schema, value),
  });
}

/** The codec for a schema whose value is one run of text, or nothing for any other. */
export function leafCodec(
  schema: core.$ZodTypes,
  { cdata, mayBeAbsent = false }: { cdata?: boolean; mayBeAbsent?: boolean } = {},
): x.Codec | undefined {
  const { def, values } = schema._zod;
  const checks = checksOf(schema);
  // Without checks zod has nothing to add, and a literal must stay plain to be a discriminator.
  const checked = (codec: x.Codec): x.Codec =>
    checks.length > 0 || unknownSetting(schema) ? through(codec, schema) : codec;
  const text = textCodec(cdata);
  switch (def.type) {
    case "string":
      return checked(text);
    case "template_literal":
      return through(text, schema);
    case "number":
      return through(checks.some(isIntegerCheck) ? x.int() : x.number(), schema);
    case "bigint":
      return checked(x.bigint());
    case "boolean":
      return checked(x.boolean());
    case "date":
      return def.coerce ? coercedDate(schema, mayBeAbsent) : checked(x.date());
    case "enum":
    case "literal": {
      const members = [...(values ?? [])];
      if (members.every((value) => typeof value === "bigint")) return through(x.bigint(), schema);
      return members.every(isLiteral) ? checked(oneOf(members)) : undefined;
    }
    default:
      return undefined;
  }
}

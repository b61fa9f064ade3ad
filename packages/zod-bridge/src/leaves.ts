import { x } from "@ambixml/core";
import type * as core from "zod/v4/core";
import { through } from "./run.js";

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

/** The codec for a schema whose value is one run of text, or nothing for any other. */
export function leafCodec(schema: core.$ZodTypes, cdata: boolean): x.Codec | undefined {
  const { def, values } = schema._zod;
  const checks = checksOf(schema);
  // Without checks zod has nothing to add, and a literal must stay plain to be a discriminator.
  const checked = (codec: x.Codec): x.Codec => (checks.length > 0 ? through(codec, schema) : codec);
  const text = cdata ? x.text().cdata() : x.text();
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
      return checked(x.date());
    case "enum":
    case "literal": {
      const members = [...(values ?? [])];
      if (members.every((value) => typeof value === "bigint")) return through(x.bigint(), schema);
      return members.every(isLiteral) ? checked(oneOf(members)) : undefined;
    }
    case "pipe":
      // z.preprocess() says nothing of its input, so it gets the text.
      return def.in._zod.def.type === "transform" && leafCodec(def.out as core.$ZodTypes, cdata)
        ? through(text, schema)
        : undefined;
    default:
      return undefined;
  }
}

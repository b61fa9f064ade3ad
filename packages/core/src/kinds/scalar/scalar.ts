import { codecOf } from "../../codec/codec.js";
import { checkPattern } from "../../codec/text-rules.js";
import type { ScalarCodec } from "../../codec/types.js";
import type { Decoder } from "../../decode/decoder.js";
import type { Encoder } from "../../encode/encoder.js";
import { Rejection, refuse } from "../../issues/issue.js";
import type { JsonScalar, Walk } from "../../json/walk.js";
import type { CoreNode, NodeRole } from "../../plan/node.js";
import type { InnerPart, PlainText, TextPlan } from "../../plan/plan.js";
import type { Survey } from "../../plan/survey.js";
import type { Issues } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import type { Name } from "../../xml/names.js";
import type { Scope } from "../../xml/scope.js";
import { trim } from "../../xml/text.js";
import type { Bounds } from "./bounds.js";
import type { Order, ValueRange } from "./order.js";

/** Judges a value of the scalar's type, which `text` stands for. */
export type Check = (value: never, text: string) => Rejection | undefined;

/** What `describe()` says about a scalar, in addition to its type, bounds and patterns. */
export interface Facets {
  /** The limits, as XML text. A number's inclusive limits are in `min` and `max` instead. */
  readonly minInclusive?: string;
  readonly maxInclusive?: string;
  readonly minExclusive?: string;
  readonly maxExclusive?: string;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  /** The values of `.oneOf()`, as XML text. */
  readonly enumeration?: readonly string[];
  readonly plain?: true;
  readonly trim?: true;
  readonly collapse?: true;
  readonly emptyAsAbsent?: true;
  readonly format?: "rfc822";
  readonly textFormat?: "email" | "url" | "uuid";
}

/** All that makes one scalar differ from another. Its `parse` and `format` know nothing of its checks and patterns. */
export interface ScalarRules
  extends Bounds,
    Pick<PlainText, "parse" | "format">,
    Partial<Omit<JsonScalar, "parse" | "format">> {
  /** The builder that made it. */
  readonly kind: string;
  /** What it takes, in words that fit "Expected …". */
  readonly expected: string;
  readonly patterns?: readonly RegExp[] | undefined;
  /** By the facet that each is for. They run before the patterns, so that a length can shield those. */
  readonly checks?: Readonly<Record<string, Check>>;
  readonly facets?: Facets;
  /** Changes a text that is read, before all else. */
  readonly normalize?: (text: string) => string;
  /** Set if its values have an order. */
  readonly order?: Order;
  readonly limits?: ValueRange;
  /** For a fixed set of values: each, with what stands for it in the XML. */
  readonly members?: ReadonlyMap<unknown, string | Name> | undefined;
  /** Whether a text that it refuses belongs to another option of a union, rather than being a bad value. */
  readonly discriminates?: boolean;
  /** For a scalar that has more to do than parse or format: gets the input, and what those made of it. */
  readonly inspect?: (issues: Issues, site: Site, input: unknown, result: unknown) => unknown;
}

/** Many nodes may share one scalar, but each call of a builder makes a node: `decodeEach` tells items apart by it. */
export class ScalarNode implements CoreNode {
  readonly kind: string;

  constructor(readonly plan: Scalar) {
    this.kind = plan.rules.kind;
  }

  role(): NodeRole {
    return "text";
  }

  /** The same scalar with some other rules. Facets and checks are added to those that it has. */
  with(rules: Partial<ScalarRules>): ScalarNode {
    const own = this.plan.rules;
    const facets = (own.facets || rules.facets) && { ...own.facets, ...rules.facets };
    return new ScalarNode(
      new Scalar({ ...own, ...rules, ...(facets && { facets }), checks: { ...own.checks, ...rules.checks } }),
    );
  }

  matching(pattern: RegExp): ScalarNode {
    return this.with({ patterns: [...(this.plan.rules.patterns ?? []), pattern] });
  }

  keepingEmpty(): ScalarNode {
    return this.with({ keepsEmpty: true });
  }

  describe(): object {
    const { kind, min, max, patterns = [], members = new Map(), facets } = this.plan.rules;
    return {
      kind: "scalar",
      type: kind,
      min,
      max,
      patterns: [...patterns],
      values: [...members.keys()],
      ...([...members].some(([value, written]) => `${value}` !== written) && {
        spellings: [...members.values()].map(spellingOf),
      }),
      ...(facets && { facets: { ...facets } }),
    };
  }
}

function spellingOf(written: string | Name): unknown {
  return typeof written === "string" ? written : { namespace: written.uri, name: written.name };
}

export function scalarCodec<T>(scalar: Scalar): ScalarCodec<T> {
  return codecOf(new ScalarNode(scalar));
}

function checked(rules: ScalarRules): Pick<PlainText, "parse" | "format"> {
  const { parse, format, normalize, patterns = [] } = rules;
  const checks = Object.values(rules.checks ?? {});
  for (const pattern of patterns) checks.push((_, text) => checkPattern(pattern, text));
  if (checks.length === 0 && !normalize) return rules;
  function faultOf(value: unknown, text: string): Rejection | undefined {
    for (const check of checks) {
      const fault = check(value as never, text);
      if (fault) return fault;
    }
    return undefined;
  }
  return {
    parse(given, scope) {
      const text = normalize ? normalize(given) : given;
      const value = parse(text, scope);
      return value instanceof Rejection ? value : (faultOf(value, text) ?? value);
    },
    format(value, prefixes) {
      const text = format(value, prefixes);
      return text instanceof Rejection ? text : (faultOf(value, text) ?? text);
    },
  };
}

/** The plan for one text as one value. */
export class Scalar implements TextPlan, JsonScalar {
  readonly isText = true;
  readonly exact: boolean;
  readonly keepsEmpty: boolean;
  readonly cdata: boolean;
  readonly inJson: JsonScalar["inJson"];
  readonly parse: PlainText["parse"];
  readonly format: PlainText["format"];
  readonly plain: PlainText | undefined;
  readonly shortcut: PlainText | undefined;

  constructor(readonly rules: ScalarRules) {
    this.exact = rules.exact ?? false;
    this.keepsEmpty = rules.keepsEmpty ?? false;
    this.cdata = rules.cdata ?? false;
    this.inJson = rules.inJson;
    ({ parse: this.parse, format: this.format } = checked(rules));
    this.plain = this.shortcut = rules.inspect ? undefined : this;
  }

  expected(): string {
    return this.rules.expected;
  }

  parts(): InnerPart[] {
    return [];
  }

  survey(survey: Survey): void {
    for (const written of this.rules.members?.values() ?? [])
      if (typeof written !== "string") survey.noteNamespace(written);
  }

  read(decoder: Decoder, text: string, scope: Scope, site: Site): unknown {
    return this.accept(
      decoder.issues,
      site,
      text,
      this.parse(decoder.own(this.exact ? text : trim(text)), scope),
    );
  }

  write({ issues, settings, writer }: Encoder, value: unknown, site: Site): unknown {
    // Characters that are stripped must not count towards a text's length or pattern.
    const cleans = settings.invalidChars !== "error" && typeof value === "string";
    return this.accept(
      issues,
      site,
      value,
      this.format(cleans ? writer.escaper.legal(value) : value, writer.prefixes),
    );
  }

  json({ issues, direction }: Walk, input: unknown, site: Site): unknown {
    return this.accept(issues, site, input, direction.scalar(this, input));
  }

  /** `result`, which has been made of `input`, unless it is a rejection. */
  private accept(issues: Issues, site: Site, input: unknown, result: unknown): unknown {
    const { inspect, discriminates, expected } = this.rules;
    if (inspect && input != null) return inspect(issues, site, input, result);
    if (!(result instanceof Rejection)) return result;
    if (issues.trial && discriminates) issues.trial.trace.mismatches++;
    return input == null ? issues.reportType(site, expected, input) : issues.refuse(site, result);
  }
}

/** A scalar whose value is its own text, once that has passed `test`. */
export function checkedString(
  kind: string,
  expected: string,
  test: (text: string) => boolean,
  hint?: (found: unknown) => string,
  order?: Order,
): Scalar {
  const check = (value: unknown): string | Rejection =>
    typeof value === "string" && test(value) ? value : refuse(expected, value, hint?.(value));
  return new Scalar({ kind, expected, parse: check, format: check, ...(order && { order }) });
}

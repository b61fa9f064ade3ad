import { DefinitionError } from "../../issues/errors.js";
import { Rejection } from "../../issues/issue.js";
import { show } from "../../issues/wording.js";
import { NameTable } from "../../plan/name-table.js";
import type { ContentPlan, Part } from "../../plan/plan.js";
import { entryOf } from "../../values/memo.js";
import { qualified } from "../../xml/names.js";
import type { Scope } from "../../xml/scope.js";
import { parseQName, type QName } from "../qname/names.js";
import type { Scalar } from "../scalar/scalar.js";
import { type Finding, findDiscriminator } from "./search.js";

type Option = Part<ContentPlan>;

export function unionError(key: string, message: string): DefinitionError {
  return new DefinitionError(`x.discriminatedUnion(${show(key)}): ${message}`);
}

function placeInXml({ elements, attribute }: Finding): string {
  return JSON.stringify([...elements, attribute].map((name) => name && [name.name, name.uri]));
}

/** Where the discriminator of a union is, and which option each of its values and texts stands for. */
export class OptionTable {
  readonly place: Finding;
  /** An absent discriminator counts as the value `undefined`. */
  readonly byValue = new Map<unknown, Option>();
  /** The texts, as messages show them. */
  readonly expected = new Set<string>();
  /** Whether an option is transformed, so that its value may not show the discriminator. */
  readonly isHidden: boolean;
  private readonly byText = new Map<string, Option>();
  private readonly byQName = new NameTable<Option>();
  /** Literals that have more than one spelling. */
  private readonly spelt: [Scalar, Option][] = [];

  constructor(
    private readonly key: string,
    options: readonly Option[],
  ) {
    const findings = options.map((option, at) => {
      const found = findDiscriminator(option, key);
      if (found.length > 0) return found;
      throw unionError(key, `option ${at + 1} needs that field, as an x.literal(), x.enum() or x.xsiType().`);
    });
    this.place = findings[0][0];
    this.isHidden = findings.flat().some(({ isConverted }) => isConverted);
    options.forEach((option, at) => {
      for (const finding of findings[at]) {
        if (placeInXml(finding) !== placeInXml(this.place))
          throw unionError(key, `options 1 and ${at + 1} have it in different places in the XML.`);
        this.add(option, finding);
      }
    });
  }

  /** What `text` means as a qualified name, if any option is known by one. */
  qnameOf(text: string, scope: Scope): QName | Rejection | undefined {
    return this.byQName.names.length > 0 ? parseQName(text, scope) : undefined;
  }

  /** The option for a discriminator's text, or for none at all. */
  optionFor(text: string | undefined, scope: Scope): Option | undefined {
    if (text === undefined) return this.byValue.get(undefined);
    const qname = this.qnameOf(text, scope);
    return (
      (qname && !(qname instanceof Rejection) ? this.byQName.get(qname.name, qname.namespace) : undefined) ??
      this.byText.get(text) ??
      this.spelt.find(([scalar]) => !(scalar.parse(text, scope) instanceof Rejection))?.[1] ??
      (text === "" ? this.byValue.get(undefined) : undefined)
    );
  }

  private add(option: Option, { scalar, isOptional }: Finding): void {
    if (isOptional) this.claim(this.byValue, undefined, option);
    for (const [value, written] of scalar.rules.members ?? []) {
      this.claim(this.byValue, value, option);
      if (typeof written === "string") this.claim(this.byText, written, option);
      else this.byQName.add(written, option);
      if (typeof value !== "string") this.spelt.push([scalar, option]);
      this.expected.add(show(typeof written === "string" ? written : qualified(written)));
    }
  }

  private claim<K>(table: Map<K, Option>, value: K, option: Option): void {
    if (entryOf(table, value, () => option) === option) return;
    throw unionError(
      this.key,
      value === undefined
        ? "only one option's discriminator can be optional."
        : `two options have the value ${show(value)}.`,
    );
  }
}

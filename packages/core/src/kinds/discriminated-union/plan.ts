import type { ContentReader, Frame } from "../../decode/frame.js";
import { writeBestOption } from "../../encode/choose.js";
import type { Encoder } from "../../encode/encoder.js";
import { ReadBack } from "../../encode/read-back.js";
import { listOf, show } from "../../issues/wording.js";
import type { JsonObject, Walk } from "../../json/walk.js";
import { optionsLabel } from "../../plan/labels.js";
import type { ContentPlan, InnerPart, Part, Plan, StructurePlan } from "../../plan/plan.js";
import { INVALID, type Issues } from "../../run/issues.js";
import { type Site, siteAt } from "../../run/site.js";
import { reportNoLabel } from "../../run/verdict.js";
import { entryOf } from "../../values/memo.js";
import {
  dataKeys,
  type Entries,
  getKey,
  isObject,
  isOpaque,
  isPlain,
  peekKey,
} from "../../values/objects.js";
import type { Name } from "../../xml/names.js";
import { RAW_CONTENT, RAW_LABEL } from "../raw/plan.js";
import { reportNotRaw } from "../raw/write.js";
import { DiscriminatorReader } from "./read.js";
import { DiscriminatorShortcut } from "./shortcut.js";
import { OptionTable } from "./table.js";

/** One of several shapes, decided by one of their fields. */
export class DiscriminatedPlan implements StructurePlan {
  readonly neverNull = true;
  readonly table: OptionTable;
  /** The option for a discriminator that no other has. */
  readonly raw: Part<ContentPlan> | undefined;
  readonly keepsRaw: boolean;
  /** The keys that the option with no discriminator lacks, each with the discriminators of those that have it. */
  private foreignKeys: Map<string, string[]> | undefined = undefined;

  constructor(
    private readonly key: string,
    readonly options: readonly Part<ContentPlan>[],
    orRaw: boolean,
  ) {
    this.table = new OptionTable(key, options);
    this.raw = orRaw ? { plan: RAW_CONTENT, steps: [{ kind: "wrap", key, label: RAW_LABEL }] } : undefined;
    this.keepsRaw = orRaw || options.some(({ plan }) => !plan.isText && plan.keepsRaw);
  }

  expected(): string {
    return optionsLabel(this.options);
  }

  parts(): readonly InnerPart[] {
    return this.options;
  }

  takesNil(): boolean {
    return true;
  }

  read(frame: Frame): ContentReader {
    return new DiscriminatorReader(frame, this);
  }

  shortcut(): DiscriminatorShortcut {
    return new DiscriminatorShortcut(this.table);
  }

  write(encoder: Encoder, name: Name, value: unknown, site: Site): void {
    const write = ({ plan, steps }: Part<ContentPlan>): void =>
      encoder.element(name, plan, steps, value, site);
    const rawKey = rawKeyOf(this, value);
    if (this.table.isHidden && rawKey === undefined) {
      writeBestOption(encoder, this.options, value, site, write);
      return;
    }
    const option = this.optionOf(encoder.issues, value, site);
    if (!option) return;
    if (rawKey === undefined) write(option);
    else {
      // A raw variant must not have the discriminator of a known one.
      ReadBack.of(encoder).element(
        () => write(option),
        (_tag, read) => Object(read(this))[rawKey] === RAW_LABEL || reportNotRaw(encoder, site),
      );
    }
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    if (this.table.isHidden && walk.direction.writing && rawKeyOf(this, input) === undefined)
      return walk.direction.pick(this.options, input, site);
    const option = this.optionOf(walk.issues, input, site);
    return option ? walk.part(option, input, site) : INVALID;
  }

  /** The key under which `value` is marked as raw, if this union or one inside it keeps raw variants so. */
  rawKeyIn(value: Entries): string | undefined {
    if (this.raw && value[this.key] === RAW_LABEL) return this.key;
    return this.options.map(({ plan }) => rawKeyOf(plan, value)).find((key) => key !== undefined);
  }

  /** The option that a value's discriminator names. Reports an issue if there is none. */
  private optionOf(issues: Issues, value: unknown, site: Site): Part<ContentPlan> | undefined {
    if (!isObject(value)) return void issues.reportType(site, "an object", value);
    const rawKey = rawKeyOf(this, value);
    if (rawKey !== undefined)
      return (rawKey === this.key && this.raw) || this.options.find(({ plan }) => rawKeyOf(plan, value));
    const { place, byValue } = this.table;
    let found: unknown = value;
    for (const key of place.keys) found = isObject(found) ? getKey(found, key) : undefined;
    const option = byValue.get(found);
    if (found === undefined && option && this.reportForeignKey(issues, option, value, site)) return undefined;
    if (found === undefined && !option && isOpaque(value))
      issues.reportType(site, "an object with fields", value);
    else if (!option)
      reportNoLabel(
        issues,
        place.keys.reduce((parent, key) => siteAt(parent, key), site),
        byValue,
        found,
      );
    return option;
  }

  /** A value with no discriminator would lose a key that only other options have. Says whether it has one. */
  private reportForeignKey(issues: Issues, option: Part<ContentPlan>, value: Entries, site: Site): boolean {
    if (!this.foreignKeys) {
      this.foreignKeys = new Map();
      const own = new Set(keysOf(option));
      for (const [label, other] of this.table.byValue)
        for (const key of keysOf(other))
          if (!own.has(key)) entryOf(this.foreignKeys, key, () => []).push(show(label));
    }
    for (const key of isPlain(value) ? Object.keys(value) : dataKeys(value)) {
      const labels = this.foreignKeys.get(key);
      if (!labels || peekKey(value, key) === undefined) continue;
      const message = `The key ${show(key)} belongs to another variant, and would be lost. Set ${this.key} to ${listOf(labels)}.`;
      issues.report(siteAt(site, key), "unexpected", message);
      return true;
    }
    return false;
  }
}

function keysOf({ plan }: Part<ContentPlan>): string[] {
  return plan instanceof DiscriminatedPlan
    ? plan.options.flatMap(keysOf)
    : [...((plan as Partial<JsonObject>).keys ?? [])];
}

function rawKeyOf(plan: Plan, value: unknown): string | undefined {
  return plan instanceof DiscriminatedPlan && plan.keepsRaw && isObject(value)
    ? plan.rawKeyIn(value)
    : undefined;
}

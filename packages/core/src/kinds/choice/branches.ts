import { listOf, show } from "../../issues/wording.js";
import { namesLabel, tagLabel } from "../../plan/labels.js";
import type { Field } from "../../plan/plan.js";
import type { Issues } from "../../run/issues.js";
import { type Site, siteAt } from "../../run/site.js";
import { entryOf } from "../../values/memo.js";
import { type Entries, getKey, isPlain } from "../../values/objects.js";
import type { Tag } from "../../xml/events.js";
import { ChildField } from "../shape/child-field.js";
import { missingAdvice, reportMisread } from "../shape/diagnosis.js";
import type { Branches, ShapeField } from "../shape/fields.js";
import { canDoWith, keysOf, type ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import type { ShapeWriter } from "../shape/write.js";

/** With more, it is quicker to go by the keys of the value. */
const FEW_KEYS = 8;

/** Whether a branch is a lifted element whose fields are all optional. */
function mayLeaveNoKey({ merger, item }: ChildField): boolean {
  return (
    !!merger &&
    item.form === "element" &&
    (item.content() as ShapePlan).fields.every((field) => field.absenceAt >= 0)
  );
}

/** The child fields of a choice. Its other fields belong to every branch. */
export class ChoiceBranches implements Branches {
  /** The branch that no child at all is read as. */
  private readonly empty: ChildField | undefined;
  /** Lifted branches may share keys. */
  private readonly branchesByKey = new Map<string, ChildField[]>();
  private readonly keys: readonly string[];
  private readonly withBranch = new Map<Field | undefined, readonly ShapeField[]>();

  constructor(private readonly plan: ShapePlan) {
    for (const field of plan.childFields)
      for (const key of keysOf(field)) entryOf(this.branchesByKey, key, () => []).push(field);
    this.keys = [...this.branchesByKey.keys()];
    this.empty = plan.childFields.find(({ mayBeEmpty }) => mayBeEmpty);
  }

  fieldsRead(reader: ShapeReader): readonly ShapeField[] {
    const { plan, empty } = this;
    if (reader.lastField >= 0) return this.fieldsOf(plan.fields[reader.lastField]);
    if (plan.childFields.some((field) => reportMisread(reader, field, !empty)))
      return this.fieldsOf(undefined);
    if (!empty) this.reportNone(reader);
    return this.fieldsOf(empty);
  }

  fieldsIn(issues: Issues, object: Entries, site: Site, isRead: boolean): readonly ShapeField[] {
    const { plan, empty } = this;
    const given = this.keysIn(object);
    if (given.length === 1) return this.fieldsOf(this.branchWith(given));
    let branch = given.length > 0 ? this.branchWith(given) : undefined;
    const stranger =
      branch && given.find((key) => !this.branchesByKey.get(key)?.includes(branch as ChildField));
    if (stranger !== undefined) {
      const own = given.findLast((key) => this.branchesByKey.get(key)?.includes(branch as ChildField));
      issues.report(
        siteAt(site, stranger),
        "duplicate",
        `Found both ${show(own)} and ${show(stranger)}, but this is a choice of one.`,
      );
    }
    if (!branch && empty && (isRead || empty.absenceAt >= 0 || empty.merger)) branch = empty;
    branch ??= plan.childFields.find(mayLeaveNoKey);
    if (!branch) {
      issues.report(
        siteAt(site),
        "missing",
        `A value is required here: for one of ${listOf(this.keys.map(show))}.`,
      );
    }
    return this.fieldsOf(branch);
  }

  reportSecond({ decoder, frame, firstChild }: ShapeReader, field: ChildField, tag: Tag): void {
    const message = `Found both ${tagLabel(firstChild as Tag)} and ${tagLabel(tag)}, but this is a choice of one. If it can repeat, use x.array(x.group(x.choice(…))).`;
    decoder.issues.report(siteAt(frame, field.pathKey, -1, tag), "duplicate", message);
  }

  checkEmpty({ encoder, site, siblings }: ShapeWriter, branch: ChildField): void {
    const { plan, empty } = this;
    for (const { item } of plan.childFields) siblings?.noteAbsent(item);
    // A branch that cannot be empty has had its issue.
    if (!empty || branch === empty || !branch.mayBeEmpty) return;
    const message = `An empty ${show(branch.key)} leaves nothing in the XML, so it would be read back as the branch ${show(empty.key)}.`;
    encoder.reportUnwritable(siteAt(site, branch.pathKey), message);
  }

  private keysIn(object: Entries): string[] {
    const keys =
      this.keys.length > FEW_KEYS && isPlain(object)
        ? Object.getOwnPropertyNames(object).filter((key) => this.branchesByKey.has(key))
        : this.keys;
    return keys.filter((key) => getKey(object, key) !== undefined);
  }

  /** The branch that has all of the keys `given` and needs no more, or else comes nearest. */
  private branchWith(given: readonly string[]): ChildField {
    const candidates = this.branchesByKey.get(given[0]) as ChildField[];
    if (candidates.length === 1) return candidates[0];
    const roomy = candidates.filter((field) =>
      given.every((key) => this.branchesByKey.get(key)?.includes(field)),
    );
    return (
      roomy.find((field) => canDoWith(field, (key) => given.includes(key))) ?? roomy.at(-1) ?? candidates[0]
    );
  }

  private fieldsOf(branch: Field | undefined): readonly ShapeField[] {
    return (
      this.withBranch.get(branch) ??
      entryOf(this.withBranch, branch, () =>
        this.plan.fields.filter((field) => field === branch || !(field instanceof ChildField)),
      )
    );
  }

  private reportNone(reader: ShapeReader): void {
    const { frame, decoder } = reader;
    const { children, wildcards } = this.plan;
    const message = decoder.issues.muted
      ? ""
      : `${tagLabel(frame.node)} lacks one of ${namesLabel(children.names, wildcards)}. ${missingAdvice(reader, children.names, "")}`;
    decoder.issues.report(siteAt(frame), "missing", message.trim());
  }
}

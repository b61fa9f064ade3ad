import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Codec, ContentRole, Infer, Input, Needs } from "../../codec/types.js";
import type { ContentReader, Frame } from "../../decode/frame.js";
import type { Encoder } from "../../encode/encoder.js";
import { eachItem } from "../../encode/items.js";
import { show } from "../../issues/wording.js";
import type { Walk } from "../../json/walk.js";
import { ElementPlan } from "../../plan/element.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import { ENTRIES, type InnerPart, type RepeatPlan, type StructurePlan } from "../../plan/plan.js";
import { namesItself, PLACEHOLDER, type Planner } from "../../plan/planner.js";
import { NO_STEPS } from "../../plan/steps.js";
import type { Survey } from "../../plan/survey.js";
import type { Issues } from "../../run/issues.js";
import { type Site, siteAt } from "../../run/site.js";
import { type Entries, isRecord, setKey } from "../../values/objects.js";
import { isNCName, type Name, type NamespaceInfo, nameIn } from "../../xml/names.js";
import { RecordReader } from "./read.js";

class RecordNode implements CoreNode {
  readonly kind = "record";

  constructor(readonly inner: Node) {}

  role(): NodeRole {
    return "content";
  }

  content(planner: Planner, namespace: NamespaceInfo): RecordPlan {
    const { inner } = this;
    // An entry's key names its element, so a value that names its own goes inside that.
    const entry = namesItself(planner.role(inner))
      ? planner.element(nameIn(namespace, PLACEHOLDER), namespace, inner, NO_STEPS)
      : planner.child(inner, PLACEHOLDER, namespace);
    return new RecordPlan(namespace, entry as ElementPlan | RepeatPlan);
  }
}

export class RecordPlan implements StructurePlan {
  constructor(
    readonly namespace: NamespaceInfo,
    /** Stands for each entry. The name of its element is a placeholder. */
    readonly entry: ElementPlan | RepeatPlan,
  ) {}

  expected(): string {
    return "what x.record() reads";
  }

  parts(): InnerPart[] {
    return [{ plan: this.entry, steps: this.entry.steps, pathKey: ENTRIES }];
  }

  /** Repeated entries are visited as early as single ones, so that both declare their prefixes in one order. */
  survey({ plans }: Survey): void {
    if (this.entry.form === "repeat") plans.add(this.entry.item);
  }

  read(frame: Frame): ContentReader {
    return new RecordReader(frame, this);
  }

  write(encoder: Encoder, name: Name, value: unknown, site: Site): void {
    encoder.open(name, site);
    if (!isRecord(value)) encoder.issues.reportType(site, "a plain object", value);
    else
      eachItem(encoder, Object.keys(value), site, (key) =>
        this.writeEntry(encoder, value, key as string, site),
      );
    encoder.close();
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    if (!isRecord(input)) return walk.issues.reportType(site, "a plain object", input);
    const output: Entries = {};
    for (const [key, item] of Object.entries(input)) {
      const at = siteAt(site, key);
      if (checkKey(walk.issues, at, key)) setKey(output, key, walk.part(this.entry, item, at));
    }
    return walk.hold(output);
  }

  private writeEntry(encoder: Encoder, entries: Entries, key: string, outer: Site): void {
    const { entry } = this;
    const site = siteAt(outer, key);
    const name = nameIn(this.namespace, key);
    if (!checkKey(encoder.issues, site, key)) return;
    if (entry.form === "element")
      encoder.child(new ElementPlan(name, entry.steps, entry.content), entries[key], site, false);
    else
      encoder.writing.through(entry.steps, entries[key], site, (items) =>
        entry.writeAs(encoder, name, items, site),
      );
  }
}

/** Whether a key can name an element. Reports it if not. */
function checkKey(issues: Issues, site: Site, key: string): boolean {
  const isLegal = isNCName(key);
  if (!isLegal) issues.report(site, "invalid_value", `The key ${show(key)} is not a legal XML name.`);
  return isLegal;
}

/**
 * Child elements with any names, as an object with those names as keys. If the value is an `x.array()`, a name may
 * repeat.
 */
export function record<
  C extends Needs<
    "The value of x.record() is what fills an element, or an array of that.",
    ContentRole | "repeated"
  >,
>(value: C): Codec<Record<string, Infer<C>>, Readonly<Record<string, Input<C>>>, "content", "required"> {
  return codecOf(new RecordNode(nodeOf(value, "x.record()")));
}

import { show } from "../../issues/wording.js";
import type { Node } from "../../plan/node.js";
import type { Issues } from "../../run/issues.js";
import type { WrittenReferences } from "../../run/references.js";
import type { Site } from "../../run/site.js";
import { unconverted } from "../../run/writing.js";
import type { Entries } from "../../values/objects.js";
import { hasId } from "./ids.js";
import { idKeyOf, isTarget, type RefTarget } from "./targets.js";

/** The ids and references of one document that is being written. */
export class WrittenLinks implements WrittenReferences {
  /** The objects that are in the document, as the value has them. */
  private readonly objects = new WeakSet<object>();
  private readonly nodes = new Map<unknown, Node>();
  private readonly unresolved: (readonly [id: string, site: Site, isWritten: () => boolean])[] = [];

  constructor(private readonly issues: Issues) {}

  define(node: Node, object: Entries): void {
    const idKey = this.issues.trials === 0 ? idKeyOf(node) : undefined;
    if (idKey === undefined) return;
    this.nodes.set(object[idKey], node);
    this.objects.add(object);
  }

  noteTransformed(value: unknown): void {
    if (this.issues.trials === 0 && Object(value) === value) this.objects.add(value as object);
  }

  nodeOf(id: string): Node | undefined {
    return this.nodes.get(id);
  }

  /** The id of the object that a reference holds. */
  idOf(targets: readonly RefTarget[], value: unknown, site: Site): unknown {
    const { issues } = this;
    const id = targets
      .map(({ steps, idKey }) => Object(unconverted(steps, value))[idKey])
      .find((found) => typeof found === "string");
    if (id === undefined) return issues.reportType(site, "the object that is referred to", value);
    const isOfTarget = (): boolean | undefined => {
      const node = this.nodes.get(id);
      return node && targets.some((target) => isTarget(node, target));
    };
    const isWritten = (): boolean => !!isOfTarget() && this.objects.has(value as object);
    if (issues.trials > 0) return isOfTarget() === false ? issues.report(site, "reference", "") : id;
    if (!isWritten()) this.unresolved.push([id, site, isWritten]);
    return id;
  }

  finishDocument(): void {
    for (const [id, site, isWritten] of this.unresolved) {
      if (isWritten()) continue;
      const cause = hasId(this.issues, id)
        ? "is a copy, or of another kind: refer to the very object that is in the document"
        : "is not in the document";
      this.issues.report(site, "reference", `The object with the id ${show(id)} ${cause}.`);
    }
  }
}

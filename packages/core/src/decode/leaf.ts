import { Rejection } from "../issues/issue.js";
import type { Field, Route } from "../plan/plan.js";
import type { Scalar } from "../scalars/scalar.js";
import type { Tag } from "../xml/events.js";
import { trim } from "../xml/text.js";
import type { Renames } from "./aliases.js";
import type { Frame } from "./frame.js";
import type { Machine } from "./machine.js";

/**
 * A child that has just opened. Most hold valid text and nothing else, and are read here with no frame of
 * their own. At anything else the child gets its frame after all.
 */
export class Leaf {
  text = "";

  constructor(
    private readonly parent: Frame,
    private readonly route: Route,
    private readonly tag: Tag,
    readonly key: string | undefined,
    readonly index: number,
    private readonly position: number,
    readonly field: Field | undefined,
    private readonly renames: Renames,
  ) {}

  /** Hands the value to the parent, unless it takes a frame to tell what it is. */
  close(machine: Machine): boolean {
    const scalar = this.route.plainScalar as Scalar;
    const text = scalar.exact ? this.text : trim(this.text);
    if (text === "" && !scalar.keepsEmpty) return false;
    const value = scalar.parse(machine.own(text), this.tag.scope);
    if (typeof value === "object" && value instanceof Rejection) return false;
    this.parent.accept(value, this);
    return true;
  }

  becomeFrame(machine: Machine): void {
    const { route, text } = this;
    const frame = machine.frameFor(route.body(), route.steps, this.tag, this.parent);
    frame.renames = this.renames;
    frame.key = this.key;
    frame.index = this.index;
    frame.position = this.position;
    frame.field = this.field;
    machine.enter(frame);
    if (text !== "") frame.text(text);
  }
}

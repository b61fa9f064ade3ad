import type { Node } from "../plan/node.js";
import type { Field, Part, PlainText, SinglePlan } from "../plan/plan.js";
import { INVALID, type Issues } from "../run/issues.js";
import { checkKeys, checkObject, place } from "../run/keys.js";
import type { Reading } from "../run/reading.js";
import { type Site, siteAt } from "../run/site.js";
import { ABSENT, NIL, type Writing } from "../run/writing.js";
import { type Entries, getKey, setKey } from "../values/objects.js";
import type { Limits } from "../xml/limits.js";

/** An input with its steps taken off. Its value may be `ABSENT`, `NIL` or `INVALID`. */
export interface Inside {
  readonly value: unknown;
  readonly site: Site;
}

/** How a scalar stands in JSON. */
export interface JsonScalar extends PlainText {
  /**
   * - `string`: as its XML text.
   * - `integer`, `number`: as a number, and the latter as its XML text where JSON has no number for it.
   * - A function: as an object, which that checks and copies.
   * - None: as it is.
   */
  readonly inJson: "string" | "integer" | "number" | ((value: unknown) => unknown) | undefined;
}

/** An object whose keys are known. */
export interface JsonObject {
  readonly node: Node | undefined;
  readonly keys: ReadonlySet<string>;
  readonly strict: boolean;
  /** Those of the fields that `object` is to have, if that is not all. `isRead` says that it is JSON. */
  fieldsIn(issues: Issues, object: Entries, site: Site, isRead: boolean): readonly Field[];
  /** Whether the key of `field` is there even if its value is undefined. */
  keepsKey(field: Field): boolean;
}

/** What differs between reading JSON and writing it. It has one of `reading` and `writing`. */
export interface Direction {
  readonly reading?: Reading;
  readonly writing?: Writing;
  /** Takes the steps of `part` off the input. */
  enter(part: Part, input: unknown, site: Site): Inside;
  /** Puts them around the output. */
  leave(inside: Inside, output: unknown): unknown;
  /** Walks the option that fits the input best. */
  pick(options: readonly Part[], input: unknown, site: Site): unknown;
  /** The output of a scalar, or a rejection. */
  scalar(scalar: JsonScalar, input: unknown): unknown;
  /** The output of a whole document. */
  run(input: unknown, site: Site): unknown;
  /** A walk in the same direction over a document inside this one, which has issues and ids of its own. */
  fork(root: SinglePlan): Walk;
}

/** JSON has the shape of the value, so one walk over the plan makes either from the other. */
export class Walk {
  constructor(
    readonly direction: Direction,
    readonly issues: Issues,
    readonly limits: Required<Limits>,
    /** Whether undeclared keys are issues. */
    readonly strict: boolean,
    /** Counted in the elements that the XML would have, so that both formats take the same values. */
    public depth: number,
  ) {}

  /** Walks a plan inside its steps. */
  part(part: Part, input: unknown, site: Site): unknown {
    const inside = this.direction.enter(part, input, site);
    const { value } = inside;
    const isEnd = value === ABSENT || value === NIL || value === INVALID;
    return this.direction.leave(inside, isEnd ? undefined : part.plan.json(this, value, inside.site));
  }

  // An element is walked between these two. One method with a callback would take more stack than 256 levels have.

  descend(site: Site): void {
    this.issues.checkDepth(site, ++this.depth, this.limits);
  }

  ascend(output: unknown): unknown {
    this.depth--;
    return output;
  }

  /** Walks an array, each item with `each`. */
  items(input: unknown, site: Site, each: (item: unknown, site: Site) => unknown): unknown {
    if (!Array.isArray(input)) return this.issues.reportType(site, "an array", input);
    const output: unknown[] = [];
    for (let index = 0; index < input.length; index++)
      output.push(each(input[index], siteAt(site, undefined, index)));
    return this.hold(output);
  }

  /** The input of a list with no element around it. As in XML, no items at all read as an empty array. */
  orNone(input: unknown): unknown {
    return input === undefined && this.direction.reading ? [] : input;
  }

  /** Walks an object. One that `isMerged` is a part of an object that has had its own checks. */
  object(shape: JsonObject, input: unknown, site: Site, isMerged = false): unknown {
    const { node, keys, strict } = shape;
    const { issues, direction } = this;
    if (!isMerged && !checkObject(issues, site, keys, input)) return INVALID;
    const object = input as Entries;
    const { faults } = issues;
    const output: Entries = {};
    const values: unknown[] = [];
    for (const field of shape.fieldsIn(issues, object, site, !!direction.reading)) {
      const value = field.merger
        ? field.merger.json(this, object, site)
        : this.part(field, getKey(object, field.key), siteAt(site, field.key));
      values.push(value);
      if (value === undefined && shape.keepsKey(field)) setKey(output, field.key, value);
      else if (value !== INVALID) place(output, field, value);
    }
    if (!isMerged) checkKeys(issues, site, keys, object, strict || this.strict);
    if (!isMerged && node && issues.faults === faults) {
      direction.reading?.references?.define(node, output);
      direction.writing?.references?.define(node, object);
    }
    return this.hold(output, values);
  }

  /** Registers a new array or object, so that forward references in it get resolved. */
  hold<T extends object>(container: T, parts?: readonly unknown[]): T {
    return this.direction.reading?.hold(container, parts) ?? container;
  }
}

import { CodecBase, nodeOf, typed } from "../../codec/codec.js";
import { patterned } from "../../codec/text-rules.js";
import type { Infer, Input, Needs, ScalarCodec } from "../../codec/types.js";
import type { Decoder } from "../../decode/decoder.js";
import { readTextPart } from "../../decode/text.js";
import type { Encoder } from "../../encode/encoder.js";
import { wholeList } from "../../encode/items.js";
import { writeTextPart } from "../../encode/text.js";
import { DefinitionError } from "../../issues/errors.js";
import { Rejection, reject } from "../../issues/issue.js";
import type { CheckMessage } from "../../issues/messages.js";
import type { Walk } from "../../json/walk.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import { type InnerPart, ITEMS, type Part, type TextPlan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import { absenceAt, nullAt } from "../../plan/steps.js";
import type { Issues } from "../../run/issues.js";
import { type Site, siteAt } from "../../run/site.js";
import type { TextShortcut } from "../../shortcut/attempt.js";
import type { Scope } from "../../xml/scope.js";
import { words } from "../../xml/text.js";
import { type Bounds, checkBounds, isWithin, narrowed, type Side } from "../scalar/bounds.js";

class ListNode implements CoreNode {
  readonly kind = "list";

  constructor(
    readonly inner: Node,
    readonly bounds: Bounds = {},
    readonly patterns: readonly RegExp[] = [],
    readonly keepsEmpty = false,
  ) {}

  matching(pattern: RegExp): ListNode {
    return new ListNode(this.inner, this.bounds, [...this.patterns, pattern], this.keepsEmpty);
  }

  keepingEmpty(): ListNode {
    return new ListNode(this.inner, this.bounds, this.patterns, true);
  }

  describe(part: (node: Node) => unknown): object {
    const { patterns } = this;
    const { min, max } = this.bounds;
    return {
      kind: this.kind,
      inner: part(this.inner),
      ...(min !== undefined || max !== undefined ? { min, max } : {}),
      ...(patterns.length > 0 && { patterns: [...patterns] }),
    };
  }

  role(): NodeRole {
    return "text";
  }

  content(planner: Planner): TextPlan {
    const item = planner.text(this.inner, "x.list()");
    if (
      !(planner.peel(this.inner).core instanceof ListNode) &&
      nullAt(item.steps) < 0 &&
      absenceAt(item.steps) < 0
    )
      return patterned(new ListPlan(item, this.bounds, this.keepsEmpty), this.patterns, (text) =>
        words(text).join(" "),
      );
    throw new DefinitionError("The item of x.list() cannot be a list, nullable or optional.");
  }
}

class ListPlan implements TextPlan {
  readonly isText = true;
  readonly cdata = false;
  readonly shortcut: TextShortcut | undefined;

  constructor(
    private readonly item: Part<TextPlan>,
    private readonly bounds: Bounds,
    readonly keepsEmpty: boolean,
  ) {
    const each = item.steps.length === 0 ? item.plan.shortcut : undefined;
    this.shortcut = each && {
      exact: true,
      keepsEmpty,
      parse(text, scope) {
        const items = words(text).map((word) => each.parse(word, scope));
        const isRight = isWithin(items.length, bounds) && !items.some((one) => one instanceof Rejection);
        return isRight ? items : reject("");
      },
    };
  }

  expected(): string {
    return "what x.list() reads";
  }

  parts(): InnerPart[] {
    return [{ ...this.item, pathKey: ITEMS }];
  }

  read(decoder: Decoder, text: string, scope: Scope, site: Site): unknown {
    const items = words(text);
    this.checkCount(decoder.issues, site, items);
    return decoder.reading.hold(
      items.map((word, index) => readTextPart(decoder, this.item, word, scope, site, index)),
    );
  }

  write(encoder: Encoder, value: unknown, site: Site): unknown {
    const items = wholeList(encoder, value, site);
    const texts = Array.from(items ?? [], (item, index) => {
      const at = siteAt(site, undefined, index);
      const text = writeTextPart(encoder, this.item, item, at);
      if (typeof text === "string" && words(text)[0] !== text)
        encoder.reportUnwritable(
          at,
          "An item of x.list() cannot be empty or hold whitespace, which separates the items.",
        );
      return text;
    });
    return items &&
      this.checkCount(encoder.issues, site, items) &&
      texts.every((text) => typeof text === "string")
      ? texts.join(" ")
      : undefined;
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    if (Array.isArray(input)) this.checkCount(walk.issues, site, input);
    return walk.items(input, site, (item, at) => walk.part(this.item, item, at));
  }

  private checkCount(issues: Issues, site: Site, { length }: readonly unknown[]): boolean {
    const broken = checkBounds(
      length,
      this.bounds,
      (expected) => `Expected ${expected} items, found ${length}.`,
    );
    if (broken) issues.reportProblem(site, broken.problems[0]);
    return !broken;
  }
}

/** The codec of `x.list()`. */
export interface ListCodec<Item, In = Item> extends ScalarCodec<Item[], readonly In[]> {
  /** Exactly this many items. */
  length(count: number, message?: CheckMessage): ListCodec<Item, In>;
  /** At least this many items. */
  min(count: number, message?: CheckMessage): ListCodec<Item, In>;
  /** At most this many items. */
  max(count: number, message?: CheckMessage): ListCodec<Item, In>;
  /** The whole list, with one space between its items, must match the pattern. */
  regex(pattern: RegExp, message?: CheckMessage): ListCodec<Item, In>;
}

class ListBuilder extends CodecBase<ListNode> {
  min(count: number, message?: CheckMessage): CodecBase {
    return this.bounded("min", count, message);
  }

  max(count: number, message?: CheckMessage): CodecBase {
    return this.bounded("max", count, message);
  }

  length(count: number, message?: CheckMessage): CodecBase {
    return this.bounded("length", count, message);
  }

  private bounded(side: Side, count: number, message: CheckMessage | undefined): CodecBase {
    const { inner, bounds, patterns, keepsEmpty } = this["~node"];
    return this.like(new ListNode(inner, narrowed(bounds, side, count, message), patterns, keepsEmpty));
  }
}

/** A list of scalars in one text, separated by whitespace. */
export function list<
  C extends Needs<"The item of x.list() is a scalar that is not optional.", "scalar", "required">,
>(item: C): ListCodec<Infer<C>, Input<C>> {
  return typed(new ListBuilder(new ListNode(nodeOf(item, "x.list()"))));
}

import { codecOf, nodeOf } from "../../codec/codec.js";
import type { HasPresence, Infer, Input, ScalarCodec, Typed } from "../../codec/types.js";
import type { Decoder } from "../../decode/decoder.js";
import { readTextPart } from "../../decode/text.js";
import type { Encoder } from "../../encode/encoder.js";
import { wholeList } from "../../encode/items.js";
import { writeTextPart } from "../../encode/text.js";
import { DefinitionError } from "../../issues/errors.js";
import type { Walk } from "../../json/walk.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import { type InnerPart, ITEMS, type Part, type TextPlan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import { absenceAt, nullAt } from "../../plan/steps.js";
import { type Site, siteAt } from "../../run/site.js";
import type { Scope } from "../../xml/scope.js";
import { words } from "../../xml/text.js";

class ListNode implements CoreNode {
  readonly kind = "list";

  constructor(readonly inner: Node) {}

  role(): NodeRole {
    return "text";
  }

  content(planner: Planner): ListPlan {
    const item = planner.text(this.inner, "x.list()");
    if (!(item.plan instanceof ListPlan) && nullAt(item.steps) < 0 && absenceAt(item.steps) < 0)
      return new ListPlan(item);
    throw new DefinitionError("The item of x.list() cannot be a list, nullable or optional.");
  }
}

class ListPlan implements TextPlan {
  readonly isText = true;
  readonly keepsEmpty = false;
  readonly cdata = false;

  constructor(private readonly item: Part<TextPlan>) {}

  expected(): string {
    return "what x.list() reads";
  }

  parts(): InnerPart[] {
    return [{ ...this.item, pathKey: ITEMS }];
  }

  read(decoder: Decoder, text: string, scope: Scope, site: Site): unknown {
    return decoder.reading.hold(
      words(text).map((word, index) => readTextPart(decoder, this.item, word, scope, site, index)),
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
    return items && texts.every((text) => typeof text === "string") ? texts.join(" ") : undefined;
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    return walk.items(input, site, (item, at) => walk.part(this.item, item, at));
  }
}

/** Scalars separated by whitespace. */
export function list<C extends Typed<unknown, unknown, "scalar"> & HasPresence<"required">>(
  item: C,
): ScalarCodec<Infer<C>[], readonly Input<C>[]> {
  return codecOf(new ListNode(nodeOf(item, "x.list()")));
}

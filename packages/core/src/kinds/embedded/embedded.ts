import { CodecBase, nodeOf, typed } from "../../codec/codec.js";
import type { Infer, Input, Needs, ScalarCodec } from "../../codec/types.js";
import type { Decoder } from "../../decode/decoder.js";
import type { Encoder } from "../../encode/encoder.js";
import type { Walk } from "../../json/walk.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import { DOCUMENT, type InnerPart, type SinglePlan, type TextPlan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import type { Site } from "../../run/site.js";
import type { Writing } from "../../run/writing.js";
import { once } from "../../values/memo.js";
import type { Scope } from "../../xml/scope.js";
import { readDocument, readJsonDocument } from "./read.js";
import { writeDocument, writeOnce } from "./write.js";

class EmbeddedNode implements CoreNode {
  readonly kind = "embedded";

  constructor(
    readonly inner: Node,
    private readonly cdata: boolean,
  ) {}

  role(): NodeRole {
    return "text";
  }

  check(checker: Planner): void {
    checker.root(this.inner, "x.embedded()");
  }

  content(planner: Planner): EmbeddedPlan {
    return new EmbeddedPlan(
      once(() => planner.root(this.inner, "x.embedded()")),
      this.cdata,
    );
  }
}

class EmbeddedPlan implements TextPlan {
  readonly isText = true;
  readonly keepsEmpty = false;
  readonly maySkip = true;

  constructor(
    /** Planned on first use, because a document can embed its like. */
    private readonly root: () => SinglePlan,
    readonly cdata: boolean,
  ) {}

  expected(): string {
    return "what x.embedded() reads";
  }

  parts(): InnerPart[] {
    const { root } = this;
    // Getters, so that the survey of the outer document does not plan this one.
    return [
      {
        pathKey: DOCUMENT,
        get plan() {
          return root();
        },
        get steps() {
          return root().steps;
        },
      },
    ];
  }

  read(decoder: Decoder, text: string, _scope: Scope, site: Site): unknown {
    return readDocument(decoder, this.root(), text, site);
  }

  write(encoder: Encoder, value: unknown, site: Site): unknown {
    return writeDocument(encoder, this.root(), value, site);
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    const root = this.root();
    const { writing } = walk.direction;
    if (!writing) return readJsonDocument(walk, root, input, site);
    return writeOnce(writing, root, input, site, walk.depth, () => {
      const { direction } = walk.direction.fork(root);
      return [direction.writing as Writing, () => direction.run(input, site)];
    });
  }
}

/** The codec of `x.embedded()`. */
export interface EmbeddedCodec<T, In> extends ScalarCodec<T, In> {
  /** Writes the document as a CDATA section rather than as escaped text. */
  cdata(): EmbeddedCodec<T, In>;
}

class EmbeddedBuilder extends CodecBase<EmbeddedNode> {
  cdata(): CodecBase {
    return new EmbeddedBuilder(new EmbeddedNode(this["~node"].inner, true));
  }
}

/** A whole document inside another, as escaped text or CDATA. Its issues have the full path through both documents. */
export function embedded<
  C extends Needs<
    "x.embedded() takes a whole document, so wrap this in x.element().",
    "element" | "choice" | "content"
  >,
>(root: C): EmbeddedCodec<Infer<C>, Input<C>> {
  return typed(new EmbeddedBuilder(new EmbeddedNode(nodeOf(root, "x.embedded()"), false)));
}

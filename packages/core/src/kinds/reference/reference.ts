import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Infer, Input, Needs, ScalarCodec } from "../../codec/types.js";
import type { Decoder } from "../../decode/decoder.js";
import type { Encoder } from "../../encode/encoder.js";
import { DefinitionError } from "../../issues/errors.js";
import { checkOptions } from "../../issues/options.js";
import { mismatch, show } from "../../issues/wording.js";
import type { Walk } from "../../json/walk.js";
import type { CoreNode, Node } from "../../plan/node.js";
import type { InnerPart, TextPlan } from "../../plan/plan.js";
import type { SetUp, Survey } from "../../plan/survey.js";
import type { Reading } from "../../run/reading.js";
import type { Site } from "../../run/site.js";
import type { Writing } from "../../run/writing.js";
import { once } from "../../values/memo.js";
import type { Scope } from "../../xml/scope.js";
import { trim } from "../../xml/text.js";
import { scalarCodec } from "../scalar/scalar.js";
import { ID } from "./ids.js";
import { Links } from "./links.js";
import { type RefTarget, refTargets } from "./targets.js";
import { WrittenLinks } from "./written.js";

const WITH_LINKS: SetUp = {
  reading(reading) {
    reading.references = new Links(reading.issues);
  },
  writing(writing) {
    writing.references = new WrittenLinks(writing.issues);
  },
};

export class RefPlan implements TextPlan {
  readonly isText = true;
  readonly keepsEmpty = false;
  readonly cdata = false;

  /** The targets are found on first use, because they may be defined later. */
  constructor(
    readonly targets: () => readonly RefTarget[],
    /** What stands before the id in the XML. */
    private readonly prefix: string,
    /** The same for JSON. Only in a union does that need one, to tell a reference from other texts. */
    private readonly jsonPrefix = "",
  ) {}

  expected(): string {
    return "what x.ref() reads";
  }

  parts(): InnerPart[] {
    return [];
  }

  survey(survey: Survey): void {
    this.targets();
    survey.need(WITH_LINKS);
  }

  /** What kind of element an id belongs to may show only later in the document, so one reference takes all targets. */
  join(plans: readonly RefPlan[]): RefPlan {
    const { prefix } = this;
    if (plans.some((plan) => plan.prefix !== prefix))
      throw new DefinitionError("The references of one union must have the same prefix.");
    return new RefPlan(
      once(() => plans.flatMap(({ targets }) => targets())),
      prefix,
      prefix,
    );
  }

  read(decoder: Decoder, text: string, _scope: Scope, site: Site): unknown {
    return this.refer(decoder.reading, decoder.own(trim(text)), this.prefix, site);
  }

  write({ writing }: Encoder, value: unknown, site: Site): unknown {
    return this.textOf(writing, value, this.prefix, site);
  }

  json({ direction: { reading, writing }, issues }: Walk, input: unknown, site: Site): unknown {
    if (writing) return this.textOf(writing, input, this.jsonPrefix, site);
    return reading && typeof input === "string"
      ? this.refer(reading, input, this.jsonPrefix, site)
      : issues.reportType(site, "an id", input);
  }

  // A codec with no end is surveyed in part only, so a run may come here without links.

  private refer({ references, issues }: Reading, text: string, prefix: string, site: Site): unknown {
    if (text.startsWith(prefix))
      return (references as Links | undefined)?.refer(text.slice(prefix.length), this, site);
    return issues.report(site, "reference", mismatch(`a reference such as ${show(`${prefix}id`)}`, text));
  }

  private textOf({ references, issues }: Writing, value: unknown, prefix: string, site: Site): unknown {
    const id = ((references as WrittenLinks | undefined) ?? new WrittenLinks(issues)).idOf(
      this.targets(),
      value,
      site,
    );
    return typeof id === "string" ? prefix + id : id;
  }
}

function refNode(target: () => Node, prefix: string): CoreNode {
  return {
    kind: "ref",
    role: () => "text",
    content: () =>
      new RefPlan(
        once(() => refTargets(target())),
        prefix,
      ),
    describe: (part) => ({ kind: "ref", resolve: () => part(target()), ...(prefix && { prefix }) }),
  };
}

/** An id that is unique in its document. `x.ref()` uses it to find the object that has it. */
export function id(): ScalarCodec<string> {
  return scalarCodec(ID);
}

/**
 * A reference. The XML has an id, and the value is the object with that id, not a copy. Forward references and
 * cycles work.
 *
 * @param options.prefix Text that comes before the id in the XML, such as `"#"`.
 *
 * @example x.seq({ from: x.attr(x.ref(() => vertex)), to: x.attr(x.ref(() => vertex)) })
 */
export function ref<
  C extends Needs<
    "x.ref() points at a shape with an x.id() field, at its element, or at a union of those.",
    "object" | "element" | "choice" | "content" | "group"
  >,
>(target: () => C, options?: { prefix?: string }): ScalarCodec<Infer<C>, Input<C>> {
  if (typeof target !== "function")
    throw new DefinitionError("x.ref() takes a function that returns the codec.");
  checkOptions(options, { prefix: "own" }, "x.ref(): ");
  const prefix = options?.prefix ?? "";
  if (typeof prefix !== "string" || trim(prefix) !== prefix)
    throw new DefinitionError(
      `x.ref(): the prefix must be a string with no whitespace around it, not ${show(prefix)}.`,
    );
  return codecOf(
    refNode(
      once(() => nodeOf(target(), "x.ref()")),
      prefix,
    ),
  );
}

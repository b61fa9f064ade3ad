import { Rejection } from "../issues/issue.js";
import { absenceAt, NO_STEPS, nullAt, type Steps } from "../model/steps.js";
import { type Body, mayBeRaw, type Part, type Single, type TextPlan } from "../plan/plan.js";
import { type Survey, surveyOf } from "../plan/survey.js";
import { HALT, type INVALID } from "../values/run.js";
import { pathOf, placeOf, type Site, textSite } from "../values/site.js";
import { type Cover, Trace } from "../values/trace.js";
import { isNil, type Tag, XSI_NIL } from "../xml/events.js";
import { isNamed } from "../xml/names.js";
import { Reader } from "../xml/reader.js";
import type { Scope } from "../xml/scope.js";
import type { Tape } from "../xml/tape.js";
import { HTML_PAGE } from "../xml/tokenizer.js";
import { MixedFrame, RecordFrame } from "./collections.js";
import { reportUnknown } from "./diagnosis.js";
import { DiscriminatedFrame } from "./discriminated.js";
import { Readings } from "./embedded.js";
import { Frame } from "./frame.js";
import { type DecodeSettings, Machine } from "./machine.js";
import { RawFrame } from "./raw.js";
import { ShapeFrame } from "./shape.js";
import { hasNilContent, judgeText, NilFrame, TextFrame } from "./text.js";
import { nodesAt, nodesTo } from "./trace-nodes.js";
import { UnionFrame } from "./union.js";

/** What is outside the root element. */
class DocumentFrame extends Frame {
  value: unknown = undefined;

  constructor(
    machine: Machine,
    private readonly root: Single,
  ) {
    super(machine, undefined, undefined as never, NO_STEPS);
  }

  override open(tag: Tag): void {
    const { root } = this;
    const route =
      root.kind === "choice"
        ? (root.routes.get(tag.name, tag.namespace) ?? root.fallback)
        : isNamed(tag, root.name) && root;
    if (route) this.machine.enterChild(this, route, tag, undefined, -1, 0);
    else {
      const advice =
        root.kind === "element"
          ? "A codec starts at the document's root. For several roots use x.any()."
          : undefined;
      reportUnknown(
        this.machine,
        this.childSite(tag),
        tag,
        root,
        /^html$/i.test(tag.name) ? HTML_PAGE : advice,
      );
      throw HALT;
    }
  }

  override accept(value: unknown): void {
    this.value = value;
  }

  close(): void {}
}

/** Whether `xsi:nil` means that the element as a whole has no value. */
function isNilWhole(body: Body, steps: Steps, tag: Tag): boolean {
  if (nullAt(steps) >= 0) return true;
  if (body.kind === "union")
    return absenceAt(steps) >= 0 && body.options.every((option) => isNilAbsent(option, tag));
  if (body.kind !== "shape") return body.kind !== "raw" && body.kind !== "discriminated";
  return !hasNilContent(body, tag) && !body.restAttrs && !body.attributes.overlapping(XSI_NIL);
}

/** Whether an option of an optional union has no value to make of `xsi:nil`. */
function isNilAbsent({ plan, steps }: Part<Body>, tag: Tag): boolean {
  if (nullAt(steps) >= 0) return false;
  if (plan.kind !== "union" && plan.kind !== "discriminated") return isNilWhole(plan, steps, tag);
  return !mayBeRaw(plan) && plan.options.every((option) => isNilAbsent(option, tag));
}

/** Decodes one document from its events. */
export class Decoder extends Machine {
  top: Frame;
  private readonly document: DocumentFrame;
  private outerDepth = 0;
  readings: Readings | undefined = undefined;
  private isEmbedded = false;

  constructor(
    root: Single,
    settings: DecodeSettings,
    private readonly survey: Survey = surveyOf(root),
  ) {
    super(settings, survey);
    this.top = this.document = new DocumentFrame(this, root);
  }

  /** Attaches a reader, which turns text into this decoder's events. */
  readFrom(outerDepth = 0): Reader {
    this.outerDepth = outerDepth;
    const { uris, hasVerbatim } = this.survey;
    const neededFrom = hasVerbatim ? () => this.neededFrom() : undefined;
    this.reader = new Reader(this, this.settings, { outerDepth, uris, neededFrom });
    return this.reader;
  }

  /** The value, once all events are in. It means nothing if there are issues. */
  result(): unknown {
    return this.settled(this.document.value);
  }

  frameFor(body: Body, steps: Steps, tag: Tag, parent: Frame): Frame {
    if (isNil(tag) && isNilWhole(body, steps, tag)) return new NilFrame(this, parent, tag, steps);
    switch (body.kind) {
      case "shape":
        return new ShapeFrame(this, parent, tag, steps, body);
      case "discriminated":
        return new DiscriminatedFrame(this, parent, tag, steps, body);
      case "union":
        return new UnionFrame(this, parent, tag, steps, body);
      case "raw":
        return new RawFrame(this, parent, tag, steps);
      case "record":
        return new RecordFrame(this, parent, tag, steps, body);
      case "mixed":
        return new MixedFrame(this, parent, tag, steps, body.choice);
      default:
        return new TextFrame(this, parent, tag, steps, body);
    }
  }

  decodeEmbedded(root: Single, text: string, site: Site): unknown {
    this.readings ??= new Readings();
    const readings = this.readings.at(site, text, !this.isEmbedded && this.tape === undefined);
    let embedded = readings.byRoot.get(root);
    if (!embedded) {
      const inner = new Decoder(root, this.settings);
      inner.readings = readings;
      inner.isEmbedded = true;
      embedded = this.runEmbedded(inner, inner.document, () => {
        const reader = inner.readFrom(this.outerDepth + depthOf(site));
        reader.read(this.own(text));
        reader.end();
        return inner.result();
      });
      readings.byRoot.set(root, embedded);
    }
    return this.absorb(embedded, textSite(site), ({ code, message, path, xmlPath, line, column }) => {
      const outer = placeOf(site);
      const where = line === undefined ? "" : ` (Line ${line}, column ${column} of the embedded document.)`;
      return {
        code,
        message: message + where,
        path: [...pathOf(site), ...path],
        ...outer,
        xmlPath: outer.xmlPath + xmlPath,
      };
    });
  }

  override refuse(site: Site, rejection: Rejection, stepsDone?: number, isWhole?: boolean): typeof INVALID {
    if (!this.records?.encloses(site)) return super.refuse(site, rejection, stepsDone, isWhole);
    const note = " (Under decodeEach, the streamed array is empty when this is checked.)";
    return super.refuse(
      site,
      new Rejection(rejection.problems.map((problem) => ({ ...problem, message: problem.message + note }))),
      stepsDone,
      isWhole,
    );
  }

  /** Reads the element at `start`, which ends the tape, on trial. The encoder checks its unions so. */
  readBack(tape: Tape, start: number, body: Body): unknown {
    const tag = tape.events[start] as Tag;
    const trial = this.beginTrial(this.document);
    this.tape = tape;
    this.rewind(start);
    // Never released, so that the verdicts on inner unions last for the outer ones.
    this.record(tag);
    this.enter(this.frameFor(body, NO_STEPS, tag, this.document));
    this.play(tape);
    return this.endTrial(trial, 0, this.document.value).value;
  }

  /** The index of the option that a text would be read as. */
  readBackText(options: readonly Part<TextPlan>[], text: string, scope: Scope): number | undefined {
    const { best } = judgeText(this, options, text, scope, this.document);
    return best.faults === 0 ? best.option : undefined;
  }

  override newTrace(site: Site): Trace {
    return new Trace(site, nodesTo);
  }

  protected override coverAt(site: Site): Cover {
    return nodesAt(site);
  }
}

/** The number of elements that are open at `site`. */
function depthOf(site: Site): number {
  let depth = 0;
  for (let at: Site | undefined = site; at; at = at.parent)
    if (at.node?.line !== undefined && at.node !== at.parent?.node) depth++;
  return depth;
}

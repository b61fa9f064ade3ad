import type { Decoder } from "../decode/decoder.js";
import type { Reading } from "../run/reading.js";
import type { Writing } from "../run/writing.js";
import { entryOf } from "../values/memo.js";
import { type NamespaceInfo, XSI } from "../xml/names.js";
import type { Reader } from "../xml/reader.js";
import { countLazyNodes } from "./node.js";
import { isOneWay } from "./one-way.js";
import { type ChildPlan, DOCUMENT, type Plan, type RepeatPlan, type StructurePlan } from "./plan.js";
import { hasSchema, type Steps, wraps } from "./steps.js";

/** A function that returns a new codec each time `x.lazy` calls it has no end, so the survey needs one. */
const MAX_NEW_LAZY_NODES = 2000;

/** What a kind adds to each decoding or encoding of a codec that has it. */
export interface SetUp {
  reading?(reading: Reading): void;
  writing?(writing: Writing): void;
  /** For a decoder that reads text. */
  reader?(reader: Reader, decoder: Decoder): void;
}

/** What a whole codec holds. Making it plans every part, which brings out the definition errors. */
export class Survey {
  /** The namespaces that are written with a prefix. */
  readonly prefixed: NamespaceInfo[] = [];
  /** The URIs that some element declares itself. */
  readonly declared = new Set<string>();
  /** Each URI as the codec has it. A reader that hands out the very same string makes comparing it free. */
  readonly uris = new Map<string, string>();
  /** The lists whose items `decodeEach` can yield. */
  readonly lists: RepeatPlan[] = [];
  readonly setUps: SetUp[] = [];
  hasAliases = false;
  hasCatches = false;
  /** Whether it has a transform that can only decode. */
  isOneWay = false;
  /** Whether a schema checks more than one scalar, and so may have issues about a part of its value. */
  hasSchemas = false;
  /** In the order of their visits: a Set goes on to what is added while it is being iterated. */
  readonly plans = new Set<Plan>();

  constructor(readonly root: ChildPlan) {
    const plans = this.plans.add(root);
    const lazyNodesBefore = countLazyNodes();
    for (const plan of plans) {
      if (countLazyNodes() - lazyNodesBefore > MAX_NEW_LAZY_NODES) break;
      plan.survey?.(this);
      for (const part of plan.parts()) {
        if (part.pathKey === DOCUMENT) continue;
        this.noteNamespace(part.attribute);
        plans.add(part.plan);
        // The steps of a child are noted in its own turn, which keeps the prefixes in the order of the document.
        if (!isChild(part.plan)) this.noteSteps(part.plan, isChild(plan) ? plan.steps : part.steps);
        else if (isChild(plan)) this.noteSteps(part.plan, plan.steps);
      }
    }
  }

  noteNamespace(namespace: NamespaceInfo | undefined): void {
    if (!namespace) return;
    const { uri, prefix, aliases } = namespace;
    this.uris.set(uri, uri);
    this.hasAliases ||= aliases.length > 0;
    if (prefix && !this.prefixed.some((known) => known.uri === uri)) this.prefixed.push(namespace);
  }

  need(setUp: SetUp | undefined): void {
    if (setUp && !this.setUps.includes(setUp)) this.setUps.push(setUp);
  }

  private noteSteps(plan: Plan, steps: Steps): void {
    for (const step of steps) {
      if (step.kind === "nullable") {
        checkNullable(plan);
        this.noteNamespace(XSI);
      } else if (step.kind === "catch") this.hasCatches = true;
      else if (wraps(step)) this.need(step.setUp);
    }
    this.isOneWay ||= isOneWay(steps);
    this.hasSchemas ||= hasSchema(steps) && !("plain" in plan);
  }
}

function isChild(plan: Plan): plan is ChildPlan {
  return "form" in plan;
}

function checkNullable(plan: Plan & Pick<StructurePlan, "checkNullable" | "options">): void {
  plan.checkNullable?.();
  if (!isChild(plan)) for (const option of plan.options ?? []) checkNullable(option.plan);
}

const surveys = new WeakMap<ChildPlan, Survey>();

export function surveyOf(root: ChildPlan): Survey {
  return surveys.get(root) ?? entryOf(surveys, root, () => new Survey(root));
}

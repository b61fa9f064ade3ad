import { codecOf } from "../../codec/codec.js";
import type { ElementCodec } from "../../codec/root-types.js";
import type { Encoder } from "../../encode/encoder.js";
import { DefinitionError } from "../../issues/errors.js";
import { checkOptions } from "../../issues/options.js";
import { show } from "../../issues/wording.js";
import type { Walk } from "../../json/walk.js";
import type { ElementPlan } from "../../plan/element.js";
import { namespacesLabel } from "../../plan/labels.js";
import { NameTable } from "../../plan/name-table.js";
import type { CoreNode } from "../../plan/node.js";
import type { InnerPart, OneOfPlan, Plan } from "../../plan/plan.js";
import { refuseNullable } from "../../plan/planner.js";
import { joinSteps, type Steps } from "../../plan/steps.js";
import { type Namespaces, shareNamespace, takesNamespace, type Wildcard } from "../../plan/wildcard.js";
import { INVALID, type Issues } from "../../run/issues.js";
import type { RawChildren, Site } from "../../run/site.js";
import { namespaceLabel } from "../../xml/names.js";
import type { XmlElement } from "../../xml/raw.js";
import type { Namespace } from "../namespace/namespace.js";
import { RAW_ELEMENT, rawElement } from "../raw/plan.js";
import { siblingsAt } from "../raw/siblings.js";
import { writeRaw } from "../raw/write.js";
import { wrapperPlan } from "../shape/plan.js";

/** One element of any name in some namespaces. */
class WildcardPlan implements OneOfPlan {
  readonly form = "oneOf";
  readonly plan: Plan = this;
  readonly names = [];
  readonly routes = new NameTable<ElementPlan>();
  readonly wildcards: readonly Wildcard[];
  readonly fallback = undefined;

  constructor(
    private readonly namespaces: Namespaces,
    readonly steps: Steps,
  ) {
    this.wildcards = [{ ...namespaces, element: rawElement(steps) }];
  }

  within(outer: Steps): WildcardPlan {
    return new WildcardPlan(this.namespaces, joinSteps(this.steps, outer));
  }

  expected(): string {
    return namespacesLabel(this.namespaces);
  }

  parts(): InnerPart[] {
    return [RAW_ELEMENT];
  }

  write(encoder: Encoder, value: unknown, site: Site): void {
    if (!this.takes(encoder.issues, value, site)) return;
    const siblings = [...siblingsAt(site)].map(
      (level): RawChildren => ({ noteRaw: (child, at) => level.noteRaw(child, at, true) }),
    );
    writeRaw(encoder, value, site, undefined, siblings);
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    return this.takes(walk.issues, input, site) ? RAW_ELEMENT.json(walk, input, site) : INVALID;
  }

  /** Reports an element of another namespace. What is no element at all is left to the check of raw ones. */
  private takes(issues: Issues, value: unknown, site: Site): boolean {
    const { namespace } = Object(value);
    if (typeof namespace !== "string" || takesNamespace(this.namespaces, namespace)) return true;
    issues.report(
      site,
      "invalid_value",
      `Expected ${this.expected()}, found one in ${namespaceLabel(namespace)}.`,
    );
    return false;
  }
}

/** The namespaces of `x.wildcard()`: URIs, `""` for none, or what `x.ns()` gives. */
export interface WildcardOptions {
  /** Accepts only elements in these namespaces. */
  readonly in?: readonly (string | Namespace)[];
  /** Accepts no elements in these namespaces. */
  readonly notIn?: readonly (string | Namespace)[];
}

function urisOf(option: string, given: unknown): string[] {
  const isNamespace = (item: unknown): boolean => typeof (Object(item).uri ?? item) === "string";
  if (!Array.isArray(given) || !given.every(isNamespace))
    throw new DefinitionError(
      `x.wildcard(): ${option} takes an array of URIs or namespaces, not ${show(given)}.`,
    );
  if (given.some((item) => typeof item === "string" && item.startsWith("##")))
    throw new DefinitionError(
      'x.wildcard() takes URIs, not the words of a schema. ##other is { notIn: [itsNamespace, ""] }, and ##local is { in: [""] }.',
    );
  return given.flatMap((item) => (typeof item === "string" ? item : [item.uri, ...item.aliases]));
}

/**
 * One element of any name at this position, as plain data. If a named field can also take the element, the named
 * field wins. As a variant of `x.any()`, its `kind` is `"#raw"`.
 *
 * @example x.seq({ name: x.text(), extensions: x.array(x.wildcard({ notIn: [gpx] })) })
 */
export function wildcard(
  options?: WildcardOptions,
): ElementCodec<XmlElement, XmlElement, "#raw", "required"> {
  checkOptions(options, { in: "own", notIn: "own" }, "x.wildcard(): ");
  const only = options?.in === undefined ? undefined : urisOf("in", options.in);
  const namespaces = {
    only: only?.includes("*") ? undefined : only,
    except: urisOf("notIn", options?.notIn ?? []),
  };
  if (!shareNamespace(namespaces, namespaces))
    throw new DefinitionError("This x.wildcard() takes no namespace at all.");
  const node: CoreNode = {
    kind: "wildcard",
    role: () => "element",
    single(_planner, steps) {
      refuseNullable(node, steps);
      return new WildcardPlan(namespaces, steps);
    },
    content: (planner, namespace, whole) => wrapperPlan(planner, namespace, whole),
    describe: () => ({ kind: "wildcard", in: namespaces.only?.slice(), notIn: namespaces.except.slice() }),
  };
  return codecOf(node);
}

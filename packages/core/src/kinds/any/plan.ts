import { writeBestOption } from "../../encode/choose.js";
import type { Encoder } from "../../encode/encoder.js";
import { DefinitionError } from "../../issues/errors.js";
import type { Walk } from "../../json/walk.js";
import { ElementPlan, routesOf, wildcardsOf } from "../../plan/element.js";
import { namesLabel } from "../../plan/labels.js";
import { NameTable } from "../../plan/name-table.js";
import type {
  ContentPlan,
  InnerPart,
  OneOfPlan,
  Part,
  Plan,
  Repetition,
  SinglePlan,
} from "../../plan/plan.js";
import { absenceAt, joinSteps, NO_STEPS, type Steps } from "../../plan/steps.js";
import { shareNamespace, type Wildcard } from "../../plan/wildcard.js";
import { INVALID, type Issues } from "../../run/issues.js";
import { checkWrapperKeys } from "../../run/keys.js";
import { countName, type Site, siteAt } from "../../run/site.js";
import { reportNoLabel } from "../../run/verdict.js";
import { once } from "../../values/memo.js";
import { type Entries, isObject, isOpaque } from "../../values/objects.js";
import type { Name } from "../../xml/names.js";
import { RAW_ELEMENT, RAW_LABEL, rawElement } from "../raw/plan.js";
import { Siblings, siblingsAt } from "../raw/siblings.js";
import { writeRaw } from "../raw/write.js";
import { UnionPlan, writeUnmistakably } from "../union/plan.js";

const RAW_VARIANT = /* @__PURE__ */ rawElement([{ kind: "wrap", key: "kind", label: RAW_LABEL }]);

/** The options that share a name, and the union of their contents, which decides between them. */
interface Namesakes {
  readonly options: readonly SinglePlan[];
  readonly union: () => UnionPlan;
}

/** One element of several, decided by its name: an `x.any`, or an `x.union` of elements. */
export class VariantsPlan implements OneOfPlan {
  readonly form = "oneOf";
  readonly plan: Plan = this;
  readonly routes = new NameTable<ElementPlan>();
  readonly names: readonly Name[] = this.routes.names;
  readonly wildcards: Wildcard[] = [];
  readonly fallback: ElementPlan | undefined;
  private readonly shared = new NameTable<Namesakes>();

  constructor(
    private readonly options: readonly SinglePlan[],
    readonly steps: Steps,
    /** For an `x.any`: the options that each `kind` stands for. */
    private readonly byLabel?: ReadonlyMap<unknown, readonly SinglePlan[]>,
    private readonly orRaw = false,
  ) {
    for (const { elements, options: claimants } of claimsOf(options)) {
      const [first] = elements;
      if (elements.length === 1) this.routes.add(first.name, first.within(steps));
      else {
        const contents = (): Part<ContentPlan>[] =>
          elements.map((element) => ({ plan: element.content(), steps: element.steps }));
        const union = once(() => new UnionPlan(contents(), byLabel !== undefined));
        this.routes.add(first.name, new ElementPlan(first.name, steps, union));
        this.shared.add(first.name, { options: claimants, union });
      }
    }
    for (const wildcard of options.flatMap(wildcardsOf)) {
      if (this.wildcards.some((other) => shareNamespace(other, wildcard)) || orRaw)
        throw new DefinitionError(
          "Two variants take the same unknown elements. Keep one x.wildcard() or .orRaw().",
        );
      this.wildcards.push({ ...wildcard, element: wildcard.element.within(steps) });
    }
    const inner = options.flatMap((option) => (option.form === "oneOf" && option.fallback) || []);
    const [other, second] = orRaw ? [RAW_VARIANT, ...inner] : inner;
    if (second) throw new DefinitionError("Only one .orRaw() can take the unknown elements.");
    this.fallback = other?.within(steps);
  }

  within(outer: Steps): VariantsPlan {
    return new VariantsPlan(this.options, joinSteps(this.steps, outer), this.byLabel, this.orRaw);
  }

  expected(): string {
    return namesLabel(this.names, this.wildcards);
  }

  parts(): readonly InnerPart[] {
    return this.orRaw ? [...this.options, RAW_VARIANT] : this.options;
  }

  write(encoder: Encoder, value: unknown, outer: Site, repetition: Repetition | undefined): void {
    const options = this.optionsFor(encoder.issues, value, outer);
    if (!options) return;
    const takesRaw = this.fallback || this.wildcards.length > 0;
    const isAlone = this.byLabel && options.length === 1 && !takesRaw && this.shared.values.length === 0;
    if (isAlone && wroteLabelled(encoder, options[0], value, outer, repetition)) return;
    const site = takesRaw ? { ...siteAt(outer), siblings: new Siblings(this.routes) } : outer;
    if (options.length === 1) this.writeOption(encoder, options[0], value, site, repetition);
    else if (options.length > 1)
      writeBestOption(encoder, options, value, site, (option) =>
        this.writeOption(encoder, option, value, site, repetition),
      );
    else writeRaw(encoder, (value as Entries).value, siteAt(site, "value"), undefined, siblingsAt(site));
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    const options = this.optionsFor(walk.issues, input, site);
    if (!options) return INVALID;
    if (options.length === 0)
      return {
        kind: RAW_LABEL,
        value: RAW_ELEMENT.json(walk, (input as Entries).value, siteAt(site, "value")),
      };
    return options.length === 1
      ? walk.part(options[0], input, site)
      : walk.direction.pick(options, input, site);
  }

  /** The options that a value's `kind` names: none for a raw one. Reports an issue if it names nothing. */
  private optionsFor(issues: Issues, value: unknown, site: Site): readonly SinglePlan[] | undefined {
    const { byLabel } = this;
    if (!byLabel) return this.options;
    if (!isObject(value) || (value.kind === undefined && isOpaque(value)))
      return void issues.reportType(site, "{ kind, value }", value);
    const options = this.orRaw && value.kind === RAW_LABEL ? [] : byLabel.get(value.kind);
    if (options?.length === 0) checkWrapperKeys(issues, site, "kind", value);
    if (!options) reportNoLabel(issues, siteAt(site, "kind"), byLabel, value.kind);
    return options;
  }

  private writeOption(
    encoder: Encoder,
    option: SinglePlan,
    value: unknown,
    site: Site,
    repetition: Repetition | undefined,
  ): void {
    const { shared } = this;
    // A reader has the union's own steps around the element, and so takes a blank one for absent.
    const absence = this.byLabel ? undefined : this.steps[absenceAt(this.steps)];
    const plan =
      absence && option.form === "element" && value !== undefined ? option.within([absence]) : option;
    const write = (): void =>
      encoder.child(plan, value, siteAt(site), false, encoder.issues.trials === 0 ? repetition : undefined);
    if (shared.values.length === 0 || !option.names.some((name) => shared.overlapping(name))) write();
    else {
      writeUnmistakably(encoder, site, write, (tag) => {
        const namesakes = shared.get(tag.name, tag.namespace);
        return namesakes && [namesakes.union(), namesakes.options.indexOf(option)];
      });
    }
  }
}

/** Writes the commonest variant, an element with nothing but its label around it, the short way. Says whether it was that. */
function wroteLabelled(
  encoder: Encoder,
  option: SinglePlan,
  value: unknown,
  outer: Site,
  repetition: Repetition | undefined,
): boolean {
  const { steps } = option;
  const isLabelled = option.form === "element" && steps.length === 1 && steps[0].kind === "wrap";
  if (!isLabelled || encoder.issues.trial || encoder.isStackDeep || !isObject(value) || !("value" in value))
    return false;
  const position =
    repetition?.names && encoder.issues.trials === 0 ? countName(repetition.names, option.name.name) : 0;
  const site = siteAt(siteAt(outer, undefined, -1, option.name, position), "value");
  encoder.element(option.name, option.content(), NO_STEPS, value.value, site);
  return true;
}

/** For each name that `options` take: which of them do, and with which plans. */
function claimsOf(options: readonly SinglePlan[]): { options: SinglePlan[]; elements: ElementPlan[] }[] {
  const claims = new NameTable<{ options: SinglePlan[]; elements: ElementPlan[] }>();
  for (const option of options) {
    for (const element of routesOf(option)) {
      const { name } = element;
      const claim = claims.overlapping(name);
      if (!claim) claims.add(name, { options: [option], elements: [element] });
      else if (claim.elements[0].name.uri === name.uri) {
        claim.options.push(option);
        claim.elements.push(element);
      } else
        throw new DefinitionError(`Two variants named <${name.name}> accept one namespace through an alias.`);
    }
  }
  return claims.values;
}

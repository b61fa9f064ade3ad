import type { Encoder } from "../encode/encoder.js";
import type { Rejection } from "../issues/issue.js";
import type { Reading } from "../run/reading.js";
import type { Site } from "../run/site.js";
import type { ElementPlan } from "./element.js";
import type { SetUp } from "./survey.js";

/** What a modifier does to a value. Its callbacks may throw, or return a `Rejection`. */
export type Step =
  { readonly kind: "optional" | "nullable" } | DefaultStep | CatchStep | CheckStep | ConvertStep | WrapStep;

export interface DefaultStep {
  readonly kind: "default";
  readonly make: () => unknown;
}

export interface CatchStep {
  readonly kind: "catch";
  /** Makes the value from the issues. */
  readonly make: (issues: unknown) => unknown;
}

export interface CheckStep {
  readonly kind: "refine";
  /** Set if its issues have paths, as those of another library's schema do. */
  readonly schema?: object;
  /** Whether decoding goes on with what `check` returns. */
  readonly rewrites?: boolean | undefined;
  readonly check: (value: unknown) => unknown;
}

export interface ConvertStep {
  readonly kind: "convert";
  /** Set if it is another library's schema. Unlike a transform, that refuses values that are not its own. */
  readonly schema?: object;
  /** Set if it can only decode. */
  readonly isOneWay?: boolean;
  readonly decode: (value: unknown) => unknown;
  readonly encode: (value: unknown) => unknown;
}

/** Puts the value under `value` in an object, beside a string under `key`. */
export interface WrapStep {
  readonly kind: "wrap";
  readonly key: string;
  /** The string, if it is always the same. */
  readonly label?: string;
  /** Otherwise: gives the string of the element at `site`. */
  readonly find?: (reading: Reading, site: Site) => string | Rejection;
  readonly setUp?: SetUp;
  /** Set if an element with such a string is written from that. `plan` is the element inside the step. */
  readonly write?: (
    encoder: Encoder,
    plan: ElementPlan,
    text: unknown,
    site: Site,
    writeValue: () => void,
  ) => void;
}

/** The modifiers around a codec, innermost first: the order in which decoding applies them. */
export type Steps = readonly Step[];

export const NO_STEPS: Steps = [];

export function joinSteps(inner: Steps, outer: Steps): Steps {
  return inner.length === 0 ? outer : outer.length === 0 ? inner : [...inner, ...outer];
}

export function wraps(step: Step): step is WrapStep {
  return step.kind === "wrap";
}

export function takesAbsence(step: Step): boolean {
  return step.kind === "optional" || step.kind === "default";
}

/** The index of the step that takes an empty content as absent, or -1. None beyond a wrapping step does. */
export function absenceAt(steps: Steps): number {
  let found = -1;
  for (let at = 0; at < steps.length && !wraps(steps[at]); at++) if (takesAbsence(steps[at])) found = at;
  return found;
}

/** The index of the step that takes a whole field as absent, or -1. None within a wrapping step does. */
export function fieldAbsenceAt(steps: Steps): number {
  for (let at = steps.length - 1; at >= 0 && !wraps(steps[at]); at--) if (takesAbsence(steps[at])) return at;
  return -1;
}

/** The index of the step that takes a nil element, or -1. */
export function nullAt(steps: Steps): number {
  return steps.findLastIndex((step) => step.kind === "nullable");
}

export function converts(steps: Steps): boolean {
  return steps.some((step) => step.kind === "convert");
}

/** The index of the first step outside all wrapping ones. */
export function outsideWraps(steps: Steps): number {
  return steps.findLastIndex(wraps) + 1;
}

/** Whether a step gives a value even if the whole field is missing or wrong. */
export function catches(steps: Steps): boolean {
  return steps.findLastIndex((step) => step.kind === "catch") >= outsideWraps(steps);
}

/** Whether the steps make nothing of an absent value, and let it be. */
export function endsOptional(steps: Steps): boolean {
  return steps.at(-1)?.kind === "optional";
}

/** Whether the steps do nothing to a value that is being written, unless that is `undefined`. */
export function passesValues(steps: Steps): boolean {
  for (const { kind } of steps)
    if (kind !== "optional" && kind !== "default" && kind !== "catch") return false;
  return true;
}

/** Whether a step is another library's schema. */
export function hasSchema(steps: Steps): boolean {
  return steps.some((step) => "schema" in step && step.schema !== undefined);
}

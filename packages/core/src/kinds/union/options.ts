import { DefinitionError } from "../../issues/errors.js";
import type { Node } from "../../plan/node.js";
import type { Planner } from "../../plan/planner.js";
import { absenceAt } from "../../plan/steps.js";

/** Refuses options that no union can have. Whether the element may be absent is the union's to say. */
export function checkOptions(planner: Planner, options: readonly Node[]): void {
  if (options.length === 0) throw new DefinitionError("A union needs at least one option.");
  if (options.some((option) => absenceAt(planner.peel(option).steps) >= 0))
    throw new DefinitionError("Put .optional() or .default() on the union, not on one of its options.");
}

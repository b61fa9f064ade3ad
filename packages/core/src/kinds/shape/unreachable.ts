import { DefinitionError } from "../../issues/errors.js";
import { wildcardsOf } from "../../plan/element.js";
import { coversNamespaces, type Namespaces } from "../../plan/wildcard.js";
import { lists, type Name } from "../../xml/names.js";
import type { ChildField } from "./child-field.js";
import type { ShapePlan } from "./plan.js";

// Finds a field that could never get a child, because one before it takes them all.

/** What a field takes: elements of one name, or of any name in some namespaces. */
type Test = Name | Namespaces;

/** A field of elements, with what its first child must pass. */
type Start = readonly [field: ChildField, tests: readonly Test[]];

function testsOf({ item }: ChildField): Test[] {
  return item.form === "run" ? [] : [...item.names, ...wildcardsOf(item)];
}

function covers(a: Test, b: Test): boolean {
  if ("name" in a && "name" in b)
    return a.name === b.name && [b.uri, ...b.aliases].every((uri) => lists(a, uri));
  return !("name" in a) && !("name" in b) && coversNamespaces(a, b);
}

/** All that the first child of `field` can be. */
function firstOf(field: ChildField): Test[] {
  const { members } = field;
  if (field.max < 1) return [];
  if (!members) return testsOf(field);
  const end = members.branches || !members.ordered ? members.fields.length : members.requiredAfter(-1) + 1;
  return members.childFields.slice(0, end).flatMap(firstOf);
}

/** What `field` takes however many children it has had. */
function alwaysOf(field: ChildField): Test[] {
  if (field.max === Number.POSITIVE_INFINITY) return firstOf(field);
  const [only, second] = field.members?.childFields ?? [];
  return only && !second ? alwaysOf(only) : [];
}

/** The fields in `field` that can get a child only if they get its very first. */
function startsOf(field: ChildField): Start[] {
  const { members } = field;
  if (!members || field.max > 1 || !members.ordered) return [[field, firstOf(field)]];
  return members.childFields.slice(0, members.branches ? undefined : 1).flatMap(startsOf);
}

export function refuseUnreachable(shape: ShapePlan): void {
  const { childFields, branches, ordered } = shape;
  const taken = childFields.map(branches ? firstOf : alwaysOf);
  childFields.forEach((field, at) => {
    const from = ordered && !branches ? Math.max(0, at - 1) : 0;
    const takerOf = (test: Test): number =>
      taken.findIndex(
        (tests, index) => index >= from && index < at && tests.some((own) => covers(own, test)),
      );
    for (const [starved, tests] of startsOf(field)) {
      const item = starved.item;
      if (
        tests.length === 0 ||
        (item.form === "oneOf" && item.fallback) ||
        tests.some((test) => takerOf(test) < 0)
      )
        continue;
      const advice = branches
        ? "The first child must decide the branch: move what they share before the choice."
        : "Give the first a .max(), or put a field between them.";
      throw new DefinitionError(
        `The fields "${childFields[takerOf(tests[0])].key}" and "${field.key}" both claim ${starved.plan.expected()}, and the second could never get it. ${advice}`,
      );
    }
  });
}

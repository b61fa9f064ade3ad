import { idOf } from "../names.js";
import type { SeenElement } from "./seen.js";

function namesIn({ usages }: SeenElement): string[] {
  return [...usages.values()].flatMap(({ attributes, children }) => [
    ...[...attributes.keys()].map((id) => `@${id}`),
    ...children.keys(),
  ]);
}

/** Whether an element is of the same type as an ancestor of its name. An `<Id>` with only text in an `<Id>` is not. */
function isAlike(inner: SeenElement, outer: SeenElement, isChild: boolean): boolean {
  const [names, outerNames] = [namesIn(inner), namesIn(outer)];
  if (names.length > 0) return names.some((name) => outerNames.includes(name));
  const hasText = [...inner.usages.values()].some(({ texts }) => texts > 0);
  return hasText ? [...outer.usages.values()].some(({ isMixed, texts }) => isMixed || texts > 0) : isChild;
}

/** Merges each element into an ancestor that it is like. Gives those that are then reached in more than one way. */
export function foldRecursion(roots: readonly SeenElement[]): Set<SeenElement> {
  for (;;) {
    const visited = new Set<SeenElement>();
    const shared = new Set<SeenElement>();
    let hasMerged = false;
    const visit = (element: SeenElement, ancestors: readonly SeenElement[]): void => {
      if (visited.size === visited.add(element).size) return void shared.add(element);
      const isNamesake = (outer: SeenElement): boolean =>
        idOf(outer.name) === idOf(element.name) && outer.current !== element;
      const like = ancestors.find(
        (outer) => isNamesake(outer) && isAlike(element, outer.current, outer === ancestors.at(-1)),
      );
      like?.merge(element);
      hasMerged ||= like !== undefined;
      if (!like) for (const child of element.children) visit(child.current, [...ancestors, element]);
    };
    for (const root of roots) visit(root.current, []);
    if (!hasMerged) return shared;
  }
}

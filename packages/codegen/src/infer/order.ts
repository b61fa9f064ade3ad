import { entryOf } from "../memo.js";
import { EDGE, type Usage } from "./seen.js";

// The order of an element's children, from which of them has followed which.

type Followers = ReadonlyMap<string, ReadonlySet<string>>;

/** Those that can be reached from `start` and are not yet `seen`, each after all that it leads to. */
function reached(start: string, next: (id: string) => readonly string[], seen: Set<string>): string[] {
  const order: string[] = [];
  const stack: [id: string, left: string[]][] = [[start, [...next(start)]]];
  seen.add(start);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const id = top[1].pop();
    if (id === undefined) order.push((stack.pop() as typeof top)[0]);
    else if (seen.size < seen.add(id).size) stack.push([id, [...next(id)]]);
  }
  return order;
}

/** The children in an order that all samples keep. Those that have come in either order are in one stretch. */
export function stretchesOf({ followers, children }: Usage): string[][] {
  const leaders = new Map<string, string[]>();
  for (const [before, afters] of followers)
    for (const after of afters) entryOf(leaders, after, () => []).push(before);
  const places = new Map([...children.keys()].map((id, at) => [id, at]));
  const seen = new Set([EDGE]);
  // Kosaraju's search for the strongly connected parts of a graph.
  return reached(EDGE, (id) => [...(followers.get(id) ?? [])], new Set())
    .reverse()
    .flatMap((id) => (seen.has(id) ? [] : [reached(id, (own) => leaders.get(own) ?? [], seen)]))
    .map((stretch) => stretch.sort((a, b) => (places.get(a) as number) - (places.get(b) as number)));
}

/** If a stretch always goes round in the same steps, as a key and then some value do: the children of each step. */
export function stepsOfRound(stretch: readonly string[], followers: Followers): string[][] | undefined {
  const members = new Set(stretch);
  const inside = (id: string): string[] => [...(followers.get(id) ?? [])].filter((next) => members.has(next));
  const starts = new Set([...followers.keys()].filter((id) => !members.has(id)).flatMap(inside));
  const steps = [[...starts]];
  const placed = new Set(starts);
  while (placed.size < members.size) {
    const step = [...new Set(steps[steps.length - 1].flatMap(inside))];
    if (step.some((id) => placed.size === placed.add(id).size)) return undefined;
    steps.push(step);
  }
  const mayLeave = (id: string): boolean => inside(id).length < (followers.get(id)?.size ?? 0);
  const endsRight =
    steps[steps.length - 1].flatMap(inside).every((id) => starts.has(id)) &&
    !steps.slice(0, -1).flat().some(mayLeave);
  return steps.length > 1 && endsRight ? steps : undefined;
}

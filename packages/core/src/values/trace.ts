import type { Site } from "./site.js";

/** Tells of a part of a bad value's node whether it belongs to that value. */
export type Cover = (part: Site) => boolean;

/** Gives the steps from a site's parent to the site, the same whichever option is being tried. */
export type StepsTo = (site: Site) => readonly unknown[];

type Mark =
  | { readonly kind: "bad"; readonly site: Site; readonly cover: Cover | undefined }
  | { readonly kind: "skipped" | "altered"; readonly site: Site }
  | { readonly kind: "nested"; readonly site: Site; readonly trace: Trace };

/** The marks on one node of the input, and the nodes below it that have any. */
interface Tree {
  readonly site: Site;
  readonly parent: Tree | undefined;
  readonly marks: Mark[];
  readonly children: Map<unknown, Tree>;
  /** Whether there is a bad value at this node or below it. */
  holdsBad: boolean;
}

/** One node, as a trace and the traces nested in it have it. */
type View = readonly Tree[];

/** Where one option of a union met bad values, and which nodes or keys it skipped. */
export class Trace {
  /** Faults that are no bad value, but show the input to be of another form. */
  mismatches = 0;
  private holdsBad = false;
  private readonly marks: Mark[] = [];
  private tree: Tree | undefined = undefined;

  constructor(
    private readonly site: Site,
    private readonly stepsTo: StepsTo,
  ) {}

  markBad(site: Site, cover: Cover | undefined): void {
    this.holdsBad = true;
    this.marks.push({ kind: "bad", site, cover });
  }

  /** An altered value is written, but would not come back as it is. */
  markLost(site: Site, kind: "skipped" | "altered"): void {
    this.marks.push({ kind, site });
  }

  /** Takes in the trace of a union or an embedded document at `site`, without copying it. */
  include(site: Site, trace: Trace): void {
    this.mismatches += trace.mismatches;
    this.holdsBad ||= trace.holdsBad;
    if (trace.marks.length > 0) this.marks.push({ kind: "nested", site, trace });
  }

  /** Whether this option skips a node in which `other` found a bad value. */
  skipsBadValueOf(other: Trace): boolean {
    return skipsBadValue(this.view(), other.view(), false);
  }

  /** Whether this option loses all that `other` loses, and more. */
  losesMoreThan(other: Trace): boolean {
    return losesAllOf(this.view(), other.view()) && !losesAllOf(other.view(), this.view());
  }

  /** Few trials are ever compared, so the marks become a tree only now. */
  view(): View {
    this.tree ??= this.grow();
    return withNested(this.tree);
  }

  private grow(): Tree {
    const root = treeAt(this.site, undefined);
    const trees = new Map([[this.site, root]]);
    for (const mark of this.marks) {
      const way: Site[] = [];
      let site: Site | undefined = mark.site;
      for (; site && !trees.has(site); site = site.parent) way.push(site);
      let tree = (site && trees.get(site)) ?? root;
      for (const next of way.reverse()) {
        for (const step of this.stepsTo(next)) {
          const child = tree.children.get(step) ?? treeAt(next, tree);
          tree.children.set(step, child);
          tree = child;
        }
        trees.set(next, tree);
      }
      tree.marks.push(mark);
      if (mark.kind === "bad" || (mark.kind === "nested" && mark.trace.holdsBad))
        for (let at: Tree | undefined = tree; at && !at.holdsBad; at = at.parent) at.holdsBad = true;
    }
    return root;
  }
}

function treeAt(site: Site, parent: Tree | undefined): Tree {
  return { site, parent, marks: [], children: new Map(), holdsBad: false };
}

function withNested(tree: Tree): View {
  return [tree, ...tree.marks.flatMap((mark) => (mark.kind === "nested" ? mark.trace.view() : []))];
}

function below(view: View, step: unknown): View {
  const trees = view.flatMap(({ children }) => children.get(step) ?? []);
  return [...new Set(trees.flatMap(withNested))];
}

function has(view: View, kind: Mark["kind"]): boolean {
  return view.some(({ marks }) => marks.some((mark) => mark.kind === kind));
}

/** `isCovered` says that the node is part of a bad value further up. */
function skipsBadValue(skipper: View, finder: View, isCovered: boolean): boolean {
  if (has(finder, "skipped")) return false;
  if (!isCovered && !finder.some((tree) => tree.holdsBad)) return false;
  if (has(skipper, "skipped")) return true;
  if (has(skipper, "altered")) return finder.some((tree) => tree.holdsBad && tree.children.size > 0);
  const covers = finder.flatMap(({ marks }) =>
    marks.flatMap((mark) => (mark.kind === "bad" && mark.cover) || []),
  );
  return skipper.some(({ children }) =>
    [...children].some(([step, child]) =>
      skipsBadValue(
        withNested(child),
        below(finder, step),
        isCovered || covers.some((cover) => cover(child.site)),
      ),
    ),
  );
}

function losesAllOf(loser: View, other: View): boolean {
  for (const kind of ["skipped", "altered"] as const) {
    if (has(loser, kind)) return true;
    if (has(other, kind)) return false;
  }
  if (loser.length === 0) return false;
  for (const tree of other) {
    if (loser.includes(tree)) continue;
    for (const [step, child] of tree.children)
      if (!losesAllOf(below(loser, step), withNested(child))) return false;
  }
  return true;
}

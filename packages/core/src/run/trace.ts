import { entryOf } from "../values/memo.js";
import type { Site } from "./site.js";

/** Tells of a part of a bad value's node whether it belongs to that value. */
export type Cover = (part: Site) => boolean;

/** Gives the path segments from a site's parent to the site, the same whichever option is being tried. */
export type WayTo = (site: Site) => readonly unknown[];

// What a mark says of its node. A misfit has something missing, doubled or out of place. An altered value is
// written, but would not come back as it is.
export const BAD = 1;
export const MISFIT = 2;
export const SKIPPED = 4;
export const ALTERED = 8;

interface Mark {
  readonly site: Site;
  readonly flag: number;
  /** For a bad value: which parts of the node belong to it. */
  readonly cover: Cover | undefined;
  /** The trace of a union or an embedded document that stands here. */
  readonly nested: Trace | undefined;
}

/** One node of the input that has marks, or has some below it. */
class Tree {
  flags = 0;
  /** The flags of this node and all below it. */
  within = 0;
  readonly marks: Mark[] = [];
  readonly children = new Map<unknown, Tree>();
  /** On a root: the results of `losesAllOf` by the other root. Unions that nest ask again at each level. */
  answers: Map<Tree, boolean> | undefined = undefined;

  constructor(
    readonly site: Site,
    readonly parent?: Tree,
  ) {}
}

/** One node, as a trace and the traces nested in it have it. */
type View = readonly Tree[];

/** Where one trial met faults, and which nodes or keys it skipped. */
export class Trace {
  /** Literals, enums and variants that were not this option's. */
  mismatches = 0;
  private flags = 0;
  private readonly marks: Mark[] = [];
  private root: View | undefined = undefined;

  constructor(
    private readonly site: Site,
    private readonly wayTo: WayTo,
  ) {}

  get hasMisfits(): boolean {
    return (this.flags & MISFIT) !== 0;
  }

  mark(site: Site, flag: number, cover?: Cover, nested?: Trace): void {
    this.flags |= flag;
    this.marks.push({ site, flag, cover, nested });
  }

  /** Gives a function that takes back all marks from now on. */
  save(): () => void {
    const { flags, mismatches } = this;
    const { length } = this.marks;
    return () => {
      this.flags = flags;
      this.mismatches = mismatches;
      this.marks.length = length;
    };
  }

  /** Takes in the trace of a union or an embedded document at `site`, without copying it. */
  include(site: Site, nested: Trace): void {
    this.mismatches += nested.mismatches;
    if (nested.flags !== 0) this.mark(site, nested.flags, undefined, nested);
  }

  /** Whether this option passes only by skipping where `other` failed. If it reads a misfit of `other`, it is simply the right option. */
  hidesFaultsOf(other: Trace): boolean {
    const [ours, theirs] = [this.view(), other.view()];
    return other.hasMisfits ? skipsAllMisfits(ours, theirs) : skipsBadValue(ours, theirs, false);
  }

  /** Whether this option skips or alters all that `other` does, and more. */
  losesMoreThan(other: Trace): boolean {
    return losesAllOf(this.view(), other.view()) && !losesAllOf(other.view(), this.view());
  }

  /** Few trials are ever compared, so the marks become a tree only now. */
  view(): View {
    this.root ??= viewOf(this.grow());
    return this.root;
  }

  private grow(): Tree {
    const root = new Tree(this.site);
    const trees = new Map([[this.site, root]]);
    for (const mark of this.marks) {
      const way: Site[] = [];
      let site: Site | undefined = mark.site;
      for (; site && !trees.has(site); site = site.parent) way.push(site);
      // What lies outside the union's own node is marked on that.
      let tree = (site && trees.get(site)) ?? root;
      for (const next of site ? way.reverse() : []) {
        for (const segment of this.wayTo(next)) {
          const parent = tree;
          tree = entryOf(parent.children, segment, () => new Tree(next, parent));
        }
        if (next !== mark.site) trees.set(next, tree);
      }
      if (mark.nested || mark.cover) tree.marks.push(mark);
      if (!mark.nested) tree.flags |= mark.flag;
      for (let at: Tree | undefined = tree; at && ~at.within & mark.flag; at = at.parent)
        at.within |= mark.flag;
    }
    return root;
  }
}

function viewOf(tree: Tree): View {
  if (tree.marks.length === 0) return [tree];
  const nested = tree.marks.flatMap((mark) => mark.nested?.view() ?? []);
  return tree.flags === 0 && tree.children.size === 0 ? nested : [tree, ...nested];
}

function below(view: View, segment: unknown): View {
  if (view.length === 1) {
    const child = view[0].children.get(segment);
    return child ? viewOf(child) : [];
  }
  return [...new Set(view.flatMap((tree) => below([tree], segment)))];
}

function has(view: View, flag: number): boolean {
  return view.some(({ flags }) => flags & flag);
}

/** Whether `test` holds for each child in `view`. */
function everyChild(view: View, test: (segment: unknown, child: Tree) => boolean): boolean {
  for (const tree of view)
    for (const [segment, child] of tree.children) if (!test(segment, child)) return false;
  return true;
}

/** `isCovered` says that the node is part of a bad value further up. */
function skipsBadValue(skipper: View, finder: View, isCovered: boolean): boolean {
  if (has(finder, SKIPPED) || !(isCovered || finder.some(({ within }) => within & BAD))) return false;
  if (has(skipper, SKIPPED)) return true;
  if (has(skipper, ALTERED)) return finder.some(({ within, children }) => within & BAD && children.size > 0);
  const covers = ({ site }: Tree): boolean =>
    finder.some(({ marks }) => marks.some(({ cover }) => cover?.(site)));
  return !everyChild(
    skipper,
    (segment, child) => !skipsBadValue(viewOf(child), below(finder, segment), isCovered || covers(child)),
  );
}

function skipsAllMisfits(skipper: View, finder: View): boolean {
  if (has(skipper, SKIPPED)) return true;
  if (skipper.length === 0 || has(finder, MISFIT)) return false;
  return everyChild(
    finder,
    (segment, child) => !(child.within & MISFIT) || skipsAllMisfits(below(skipper, segment), viewOf(child)),
  );
}

function losesAllOf(loser: View, other: View): boolean {
  if (has(loser, SKIPPED) || has(other, SKIPPED)) return has(loser, SKIPPED);
  if (has(loser, ALTERED) || has(other, ALTERED)) return has(loser, ALTERED);
  if (loser.length === 0) return false;
  const root = loser.length === 1 && other.length === 1 && !loser[0].parent ? loser[0] : undefined;
  const answer =
    root?.answers?.get(other[0]) ??
    everyChild(
      other.filter((tree) => !loser.includes(tree)),
      (segment, child) => losesAllOf(below(loser, segment), viewOf(child)),
    );
  if (root) root.answers = (root.answers ?? new Map()).set(other[0], answer);
  return answer;
}

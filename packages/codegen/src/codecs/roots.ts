import type { QName } from "../names.js";
import { arrayOf, call, constant, type Declaration, objectOf, property } from "../print/code.js";
import { MANY_VARIANTS } from "./fields.js";
import { type Groundwork, RANKS } from "./groundwork.js";
import { Keys } from "./keys.js";

/** One root of a module. */
export interface RootDeclaration {
  readonly name: QName;
  readonly declaration: Declaration;
}

/** The declarations of the roots, and after them `anyDocument`. */
export function withAnyDocument(roots: readonly RootDeclaration[], groundwork: Groundwork): Declaration[] {
  if (roots.length === 0) return [];
  const keys = new Keys(
    groundwork,
    roots.map(({ name }) => name),
  );
  const codes = roots.map(({ declaration }) => constant(declaration));
  const hasNamesakes = new Set(roots.map(({ name }) => name.name)).size < roots.length;
  const variants =
    hasNamesakes || roots.length > MANY_VARIANTS
      ? objectOf(
          roots.map(({ name }, at) => property(keys.forElement(name, roots[0].name.namespace), codes[at])),
        )
      : arrayOf(codes);
  const anyDocument: Declaration = {
    wanted: ["anyDocument"],
    rank: RANKS.root - 1,
    exports: "all",
    parts: () => ({
      documentation: "A document with any of the roots, as `{ kind, value }`.",
      value: call("x.any", variants),
    }),
  };
  return [...roots.map(({ declaration }) => declaration), anyDocument];
}

import { Rejection } from "../../issues/issue.js";
import { show } from "../../issues/wording.js";
import type { Issues } from "../../run/issues.js";
import { isOnTrial } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import { entryOf } from "../../values/memo.js";
import { checkedString, Scalar } from "../scalar/scalar.js";

/** The ids that each run has met. */
const claimed = new WeakMap<Issues, Set<string>>();

export function hasId(issues: Issues, id: string): boolean {
  return claimed.get(issues)?.has(id) ?? false;
}

/** Notes an id, which must be the first of its value. */
function claim(issues: Issues, site: Site, _input: unknown, id: unknown): unknown {
  if (id instanceof Rejection) return issues.refuse(site, id);
  if (isOnTrial(issues)) return id;
  const ids = entryOf(claimed, issues, () => new Set());
  if (ids.size === ids.add(id as string).size)
    issues.report(site, "reference", `The id ${show(id)} is used twice.`);
  return id;
}

function idScalar(): Scalar {
  // Looser than xs:ID, which cannot start with a digit: numeric ids are common.
  const { rules } = checkedString("id", "an id with no whitespace", (text) => /^[^ \t\n\r]+$/.test(text));
  return new Scalar({ ...rules, inspect: claim });
}

export const ID: Scalar = /* @__PURE__ */ idScalar();

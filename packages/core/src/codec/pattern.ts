import { type Rejection, refuse } from "../issues/issue.js";
import { lazyNode, type Node } from "../plan/node.js";
import type { TextPlan } from "../plan/plan.js";
import { NO_STEPS } from "../plan/steps.js";
import { once } from "../values/memo.js";
import { trim } from "../xml/text.js";

/** The rejection of a text that does not match. */
export function checkPattern(pattern: RegExp, text: string): Rejection | undefined {
  // Unlike `test`, `search` is not thrown off by a pattern's `lastIndex`.
  return text.search(pattern) < 0 ? refuse(`text that matches ${pattern}`, text) : undefined;
}

/** `plan`, for the texts that match all of `patterns`. JSON has no such text, and so is not checked. */
export function patterned(plan: TextPlan, patterns: readonly RegExp[]): TextPlan {
  const faultOf = (text: string): Rejection | undefined =>
    patterns.map((pattern) => checkPattern(pattern, plan.keepsEmpty ? text : trim(text))).find(Boolean);
  if (patterns.length === 0) return plan;
  return {
    isText: true,
    keepsEmpty: plan.keepsEmpty,
    cdata: plan.cdata,
    maySkip: !!plan.maySkip,
    expected: () => plan.expected(),
    parts: () => [{ plan, steps: NO_STEPS }],
    json: (walk, input, site) => plan.json(walk, input, site),
    read(decoder, text, scope, site) {
      const fault = faultOf(text);
      return fault ? decoder.issues.refuse(site, fault) : plan.read(decoder, text, scope, site);
    },
    write(encoder, value, site) {
      const text = plan.write(encoder, value, site);
      return typeof text === "string" ? encoder.issues.accept(site, faultOf(text) ?? text) : text;
    },
  };
}

/** `node`, with a pattern on the text inside its modifiers. */
export function matching(node: Node, pattern: RegExp): Node {
  if ("step" in node) return { ...node, inner: matching(node.inner, pattern) };
  if ("resolve" in node) return lazyNode(once(() => matching(node.resolve(), pattern)));
  return (
    node.matching?.(pattern) ?? {
      kind: "regex",
      inner: node,
      role: () => "text",
      content: (planner) => patterned(planner.text(node, ".regex()").plan, [pattern]),
      describe: (part) => ({ kind: "regex", inner: part(node), pattern }),
    }
  );
}

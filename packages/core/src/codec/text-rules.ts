import { breach, type Rejection } from "../issues/issue.js";
import { mismatch, show } from "../issues/wording.js";
import { type CoreNode, type Node, withCore } from "../plan/node.js";
import type { TextPlan } from "../plan/plan.js";
import { NO_STEPS } from "../plan/steps.js";
import { trim } from "../xml/text.js";

// The methods that every text has, whatever its kind. They act inside its modifiers.

const messages = /* @__PURE__ */ new WeakMap<RegExp, string>();

/** A copy of `pattern`, of which `message` is said in place of its source. */
export function withMessage(pattern: RegExp, message: string): RegExp {
  // One from x.linear() has an `exec` of its own.
  const copy = Object.assign(new RegExp(pattern), pattern);
  messages.set(copy, message);
  return copy;
}

/** The rejection of a text that does not match. */
export function checkPattern(pattern: RegExp, text: string): Rejection | undefined {
  // `test` is the faster, but would go by the `lastIndex` of such a pattern.
  if (pattern.global || pattern.sticky ? text.search(pattern) >= 0 : pattern.test(text)) return undefined;
  return breach(
    { name: "regex", limit: pattern.source },
    messages.get(pattern),
    mismatch(`text that matches ${pattern}`, text),
  );
}

/** `plan`, but for what is `own`. `prepare` gives the text that `plan` is to read. */
function around(
  plan: TextPlan,
  own: Partial<TextPlan>,
  prepare: (text: string) => string | Rejection = String,
): TextPlan {
  const { shortcut } = plan;
  const { keepsEmpty = plan.keepsEmpty } = own;
  return {
    isText: true,
    keepsEmpty,
    cdata: plan.cdata,
    maySkip: !!plan.maySkip,
    expected: () => plan.expected(),
    parts: () => [{ plan, steps: NO_STEPS }],
    json: (walk, input, site) => plan.json(walk, input, site),
    exact: !!plan.exact,
    read(decoder, given, scope, site) {
      const text = prepare(given);
      return typeof text === "string"
        ? plan.read(decoder, text, scope, site)
        : decoder.issues.refuse(site, text);
    },
    shortcut: shortcut && {
      exact: true,
      keepsEmpty,
      parse(given, scope) {
        const text = prepare(given);
        return typeof text === "string" ? shortcut.parse(shortcut.exact ? text : trim(text), scope) : text;
      },
    },
    write: (encoder, value, site) => plan.write(encoder, value, site),
    ...own,
  };
}

/** `plan`, for the texts that match all of `patterns` once `normalize` has had them. JSON has no such text to check. */
export function patterned(
  plan: TextPlan,
  patterns: readonly RegExp[],
  normalize: (text: string) => string,
): TextPlan {
  function faultOf(text: string): Rejection | undefined {
    const normal = normalize(text);
    return patterns.map((pattern) => checkPattern(pattern, normal)).find(Boolean);
  }
  if (patterns.length === 0) return plan;
  return around(
    plan,
    {
      write(encoder, value, site) {
        const text = plan.write(encoder, value, site);
        return typeof text === "string" ? encoder.issues.accept(site, faultOf(text) ?? text) : text;
      },
    },
    (text) => faultOf(text) ?? text,
  );
}

function ruleNode(
  kind: string,
  inner: Node,
  settings: object,
  change: (plan: TextPlan) => TextPlan,
): CoreNode {
  return {
    kind,
    inner,
    role: () => "text",
    content: (planner) => change(planner.text(inner, `.${kind}()`).plan),
    describe: (part) => ({ kind, inner: part(inner), ...settings }),
  };
}

export function matching(node: Node, pattern: RegExp): Node {
  const change = (plan: TextPlan): TextPlan => patterned(plan, [pattern], plan.exact ? String : trim);
  return withCore(node, (core) => core.matching?.(pattern) ?? ruleNode("regex", core, { pattern }, change));
}

export function keepingEmpty(node: Node): Node {
  return withCore(
    node,
    (core) =>
      core.keepingEmpty?.() ?? ruleNode("keepEmpty", core, {}, (plan) => around(plan, { keepsEmpty: true })),
  );
}

/** `node`, reading `fallback` in place of an empty text. */
export function filledWith(node: Node, fallback: string): Node {
  const change = (plan: TextPlan): TextPlan =>
    around(
      plan,
      {
        keepsEmpty: true,
        write(encoder, value, site) {
          const text = plan.write(encoder, value, site);
          if (text === "" && fallback !== "")
            encoder.reportUnwritable(site, `An empty text would be read back as ${show(fallback)}.`);
          return text;
        },
      },
      (text) => ((plan.exact ? text : trim(text)) === "" ? fallback : text),
    );
  return withCore(node, (core) => ruleNode("ifEmpty", core, { text: fallback }, change));
}

import { DefinitionError } from "../../issues/errors.js";
import { show } from "../../issues/wording.js";
import { builtInType } from "../../values/built-ins.js";
import { automatonOf, type State } from "./automaton.js";

/**
 * Makes a pattern that is matched in linear time. Use it if a regular expression could backtrack for very long, as
 * those in schemas can. The pattern must be anchored at both ends and have the `u` flag. It cannot have
 * backreferences or lookaround.
 *
 * @example x.text().regex(x.linear(/^[^,]+(?:, ?[^,]+)*$/u))
 */
export function linear(pattern: RegExp): RegExp {
  if (builtInType(pattern) !== "RegExp")
    throw new DefinitionError(`x.linear() takes a RegExp, not ${show(pattern)}.`);
  const [start, end] = automatonOf(pattern);
  let step = 0;

  /** The states that take a character, of those that `queue` leads to without one. */
  function reached(queue: State[]): State[] {
    const found: State[] = [];
    step++;
    for (let state = queue.pop(); state; state = queue.pop()) {
      if (state.seen === step) continue;
      state.seen = step;
      if (state.takes) found.push(state);
      else queue.push(...state.next);
    }
    return found;
  }

  function test(text: string): boolean {
    let states = reached([start]);
    for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) {
      const next: State[] = [];
      for (const state of states) {
        const takes = state.takes as RegExp;
        takes.lastIndex = at;
        if (takes.test(text)) next.push(state.next[0]);
      }
      if (next.length === 0) return false;
      states = reached(next);
    }
    return end.seen === step;
  }

  // `test` and `search` both go through `exec`.
  const exec = (text: string): RegExpExecArray | null =>
    test(text) ? (Object.assign([text], { index: 0, input: text }) as RegExpExecArray) : null;
  return Object.assign(new RegExp(pattern, pattern.flags.replace("g", "")), { exec });
}

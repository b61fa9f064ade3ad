import type { Issue, Problem } from "./issue.js";

/** The start of a sentence, unless it is inside a quoted value. */
const SENTENCE = /"(?:\\.|[^"\\])*"|(?<=[.?)] )(?=[A-Z])/g;
/** What only the codec's author can act on: a builder, a method, a call, an option, or the codec itself. */
const API = /\bx\.\w+[.(]| \.\w+\(|, and pass (its|the) |\b[Tt]he (option [a-z]|codec|key adds)/;

/** The end of one of our messages, from the first sentence that speaks of the API. Never its first sentence. */
export function adviceIn(message: string): string | undefined {
  const starts = [...message.matchAll(SENTENCE)].flatMap(({ 0: quoted, index }) => (quoted ? [] : index));
  const start = starts.find((from, at) =>
    API.test(message.slice(from, starts[at + 1]).replace(SENTENCE, "")),
  );
  return start === undefined ? undefined : message.slice(start);
}

/** The issue's message without its advice. */
export function withoutAdvice({ message, advice }: Issue): string {
  return advice ? message.replace(` ${advice}`, "") : message;
}

/** A union's problem. `message` has the `reasons` without their advice, which goes to the end in one piece. */
export function noVariant(message: string, reasons: readonly Issue[]): Problem {
  const advice = [...new Set(reasons.flatMap((reason) => reason.advice ?? []))].join(" ");
  return { code: "no_variant", message: advice ? `${message} ${advice}` : message, advice };
}

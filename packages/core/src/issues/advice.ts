/** The start of a sentence, unless it is inside a quoted value. */
const SENTENCE = /"(?:\\.|[^"\\])*"|(?<=[.?)] )(?=[A-Z])/g;
/** What only the codec's author can act on: a builder, a method, an option, or the codec itself. */
const API = /\bx\.\w+[.(]| \.\w+\(|\b[Tt]he (option [a-z]|codec|key adds)/;

/** The end of one of our messages, from the first sentence that speaks of the API. Never its first sentence. */
export function adviceIn(message: string): string | undefined {
  const starts = [...message.matchAll(SENTENCE)].flatMap(({ 0: quoted, index }) => (quoted ? [] : index));
  const start = starts.find((from, at) =>
    API.test(message.slice(from, starts[at + 1]).replace(SENTENCE, "")),
  );
  return start === undefined ? undefined : message.slice(start);
}

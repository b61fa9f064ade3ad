import { deepStrictEqual } from "node:assert";
import { diceFrom, pick, respelt, spoiltText } from "./respell.js";

export const PROBE = Symbol.for("ambixml.probe");

export function* chunksOf(input, dice) {
  const most = pick(dice, [8, 60, 400, 4000]);
  for (let at = 0; at < input.length; ) {
    const end = at + 1 + dice(most);
    yield input.slice(at, end);
    at = end;
  }
}

export const outcomeOf = (result) => (result.success ? result : result.error.issues);

/**
 * Has `read` run with the shortcut and without, and holds that it gives the same and tells a listener the same.
 * Gives the number of characters that the shortcut has read.
 */
export async function compareWays(read, options = {}) {
  const probes = [{ characters: 0 }, { characters: 0, isOff: true }];
  const outcomes = [];
  for (const probe of probes) {
    const heard = [];
    const unknown = options.unknown === "listen" ? (issue) => heard.push(issue) : options.unknown;
    outcomes.push({ result: await read({ ...options, unknown, [PROBE]: probe }), heard });
  }
  deepStrictEqual(outcomes[0], outcomes[1]);
  deepStrictEqual(probes[1].characters, 0);
  return probes[0].characters;
}

export function optionsBy(dice) {
  const limits = [
    { depth: 1 + dice(5) },
    { textLength: dice(200) },
    { attributes: dice(3) },
    { unionBuffer: dice(4000) },
  ];
  return {
    unknown: pick(dice, ["skip", "skip", "error", "listen"]),
    ...(dice(8) === 0 && { limits: pick(dice, limits) }),
  };
}

/** The same for a real document, and for copies of it that are respelt and spoilt. Gives the share that it has read of the first. */
export async function compareOnCopies(codec, text, copies, seed = 20_026) {
  const dice = diceFrom(Number(process.env.PROPERTY_SEED ?? seed));
  const read = await compareWays((options) => outcomeOf(codec.safeDecode(text, options)));
  for (let count = 0; count < copies; count++) {
    const copy = dice(2) ? respelt(text, dice) : spoiltText(text, dice);
    const source = dice(2) ? [copy] : [...chunksOf(copy, dice)];
    await compareWays(
      async (options) => outcomeOf(await codec.safeDecodeAsync(source, options)),
      optionsBy(dice),
    );
  }
  return read / text.length;
}

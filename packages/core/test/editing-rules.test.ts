import { x } from "@ambixml/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { changed, disturbances } from "./support/edits.js";
import { check, spiedCases } from "./support/generate.js";
import { diceFrom, pick, respelt } from "./support/respell.js";

/** Where kept nodes stand, and which prefixes are declared around them, depends on the rest of the document. */
function essence(value) {
  const seen = new Map();
  return JSON.stringify(value, function (key, part) {
    if ((key === "after" || key === "namespaces") && "namespace" in this) return undefined;
    if (typeof part === "string") return part.replace(/ xmlns:[^=]+="[^"]*"/g, "");
    if (Object(part) !== part) return Object.is(part, -0) ? "-0" : `${typeof part} ${part}`;
    if (key === "links") return part.map(({ id }) => id);
    return Array.isArray(part)
      ? part
      : (seen.get(part) ??
          seen
            .set(
              part,
              Object.fromEntries(
                Object.entries(part)
                  .filter(([, item]) => item !== undefined)
                  .sort(([a], [b]) => (a < b ? -1 : 1)),
              ),
            )
            .get(part));
  });
}

test("the three rules of editing hold for any codec, spelling and change", () => {
  const counts = { edited: 0, judged: 0, refused: 0 };
  const property = fc.property(spiedCases, fc.nat(), ({ codec, values, recipe }, seed) => {
    const dice = diceFrom(seed);
    const another = (indent) => codec.encode(pick(dice, values), { indent });
    for (let round = 0; round < 6; round++) {
      const source = respelt(another(pick(dice, [0, 2, "\t"])), dice);
      const read = codec.safeDecode(source);
      const untouched = x.safeEdit(codec, source, () => {});
      expect(untouched.data ?? untouched.error.message).toBe(read.error?.message ?? source);
      if (!read.success) continue;

      let value = read.data;
      const { data, error } = x.safeEdit(codec, source, (decoded) => {
        value = decoded;
        for (let left = dice(3); left >= 0; left--) value = changed(value, codec.decode(another(0)), dice);
        return value;
      });
      const [before, after] = [read.data, value].map((own) => codec.safeEncode(own).data);
      if (after === undefined) expect(data ?? source).toBe(source);
      else if (error) {
        // An attribute that the DOCTYPE supplies cannot be taken away.
        expect(source, `${after}\n${error.message}`).toMatch("<!ATTLIST");
        counts.refused++;
      } else {
        expect(essence(codec.decode(data)), `${source}\n${data}`).toBe(essence(codec.decode(after)));
        if (before === after) continue;
        counts.edited++;
        // Markup is one value, and what a .catch() has replaced is written anew.
        if (before === undefined || /caught|markup/.test(JSON.stringify(recipe))) continue;
        expect(disturbances(before, after, source, data), `${source}\n${data}`).toEqual([]);
        counts.judged++;
      }
    }
  });
  check(property, 0.75);
  expect(counts.judged).toBeGreaterThan(counts.edited / 2);
  expect(counts.edited).toBeGreaterThan(200 + 20 * counts.refused);
});

test("the judge of the third rule sees a lost comment, a respelt value and a lost node", () => {
  const [before, after] = ["<n0 a='1'><n1>1</n1><n2>1</n2></n0>", "<n0 a='1'><n1>1</n1><n2>2</n2></n0>"];
  const source = "<n0 a = '1'><!-- c --><n1>+1</n1><u/><n2>1</n2></n0>";
  const judged = (from, to) =>
    disturbances(before, after, source, source.replace(">1<", ">2<").replace(from, to)).map(
      ({ what }) => what,
    );
  expect([
    judged("", ""),
    judged("<!-- c -->", ""),
    judged("+1", "1"),
    judged("<u/>", ""),
    judged(" = ", "="),
  ]).toEqual([[], ["comments"], ["an unchanged element"], ["undeclared children"], ["unchanged attributes"]]);
});

import { x } from "@ambixml/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { changed, disturbances, essence } from "./support/edits.js";
import { check, spiedCases } from "./support/generate.js";
import { diceFrom, pick, respelt } from "./support/respell.js";

test("the three rules of editing hold for any codec, spelling and change", () => {
  const counts = { edited: 0, judged: 0, refused: 0, unclear: 0 };
  const property = fc.property(spiedCases, fc.nat(), ({ codec, values, recipe }, seed) => {
    const dice = diceFrom(seed);
    const another = () => codec.decode(codec.encode(pick(dice, values)));
    for (let round = 0; round < 6; round++) {
      const original = pick(dice, values);
      const source = respelt(codec.encode(original, { indent: pick(dice, [0, 2, "\t"]) }), dice);
      const read = codec.safeDecode(source);
      const untouched = x.safeEdit(codec, source, () => {});
      expect(untouched.data ?? untouched.error.message).toBe(read.error?.message ?? source);
      if (!read.success) continue;

      let value = read.data;
      const { data, error } = x.safeEdit(codec, source, (decoded) => {
        value = decoded;
        for (let left = dice(3); left >= 0; left--) value = changed(value, another(), dice);
        return value;
      });
      const [before, after] = [read.data, value].map((own) => codec.safeEncode(own).data);
      if (after === undefined) expect(data ?? source).toBe(source);
      else if (error?.message.includes("more than one way")) counts.unclear++;
      else if (error) {
        // The rest of the document may stand in the way, as a default in its DOCTYPE does. That must be rare.
        expect(error.message).toMatch(/^With all else kept|needs a prefix that means something else/);
        counts.refused++;
      } else {
        expect(essence(codec.decode(data)), `${source}\n${data}`).toBe(essence(codec.decode(after)));
        if (before === after) continue;
        counts.edited++;
        // Some respellings change a namespace, which the judge does not see. Markup is one value, and what a
        // .catch() has replaced is written anew.
        if (before !== codec.encode(original) || /caught|markup/.test(JSON.stringify(recipe))) continue;
        expect(disturbances(before, after, source, data), `${source}\n${data}`).toEqual([]);
        counts.judged++;
      }
    }
  });
  check(property, 0.75);
  expect(counts.judged).toBeGreaterThan(counts.edited / 3);
  expect(counts.edited).toBeGreaterThan(200 + 100 * counts.refused);
  expect(counts.edited).toBeGreaterThan(50 * counts.unclear);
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

import { runInNewContext } from "node:vm";
import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { brief, onlyIssue } from "./support/issues.js";

const { element: E, seq: S } = x;

describe("a value from another realm", () => {
  test("is bytes, a Date or a buffer all the same", async () => {
    const codec = E("r", S({ b: x.hex(), d: x.date() }));
    const xml = "<r><b>0A</b><d>1970-01-01T00:00:00.000Z</d></r>";
    expect(codec.encode(runInNewContext("({ b: Uint8Array.of(10), d: new Date(0) })"))).toBe(xml);
    const bytesOf = (text) => runInNewContext("Uint8Array.from(text, (c) => c.charCodeAt(0))", { text });
    expect((await codec.decodeAsync(bytesOf(xml).buffer)).d).toEqual(new Date(0));
    expect(x.json(x.int()).decode(bytesOf("1"))).toBe(1);
  });

  test("is async all the same, and its error has its message", () => {
    const check = (source) =>
      onlyIssue(E("r", x.int().refine(runInNewContext(source))).safeDecode("<r>1</r>")).message;
    expect(check("async () => false")).toContain("cannot be async");
    expect(check("() => { throw new Error('No.') }")).toBe("No.");
  });
});

test("a refinement sees the defaults of a class instance, and its private and getter-only fields", () => {
  class Line {
    #count = 2;
    get count() {
      return this.#count;
    }
    get unit() {
      return undefined;
    }
  }
  const seen = [];
  const line = S({ count: x.int(), unit: x.text().default("kg") }).refine((value) => seen.push({ ...value }));
  expect(E("r", line).encode(Object.freeze(new Line()))).toBe("<r><count>2</count><unit>kg</unit></r>");
  expect(seen).toEqual([{ count: 2, unit: "kg" }]);
});

describe("JSON is not rounded", () => {
  test.each([
    [x.number(), "9007199254740993"],
    [x.number(), "1e-400"],
    [x.number(), "-1e400"],
    [x.int(), "9007199254740990.5"],
    [x.int(), "1.00000000000000000001"],
    [x.int(), "1e-400"],
    [x.literal(1), "1.00000000000000000001"],
    [S({}), "1e-400"],
  ])("%#: %$", (codec, number) => {
    expect(brief(x.json(codec).safeDecode(number))).toEqual(["invalid_value"]);
    const issue = onlyIssue(x.json(S({ v: x.array(codec) })).safeDecode(`{"z":"1e-400,","v":[${number}]}`));
    expect(issue).toMatchObject({ path: ["v", 0], message: expect.stringContaining(number) });
  });

  test("what a double or an integer holds is read", () => {
    expect(x.json(x.array(x.int())).decode("[1e3, 2.000000000000000000, 150e-1]")).toEqual([1000, 2, 15]);
    const numbers = [1e23, 123456789012345680000, 5e-324, 2 ** 53];
    expect(x.json(x.array(x.number())).decode(JSON.stringify(numbers))).toEqual(numbers);
    expect(x.json(x.number()).decode("1.00000000000000000001")).toBe(1);
  });

  test("a lone surrogate has a length", () => {
    expect(brief(x.json(x.text().max(1)).safeDecode('"\\udc00\\udc00"'))).toEqual(["invalid_value"]);
  });
});

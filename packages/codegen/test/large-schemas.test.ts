import { expect, test } from "vitest";
import { XSI } from "../../core/test/support/issues.js";
import { largeModules } from "./support/large.js";

// Compiling these takes minutes, so `npm run test:install` does that.
const made = await largeModules();

test("a wildcard checks any of 5,000 global elements", () => {
  const read = (text) =>
    made.elements.module.r.safeDecode(`<r><l:e4999 xmlns:l="urn:l"><f4999>${text}</f4999></l:e4999></r>`);
  expect([read("1").success, read("x").success]).toEqual([true, false]);
});

test("any of 2,000 members of a substitution group is read and written", () => {
  const { r } = made.members.module;
  const value = r.decode('<r><l:e1999 xmlns:l="urn:l"><f1999>1</f1999></l:e1999></r>');
  expect(value).toEqual({ head: [{ kind: "e1999", value: { f1999: 1 } }] });
  expect(r.decode(r.encode(value))).toEqual(value);
});

test("so is any of 1,000 derived types", () => {
  const { r } = made.types.module;
  const value = r.decode(
    `<r ${XSI}><one xsi:type="T999"><n>1</n><f999>2</f999></one><many><n>3</n></many></r>`,
  );
  expect(value).toEqual({ one: { xsiType: "T999", n: 1, f999: 2 }, many: [{ n: 3 }] });
  expect(r.decode(r.encode(value))).toEqual(value);
  expect(r.safeEncode({ one: { n: 1, f999: 2 } }).error.message).toMatch('Set xsiType to "T999"');
});

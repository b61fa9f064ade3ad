import { expect, test } from "vitest";
import { largeModules } from "../packages/codegen/test/support/large.js";
import { compile } from "../packages/codegen/test/support/modules.js";

const USE = `import { r } from "./types.js";
const { one } = r.decode("");
if (one?.xsiType === "T999") one.f999.toFixed();
r.encode({ one });
r.encode({ one: { n: 1 }, many: [{ xsiType: "T5", n: 1, f5: 2 }] });
const forgetful = { n: 1, f5: 2 };
// @ts-expect-error: only T5 has f5
r.encode({ one: forgetful });
`;

const made = await largeModules();

test.each([7, 5.9])("the modules of very large schemas compile with TypeScript %s", (version) => {
  const modules = Object.fromEntries(Object.entries(made).map(([name, { code }]) => [`${name}.ts`, code]));
  expect(compile({ ...modules, "use.ts": USE }, version)).toBe("");
});

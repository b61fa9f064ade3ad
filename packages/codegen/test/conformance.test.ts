import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { losses, XSI } from "./support/documents.js";
import { generated, schemaPath, withSchemas } from "./support/modules.js";

/** They say where a schema is, or that an element is not nil, and so carry no data. */
const HINTS = new RegExp(`@\\{${XSI}\\}(schemaLocation|noNamespaceSchemaLocation|nil)$`);

/** Why an instance does not get its verdict, if it does not. */
function missOf({ anyDocument }, { xml, valid }) {
  const read = anyDocument?.safeDecode(xml, { unknown: "error" });
  if (!valid) return read?.success ? "accepted" : undefined;
  if (!read?.success) return `refused: ${read?.error.issues[0].message ?? "There is no root."}`;
  const written = anyDocument.safeEncode(read.data);
  if (!written.success) return `not written: ${written.error.issues[0].message}`;
  const lost = losses(xml, written.data, { anyOrder: true }).filter((place) => !HINTS.test(place));
  return lost.length > 0 ? `lost ${lost[0]}` : undefined;
}

withSchemas("the W3C's test suite for XML Schema", () => {
  test("its instances get their verdicts", { timeout: 600_000 }, async () => {
    const totals = { valid: 0, invalid: 0 };
    const misses = { valid: [], invalid: [] };
    const lines = readFileSync(schemaPath("w3c-xsd-suite.jsonl"), "utf8").trim().split("\n");
    for (const [at, line] of lines.entries()) {
      const { set, entry, files, instances } = JSON.parse(line);
      const outcome = await generated({ [entry]: files[entry], ...files }, { integers: "bigint" }).catch(
        (error) => ({ error }),
      );
      for (const instance of instances) {
        const side = instance.valid ? "valid" : "invalid";
        // A schema that cannot be used has refused nothing.
        const miss = outcome.error ? `no module: ${outcome.error}` : missOf(outcome.module, instance);
        totals[side]++;
        if (miss) misses[side].push(`line ${at + 1}, ${set} ${entry} ${instance.name}: ${miss}`);
      }
    }
    const shareOf = (side) => 1 - misses[side].length / totals[side];
    const figures = Object.keys(totals).map(
      (side) =>
        `${side}: ${totals[side] - misses[side].length} of ${totals[side]}, ${(shareOf(side) * 100).toFixed(2)}%`,
    );
    console.log([...(process.env.SHOW_MISSES ? Object.values(misses).flat() : []), ...figures].join("\n"));
    expect(shareOf("valid")).toBeGreaterThanOrEqual(0.995);
    expect(shareOf("invalid")).toBeGreaterThanOrEqual(0.97);
  });
});

import { readFileSync } from "node:fs";
import { generate, toXsd } from "@ambixml/codegen";
import { x } from "@ambixml/core";
import { describe as describeCodec } from "@ambixml/core/extend";
import { describe, expect, test } from "vitest";
import { rearrange } from "../../core/test/support/edits.js";
import { diceFrom } from "../../core/test/support/respell.js";
import { compareOnCopies } from "../../core/test/support/shortcut.js";
import { asText, losses, spoilt } from "./support/documents.js";
import { verdictsBy, xmllintVerdicts } from "./support/libxml2.js";
import { compile, hasSchemas, run, withSchemas } from "./support/modules.js";
import { schemaSets } from "./support/sets.js";

const COPIES = Number(process.env.PROPERTY_RUNS ?? 400) / 20;
const sets = hasSchemas ? schemaSets() : [];
for (const set of sets) Object.assign(set, await generate([set.entry], { catalog: set.catalog }));

/** What `generate` warns of or the manual lists: the uniqueness of ids and keys. */
const UNENFORCED = /identity-constraint|keyref|atomic type 'xs:ID'/;

withSchemas("real schemas", () => {
  const shares = [];

  describe.each(sets)("$name", ({ entry, catalog, documents, code }) => {
    const { anyDocument } = run(code);
    const sources = documents.map((file) => readFileSync(file));

    test("its documents are read whole, and written back valid with nothing lost", () => {
      const written = sources.map((source) =>
        anyDocument.encode(anyDocument.decode(source, { unknown: "error" })),
      );
      expect(xmllintVerdicts(entry, written, catalog)).toEqual(documents.map(() => true));
      expect(sources.flatMap((source, at) => losses(source, written[at]))).toEqual([]);
    });

    test("its documents are still valid after random edits", () => {
      const dice = diceFrom(Number(process.env.PROPERTY_SEED ?? 20_022));
      const edited = sources.flatMap((source) => {
        expect(x.edit(anyDocument, source, () => {}).equals(source)).toBe(true);
        const results = Array.from({ length: COPIES / 5 }, () =>
          x.safeEdit(anyDocument, source, (value) => rearrange(value, dice)),
        );
        expect(results.filter(({ error }) => error?.message.includes("all else kept"))).toEqual([]);
        return results.flatMap(({ data }) => (data && !data.equals(source) ? [data] : []));
      });
      const verdicts = xmllintVerdicts(entry, edited, catalog);
      expect(verdicts.filter((verdict) => verdict !== true && !UNENFORCED.test(verdict))).toEqual([]);
      expect(verdicts).toContain(true);
    });

    test("spoilt copies get xmllint's verdict", () => {
      const dice = diceFrom(Number(process.env.PROPERTY_SEED ?? 20_022));
      const copies = sources
        .map(asText)
        .flatMap((text) => Array.from({ length: COPIES }, () => spoilt(text, dice)));
      const verdicts = xmllintVerdicts(entry, copies, catalog);
      const differences = copies.flatMap((copy, at) => {
        const { error } = anyDocument.safeDecode(copy, { unknown: "error" });
        if (verdicts[at] === true) return error ? error.message : [];
        return error || UNENFORCED.test(verdicts[at]) ? [] : verdicts[at];
      });
      expect(differences).toEqual([]);
      expect(verdicts).toContain(true);
      expect(verdicts.filter((verdict) => verdict !== true).length).toBeGreaterThan(COPIES / 4);
    });

    test("the shortcut changes nothing in them, or in respelt and spoilt copies", async () => {
      for (const source of sources)
        shares.push(await compareOnCopies(anyDocument, asText(source), COPIES / 10));
    });

    test("the schema that toXsd gives for a root takes what that writes", () => {
      const read = sources.map((source) => anyDocument.decode(source));
      const { variants } = describeCodec(anyDocument);
      for (const { kind, codec } of variants) {
        const written = read.flatMap((found) => (found.kind === kind ? codec.encode(found.value) : []));
        if (written.length > 0) expect(verdictsBy(toXsd(codec), written)).toEqual(written.map(() => true));
      }
    });

    test("its module is the same on every run, with no any and no cast", async () => {
      expect((await generate([entry], { catalog })).code).toBe(code);
      const bare = code.replace(/\/\*\*.*?\*\/|"(?:\\.|[^"\\])*"|^\/\/.*?$|^import .*?$/gms, "");
      expect(bare.match(/.*(\bas \w|[:<|] ?any\b[^:?(]|@ts-).*/g)).toBeNull();
    });
  });

  test("the shortcut has read most of their documents", () => {
    expect(shares.filter((share) => share > 0.5).length).toBeGreaterThan(shares.length / 2);
  });

  test("their modules compile", () => {
    expect(compile(Object.fromEntries(sets.map(({ name, code }) => [`${name}.ts`, code])))).toBe("");
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { infer } from "@ambixml/codegen";
import * as x from "@ambixml/core";
import { expect, test } from "vitest";
import { corpusPath } from "../../../test/needs.js";
import { compareOnCopies } from "../../core/test/support/shortcut.js";
import { asText, losses } from "./support/documents.js";
import { compile, hasSchemas, run, withSchemas } from "./support/modules.js";
import { documentsIn, schemaSets } from "./support/sets.js";

const COPIES = Number(process.env.PROPERTY_RUNS ?? 400) / 200;
const foldersOfCorpus = () =>
  readdirSync(corpusPath(), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? corpusPath(entry.name) : [],
  );
const folders = hasSchemas
  ? [...new Set([...foldersOfCorpus(), ...schemaSets().map(({ folder }) => folder)])]
  : [];

withSchemas("real samples", () => {
  const modules = {};

  test.each(folders.map((folder) => [basename(folder), folder]))("%s", async (name, folder) => {
    // One folder is a parser's test, in which many files are not well-formed.
    const isSample = (file) => !name.startsWith("w3c") || x.raw().safeDecode(readFileSync(file)).success;
    const files = documentsIn(folder).filter(isSample);
    const { code } = await infer(files);
    const { anyDocument } = run(code);
    modules[`${name}.ts`] = code;
    for (const file of files) {
      const source = readFileSync(file);
      const written = anyDocument.encode(anyDocument.decode(source, { unknown: "error" }));
      expect(losses(source, written, { exactly: true }), file).toEqual([]);
      await compareOnCopies(anyDocument, asText(source), COPIES);
    }
  });

  test("their modules compile", () => {
    expect(Object.keys(modules)).toHaveLength(folders.length);
    expect(compile(modules)).toBe("");
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath } from "../../../../test/needs.js";
import { schemaPath } from "./modules.js";

export const documentsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isFile() ? join(folder, entry.name) : [],
  );

/** The real schemas, each with the documents that are valid for it. */
export function schemaSets() {
  const rows = readFileSync(schemaPath("sets/SETS.tsv"), "utf8").trim().split("\n").slice(1);
  const sets = rows.map((row) => {
    const [name, entry, catalog] = row.split("\t");
    const folder = schemaPath("sets", name);
    return {
      name,
      folder,
      entry: join(folder, entry),
      catalog: catalog === "-" ? undefined : join(folder, catalog),
    };
  });
  const banking = ["iso20022-pain001", "iso20022-camt053"].map((name) => {
    const folder = corpusPath(name);
    return { name, folder, entry: documentsIn(join(folder, "xsd"))[0], catalog: undefined };
  });
  return [...sets, ...banking].map((set) => ({ ...set, documents: documentsIn(set.folder) }));
}

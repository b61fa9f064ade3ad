import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** For each document, the errors that xmllint finds in its form. It is told to open nothing else. */
export function xmllintErrors(documents) {
  const folder = mkdtempSync(join(tmpdir(), "ambixml-"));
  const errors = documents.map(() => []);
  for (let from = 0; from < documents.length; from += 2000) {
    const names = documents.slice(from, from + 2000).map((text, at) => {
      writeFileSync(join(folder, `${from + at}.xml`), `${text}`);
      return [`${from + at}.xml`, "end"];
    });
    // An error inside an entity does not name its file, so a file that is not there marks the end of each.
    const { stderr } = spawnSync("xmllint", ["--noout", "--nonet", ...names.flat()], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    stderr.split(/^.*failed to load .*"end".*$/m).forEach((report, at) => {
      errors[from + at]?.push(...(report.match(/(parser|namespace) error : .*/g) ?? []));
    });
  }
  rmSync(folder, { recursive: true });
  return errors;
}

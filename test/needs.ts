import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

// What some tests need beyond Node and npm. Each is a tag, so `npm run test:external` can pick those tests.

/** A folder of public files from real producers, with `schemas` beside it. They are not part of this project. */
export const corpusPath = (...names) => resolve(process.env.XML_CORPUS ?? "", ...names);

const runs = (program, ...args) => spawnSync(program, args).status === 0;

/** The first `python3` on the PATH that has this module. */
export const pythonWith = (module) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "python3"))
    .find((python) => runs(python, "-c", `import importlib.util as u; assert u.find_spec('${module}')`));

export const NEEDS = {
  corpus: {
    isThere: () => !!process.env.XML_CORPUS && existsSync(corpusPath("../schemas")),
    lack: "real documents and schemas (XML_CORPUS names no folder with schemas beside it)",
  },
  xmllint: {
    isThere: () => runs("xmllint", "--version"),
    lack: "xmllint and xmlcatalog (libxml2-utils is not installed)",
  },
  zeep: { isThere: () => !!pythonWith("zeep"), lack: "zeep (python3-zeep is not installed)" },
};

/** The options of a test or a suite that is skipped unless all of these are there. */
export const needs = (...tags) => ({ tags, skip: !tags.every((tag) => NEEDS[tag].isThere()) });

/** Says at the end which tests were skipped, and why. With `NO_SKIPS` set, that is a failure. */
export class SkipReporter {
  onTestRunEnd(modules) {
    const tasks = modules.flatMap(({ children }) => [...children.allSuites(), ...children.allTests()]);
    const tags = new Set(tasks.flatMap(({ options }) => options.tags ?? []));
    const lacks = Object.entries(NEEDS).flatMap(([tag, { isThere, lack }]) =>
      tags.has(tag) && !isThere() ? lack : [],
    );
    if (lacks.length === 0) return;
    console.log(
      `${process.env.NO_SKIPS ? "FAILED to run" : "Skipped"} the tests that need: ${lacks.join("; ")}.`,
    );
    if (process.env.NO_SKIPS) process.exitCode = 1;
  }
}

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XmlDocument, XmlLibError, XsdValidator } from "libxml2-wasm";
import { xmlRegisterFsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";
import { expect } from "vitest";
import { folderWith } from "./modules.js";

// The independent judge: libxml2, from npm. Only schemas with a catalog need the program xmllint.

xmlRegisterFsInputProviders();

function using(resource, action) {
  try {
    return action(resource);
  } finally {
    resource.dispose();
  }
}

const parsed = (document, options?) => XmlDocument.fromBuffer(Buffer.from(document), options);

/** For each document, `true` if libxml2 finds it valid against the schema file `entry`, and else its reason. */
export function verdictsOf(entry, documents) {
  const verdictOf = (validator, document) => {
    try {
      using(parsed(document), (tree) => validator.validate(tree));
      return true;
    } catch (error) {
      if (error instanceof XmlLibError) return error.message;
      throw error;
    }
  };
  return using(parsed(readFileSync(entry), { url: entry }), (schema) =>
    using(XsdValidator.fromDoc(schema), (validator) =>
      documents.map((document) => verdictOf(validator, document)),
    ),
  );
}

/** The same for a schema's files by name, the entry first. */
export const verdictsBy = (files, documents) =>
  verdictsOf(join(folderWith(files), Object.keys(files)[0]), documents);

/** The verdicts of xmllint, which is told to open nothing remote. */
export function xmllintVerdicts(entry, documents, catalog = "") {
  const files = Object.fromEntries(documents.map((text, at) => [`${at}.xml`, text]));
  const { stderr } = spawnSync("xmllint", ["--noout", "--nonet", "--schema", entry, ...Object.keys(files)], {
    cwd: folderWith(files),
    env: { ...process.env, XML_CATALOG_FILES: catalog },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  expect(stderr).not.toContain("failed to compile");
  const lines = stderr.split("\n");
  return Object.keys(files).map(
    (name) => lines.includes(`${name} validates`) || lines.find((line) => line.startsWith(`${name}:`)),
  );
}

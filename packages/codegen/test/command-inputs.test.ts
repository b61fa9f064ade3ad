import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, run, schema } from "./support/modules.js";

const BIN = join(import.meta.dirname, "../bin/ambixml.js");
const ambixml = (files, args, input?) =>
  spawnSync(process.execPath, [BIN, ...args], { cwd: folderWith(files), input, encoding: "utf8" });
const rootsOf = ({ stdout }) =>
  Object.keys(run(stdout))
    .filter((name) => name !== "anyDocument")
    .sort();
const xsd = (name) => schema(`<xs:element name="${name}" type="xs:int"/>`);

test("--version", () => {
  const { version } = JSON.parse(readFileSync(join(import.meta.dirname, "../package.json"), "utf8"));
  expect(ambixml({}, ["--version"]).stdout).toBe(`${version}\n`);
});

test("- is standard input, whose includes are found from the working folder", () => {
  expect(rootsOf(ambixml({}, ["infer", "-"], "<a>1</a>"))).toEqual(["a"]);
  expect(
    rootsOf(
      ambixml({ "b.xsd": xsd("b") }, ["generate", "-"], schema('<xs:include schemaLocation="b.xsd"/>')),
    ),
  ).toEqual(["b"]);
  expect(ambixml({}, ["infer", "-"], "<a>").stderr).toMatch("error: standard input:1:");
});

test("folders and globs", () => {
  const files = {
    "in/a.xml": "<a/>",
    "in/more/b.rss": '<?xml version="1.0"?><b/>',
    "in/c.xsd": xsd("c"),
    "in/README.md": "<p>No.</p>",
    "in/notes.txt": "No.",
    "in/d.gpx": Buffer.from("\uFEFF<d/>", "utf16le"),
    "in/e.kml": "\n<e/>",
  };
  expect(rootsOf(ambixml(files, ["infer", "in"]))).toEqual(["a", "b", "d", "e"]);
  expect(rootsOf(ambixml(files, ["infer", "in/**/*.rss"]))).toEqual(["b"]);
  expect(rootsOf(ambixml(files, ["generate", "in"]))).toEqual(["c"]);
  expect(ambixml(files, ["infer", "*.gpx"]).stderr).toBe("error: *.gpx: No file matches this.\n");
});

test.each([
  ["<a>R&D</a>", ["--tolerate", "bare-ampersand"], "--tolerate bare-ampersand"],
  [Buffer.from("<a>é</a>", "latin1"), ["--encoding", "latin1"], "name it with --encoding"],
])("the flag that a message advises helps: %s", (content, flag, advice) => {
  expect(ambixml({ "a.xml": content }, ["infer", "a.xml"]).stderr).toMatch(advice);
  expect(rootsOf(ambixml({ "a.xml": content }, ["infer", "a.xml", ...flag]))).toEqual(["a"]);
});

test("it says what was probably meant", () => {
  const files = { "a.xsd": xsd("a") };
  expect(ambixml(files, ["generate", "a.xsd", "-o", "a.js"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Did you mean -o a.ts?"),
  });
  expect(ambixml(files, ["infer", "a.xsd"]).stderr).toMatch("run: ambixml generate");
  expect(ambixml(files, ["infer", "a.xsd", "--tolerate", "all"]).stderr).toMatch(
    /^error: --tolerate: Expected "bare-ampersand"/,
  );
});

test("warnings of one kind are summed up", () => {
  const unique = (at) =>
    `<xs:unique name="u${at}"><xs:selector xpath="."/><xs:field xpath="."/></xs:unique>\n`;
  const files = {
    "a.xsd": schema(
      `<xs:element name="a" type="xs:int">${Array.from({ length: 50 }, (_, at) => unique(at)).join("")}</xs:element>`,
    ),
  };
  const lines = (...flags) =>
    ambixml(files, ["generate", "a.xsd", ...flags])
      .stderr.trimEnd()
      .split("\n");
  expect(lines().slice(3)).toEqual(["warning: … and 47 more of this kind. To see all, add --verbose."]);
  expect(lines("--verbose")).toHaveLength(50);
});

test("infer gives the plain keys to the samples' default namespace", () => {
  const feed =
    '<item xmlns:itunes="urn:i"><title>T</title><itunes:title>I</itunes:title><itunes:author>A</itunes:author></item>';
  const result = ambixml({ "a.xml": feed }, ["infer", "a.xml"]);
  expect(run(result.stdout).item.decode(feed)).toEqual({ title: "T", itunesTitle: "I", author: "A" });
  expect(result.stdout).not.toContain(".in(");
});

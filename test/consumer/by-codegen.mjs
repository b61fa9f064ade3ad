import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { toXsd } from "@ambixml/codegen";
import * as x from "@ambixml/core";

const files = toXsd(x.element("note", x.seq({ id: x.attr(x.int()), to: x.array(x.text()) })));
writeFileSync("note.xsd", files["note.xsd"]);
execFileSync("npx", ["--no", "ambixml", "generate", "note.xsd", "-o", "note.mts"]);
assert.match(readFileSync("note.mts", "utf8"), /export const note = x\.element\("note"/);
execFileSync("node_modules/.bin/ambixml", ["generate", "shop.wsdl", "-o", "shop.mts"]);
console.log("ok");

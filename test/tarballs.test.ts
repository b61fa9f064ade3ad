import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, test } from "vitest";
import { checkout, run, scratch, testInstalling } from "./installing.js";

const tarballOf = (name) =>
  join(
    scratch,
    readdirSync(scratch).find((file) => file.startsWith(`ambixml-${name}`)),
  );
const PACKAGES = ["core", "zod-bridge", "soap", "codegen"];

beforeAll(() =>
  run(
    checkout,
    "npm",
    "pack",
    ...PACKAGES.map((name) => `./packages/${name}`),
    "--pack-destination",
    scratch,
  ),
);
test.each(PACKAGES)("the tarball of %s passes publint and attw", (name) => {
  run(checkout, "npx", "publint", "--strict", tarballOf(name));
  run(checkout, "npx", "attw", tarballOf(name));
});

testInstalling("npm pack", "@ambixml");

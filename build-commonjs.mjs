// Writes each package again as CommonJS, in dist/cjs, for tools that cannot load an ES module, such as Jest.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";

const core = join(import.meta.dirname, "packages/core");
const bytes = dirname(createRequire(join(core, "package.json")).resolve("@exodus/bytes/multi-byte.js"));
const NOTICE = `/*! This file includes @exodus/bytes.\n\n${readFileSync(join(bytes, "LICENSE"), "utf8")}*/\n`;

function build(name, entries, options) {
  const dist = join(import.meta.dirname, "packages", name, "dist");
  const outdir = join(dist, "cjs");
  rmSync(outdir, { recursive: true, force: true });
  const files = readdirSync(dist, { recursive: true });
  const write = (file, text) => {
    mkdirSync(dirname(join(outdir, file)), { recursive: true });
    writeFileSync(join(outdir, file), text);
  };
  const { outputFiles } = buildSync({
    entryPoints: files.filter((file) => entries.test(file)).map((file) => join(dist, file)),
    outdir,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "es2022",
    tsconfigRaw: {},
    write: false,
    logLevel: "warning",
    ...options,
  });
  for (const { path, text } of outputFiles) {
    // As in the core's own build, constants must not become variables.
    const code = text.replace(
      /^var (?=[A-Z][A-Z\d_]+ = )/gm,
      text.includes("@exodus/bytes") ? "var " : "const ",
    );
    write(path.slice(outdir.length), text.includes("@exodus/bytes") ? NOTICE + code : code);
  }
  // Under this package.json, the same declarations describe CommonJS.
  write("package.json", '{ "type": "commonjs" }\n');
  for (const file of files.filter((own) => own.endsWith(".d.ts")))
    write(file, readFileSync(join(dist, file), "utf8").replace(/\/\/# sourceMappingURL=.*/, ""));
}

// The core's files stay apart, so that its entries share one copy of it. @exodus/bytes has no CommonJS, and is built in.
const CORE_FILES = /^(index|x|extend|internal|charsets|chunk-\w+)\.js$/;
const own = readdirSync(join(core, "dist")).filter((file) => CORE_FILES.test(file));
build("core", CORE_FILES, { external: ["saxes", ...own.map((file) => `./${file}`)] });
for (const name of ["soap", "zod-bridge", "codegen"])
  build(name, /^index\.js$/, { packages: "external", define: { "import.meta.url": "__filename" } });

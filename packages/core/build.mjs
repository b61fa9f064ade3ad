// Joins the core's modules into a few files, since Node takes longer to load many small ones than to run them.
// tsc writes the declarations.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const outdir = join(folder, "dist");
const options = {
  absWorkingDir: folder,
  outdir,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  sourcemap: true,
  sourcesContent: false,
  logLevel: "warning",
};

// The names of shared files hold a hash, so those of an earlier build would pile up.
for (const file of readdirSync(outdir)) if (file.startsWith("chunk-")) rmSync(join(outdir, file));

buildSync({
  ...options,
  entryPoints: ["src/x.ts", "src/extend.ts", "src/internal.ts", "src/charsets.ts"],
  bundle: true,
  splitting: true,
  packages: "external",
});
// Bundling makes each `const` a `var`, which V8 loads anew at every use. That costs the shortcut a fifth of its speed.
for (const file of readdirSync(outdir).filter((name) => name.endsWith(".js"))) {
  const path = join(outdir, file);
  writeFileSync(path, readFileSync(path, "utf8").replace(/^var (?=[A-Z][A-Z\d_]+ = )/gm, "const "));
}
// Bundling would turn `export * as x` into an object of every builder, which no later bundler could leave out.
buildSync({ ...options, entryPoints: ["src/index.ts"] });

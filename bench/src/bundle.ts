import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { build } from "rolldown";

const EXAMPLE = `
const bodyCodecs = [
  x.element("transfer", x.seq({ to: x.text(), amount: x.decimal() })),
  x.element("balance", x.seq({ account: x.attr() })),
];
const Message = x.element("root", x.seq({ header: x.text(), body: x.any(bodyCodecs) }));
console.log(Message.encode(Message.decode('<root><header>h</header><balance account="007"/></root>')));`;

const PROGRAMS = {
  "the README's message example, saxes included": `import * as x from "@ambixml/core";${EXAMPLE}`,
  "the same with `import { x }`": `import { x } from "@ambixml/core";${EXAMPLE}`,
  "saxes alone": 'export { SaxesParser } from "saxes";',
  "fast-xml-parser's parser and builder": 'export { XMLParser, XMLBuilder } from "fast-xml-parser";',
};

const kilobytes = (code: string | Uint8Array): string =>
  (gzipSync(code, { level: 9 }).length / 1000).toFixed(1);

/** Kilobytes of each program, bundled for browsers by esbuild and by Rolldown, minified and gzipped. */
export async function bundleSizes(): Promise<string[][]> {
  const input = fileURLToPath(new URL("../.generated/entry.js", import.meta.url));
  mkdirSync(dirname(input), { recursive: true });
  const rows: string[][] = [];
  for (const [name, contents] of Object.entries(PROGRAMS)) {
    writeFileSync(input, contents);
    const { outputFiles } = buildSync({
      entryPoints: [input],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    const { output } = await build({
      input,
      platform: "browser",
      output: { minify: true, comments: false },
      write: false,
    });
    rows.push([name, kilobytes(outputFiles[0].contents), kilobytes(output[0].code)]);
  }
  return rows;
}

import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const AMBIXML = `import { x } from "@ambixml/core";
const bodyCodecs = [
  x.element("transfer", x.seq({ to: x.text(), amount: x.decimal() })),
  x.element("balance", x.seq({ account: x.attr() })),
];
const Message = x.element("root", x.seq({ header: x.text(), body: x.any(bodyCodecs) }));
console.log(Message.encode(Message.decode('<root><header>h</header><balance account="007"/></root>')));`;

const PROGRAMS = {
  "the README's example, saxes included": AMBIXML,
  "saxes alone": 'export { SaxesParser } from "saxes";',
  "fast-xml-parser's parser and builder": 'export { XMLParser, XMLBuilder } from "fast-xml-parser";',
  "the same with a zod schema":
    'export { XMLParser, XMLBuilder } from "fast-xml-parser"; import * as z from "zod"; export default z.object({ a: z.string() });',
};

/** Kilobytes of each program, bundled for browsers, minified and gzipped. */
export function bundleSizes(): [string, string][] {
  const resolveDir = fileURLToPath(new URL("..", import.meta.url));
  return Object.entries(PROGRAMS).map(([name, contents]) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return [name, (gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toFixed(1)];
  });
}

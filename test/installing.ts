import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

export const checkout = join(import.meta.dirname, "..");
export const scratch = mkdtempSync(join(tmpdir(), "ambixml-install-"));
/** npm packages whose binaries run the job too: `RUNTIMES="bun deno node"`. */
const runtimes = process.env.RUNTIMES?.split(" ") ?? [];

const TOOLS = ["jest@30", "ts-jest@29", "@types/jest@30", "@types/node@20", "webpack@5", "webpack-cli@6"];

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

afterAll(() => rmSync(scratch, { recursive: true }));

/** The README's block or inline code that starts with `first`, for this checkout. */
function readmeCommands(first) {
  const blocks = readFileSync(join(checkout, "README.md"), "utf8").split(/^```(?:sh)?\n|`/m);
  return blocks.find((block) => block.startsWith(first)).replaceAll("/path/to/ambixml", checkout);
}

/** Tests what the README's commands that start with `commands` install. `home` is what the other packages are under. */
export function testInstalling(commands, home) {
  const folder = join(scratch, "project");

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), "{}");
    const consumer = join(import.meta.dirname, "consumer");
    for (const from of [consumer, join(import.meta.dirname, "toolchains")])
      for (const file of readdirSync(from)) {
        const text = readFileSync(join(from, file), "utf8");
        writeFileSync(join(folder, file), text.replace(/@ambixml(?=\/(zod-bridge|soap|codegen))/g, home));
      }
    copyFileSync(join(checkout, "docs/examples/shop/shop.wsdl"), join(folder, "shop.wsdl"));
    run(folder, "sh", "-ec", readmeCommands(commands));
    run(folder, "npm", "install", "zod@4", "typescript@5.9", "ts7@npm:typescript@7", ...TOOLS, ...runtimes);
  });

  test.each(["by-import.mjs", "by-require.cjs"])("%s does the main job", (script) => {
    expect(run(folder, process.execPath, script)).toBe("ok\n");
    for (const runtime of runtimes) {
      const binary = join(folder, "node_modules/.bin", runtime);
      console.log(run(folder, binary, "--version").split("\n")[0]);
      expect(
        run(folder, binary, ...(runtime === "deno" ? ["run", "--allow-read", "--allow-env"] : []), script),
      ).toBe("ok\n");
    }
  });

  test("the command generates a module", () => {
    expect(run(folder, process.execPath, "by-codegen.mjs")).toBe("ok\n");
  });

  test.each(["typescript", "ts7"])(
    "%s compiles a consumer with declarations, and checks ours",
    (compiler) => {
      // Both installs have the same declarations, which the slow compiler need check only once.
      const skipsLibraries = compiler === "typescript" && home !== "@ambixml";
      const flags =
        `--strict --declaration --skipLibCheck ${skipsLibraries} --skipDefaultLibCheck --module nodenext --target es2022 --outDir`.split(
          " ",
        );
      run(
        folder,
        process.execPath,
        `node_modules/${compiler}/bin/tsc`,
        ...flags,
        `${compiler}-out`,
        "codecs.mts",
        "derived.mts",
        "note.mts",
        "shop.mts",
        "calls.mts",
      );
      expect(readFileSync(join(folder, `${compiler}-out`, "codecs.d.mts"), "utf8")).not.toMatch(/\bany\b/);
      expect(run(folder, process.execPath, join(`${compiler}-out`, "calls.mjs"))).toBe("[ 3 ]\n");
    },
  );

  test("a program that imports and requires the core gets one copy", () => {
    expect(run(folder, process.execPath, "both.mjs")).toBe("true\n");
  });

  // What NestJS 10 and 11 set up. With "commonjs", the compiler resolves modules in the old way, without "exports".
  test.each(["commonjs", "nodenext"])("Jest runs with ts-jest and the module setting %s", (module) => {
    const compilerOptions = {
      module,
      target: "ES2021",
      declaration: true,
      skipLibCheck: true,
      isolatedModules: module === "nodenext",
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["entries.ts"] }));
    const config = {
      testRegex: "entries\\.spec\\.ts$",
      transform: { "^.+\\.(t|j)s$": "ts-jest" },
      testEnvironment: "node",
    };
    try {
      run(
        folder,
        process.execPath,
        "node_modules/jest/bin/jest.js",
        "--no-cache",
        "--config",
        JSON.stringify(config),
      );
    } finally {
      rmSync(join(folder, "tsconfig.json"));
    }
  });

  test("webpack makes a production build", () => {
    run(
      folder,
      "npx",
      "webpack",
      "--mode",
      "production",
      "--entry",
      "./bundled.js",
      "--output-path",
      "bundle",
    );
    expect(run(folder, process.execPath, "bundle/main.js")).toBe("支付\n");
  });

  test("each package has its README and licence, and its source maps resolve", () => {
    const scope = join(folder, "node_modules/@ambixml");
    for (const name of readdirSync(scope))
      expect(readdirSync(join(scope, name))).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
    const maps = readdirSync(scope, { recursive: true }).filter(
      (file) => file.endsWith(".map") && !file.includes("node_modules"),
    );
    expect(maps.length).toBeGreaterThan(100);
    for (const map of maps) {
      const [source] = JSON.parse(readFileSync(join(scope, map), "utf8")).sources;
      expect(existsSync(join(scope, dirname(map), source)), map).toBe(true);
    }
  });
}

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type * as x from "@ambixml/core";
import { decodeSettings } from "@ambixml/core/internal";
import { inputsOf } from "./command/inputs.js";
import { checkFile, replaceFile } from "./command/output.js";
import { withProgress } from "./command/progress.js";
import { summarized } from "./command/summary.js";
import { generate } from "./generate.js";
import { infer } from "./infer/infer.js";
import { type ReadOptions, urlOf } from "./load/read.js";
import { CodegenError } from "./problems.js";

const USAGE = `Usage:
  ambixml generate SCHEMA... [options]   Writes codecs for XML Schema files or a WSDL
  ambixml infer SAMPLE... [options]      Writes a codec for you to edit, from sample documents

An input is a file, a folder, a glob in quotes, a URL, or - for standard input.

Options:
  -o, --output FILE    The TypeScript module to write. The default is standard output
  --check              Writes nothing, and exits 1 if FILE is out of date
  --encoding NAME      The encoding of the inputs, if they declare none or a wrong one
  --tolerate NAME      Accepts bare-ampersand, control-characters or undeclared-prefix. Can be repeated
  --verbose            Prints every warning
  -v, --version        Prints the version
  -h, --help           Prints this text

Options of generate:
  --root NAME          Only this root or operation, and what it uses. Can be repeated
  --catalog FILE       An OASIS XML catalog, for imports that are URLs
  --integers bigint    xs:integer and the other unbounded integers as bigint, not as number
`;

const OPTIONS = {
  output: { type: "string", short: "o" },
  check: { type: "boolean" },
  root: { type: "string", multiple: true },
  catalog: { type: "string", multiple: true },
  integers: { type: "string" },
  encoding: { type: "string" },
  tolerate: { type: "string", multiple: true },
  verbose: { type: "boolean" },
  version: { type: "boolean", short: "v" },
  help: { type: "boolean", short: "h" },
} as const;

function misuse(message: string): never {
  throw new CodegenError(`${message} For the options, run: ambixml --help`);
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return misuse(`${(error as Error).message.replace(/\.?( To specify.*)?$/s, "")}.`);
  }
}

function readingOf(encoding: string | undefined, names: string[] | undefined): ReadOptions {
  const tolerate = names?.flatMap((list) => list.split(",")) as x.Tolerance[] | undefined;
  const options = { ...(encoding && { encoding }), ...(tolerate && { tolerate }) };
  try {
    decodeSettings(options);
  } catch (error) {
    misuse(`--${(error as Error).message.replace("an array with ", "")}`);
  }
  return options;
}

/** The core's messages name its options. Here those are flags. */
function withFlags(message: string): string {
  return message
    .replace(/the option tolerate: \["(.*?)"\]/g, "--tolerate $1")
    .replaceAll("the option encoding", "--encoding");
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parse(args);
  const { output, check, root, catalog, integers, help, version, verbose } = values;
  const [command, ...inputs] = positionals;
  if (help) return void process.stdout.write(USAGE);
  if (version) {
    const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
    return void process.stdout.write(`${manifest.version}\n`);
  }
  if (command !== "generate" && command !== "infer")
    misuse(command ? `There is no command ${command}.` : "Name a command: generate or infer.");
  if (inputs.length === 0) misuse(`${command} needs at least one file.`);
  if (command === "infer" && (root ?? catalog ?? integers))
    misuse("--root, --catalog and --integers are options of generate.");
  if (integers !== undefined && integers !== "bigint" && integers !== "number")
    misuse(`--integers takes bigint or number, not ${integers}.`);
  if (check && (!output || output === "-")) misuse("--check needs the file to compare with: -o FILE.");
  if (output && /\.[cm]?js$/i.test(output))
    process.stderr.write(
      `warning: The module is TypeScript, so ${output} will not run. Did you mean -o ${output.replace(/js$/i, "ts")}?\n`,
    );
  const reading = readingOf(values.encoding, values.tolerate);
  const urls = await inputsOf(inputs, command);
  if (output && (/\.(xsd|xml|wsdl)$/i.test(output) || urls.some(({ href }) => href === urlOf(output).href)))
    misuse(`-o names the TypeScript module to write, and ${output} looks like an input.`);
  const { code, warnings } = await withProgress(command, () =>
    command === "infer" ? infer(urls, reading) : generate(urls, { root, catalog, integers, ...reading }),
  );
  for (const warning of verbose ? warnings : summarized(warnings))
    process.stderr.write(`warning: ${warning}\n`);
  if (output && output !== "-") await (check ? checkFile : replaceFile)(output, code);
  else process.stdout.on("error", ignoreClosedPipe).write(code);
}

function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}

/** Runs the command `ambixml`, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    await run(args);
    return 0;
  } catch (error) {
    if (!(error instanceof CodegenError)) throw error;
    process.stderr.write(`error: ${withFlags(error.message)}\n`);
    return 1;
  }
}

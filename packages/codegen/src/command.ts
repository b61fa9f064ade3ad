import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { generate } from "./generate.js";
import { infer } from "./infer/infer.js";
import { urlOf } from "./load/read.js";
import { CodegenError, fail } from "./problems.js";

const USAGE = `Usage:
  ambixml generate SCHEMA... [options]   Codecs from XML Schema files or a WSDL, or from a URL
  ambixml infer SAMPLE... [-o FILE]      A codec to edit, from sample documents

Options:
  -o, --output FILE    The TypeScript module to write. Without it, standard output
  --check              Writes nothing, and exits 1 if FILE is out of date

Options of generate:
  --root NAME          Only this root or operation, and what it reaches. Can be repeated
  --catalog FILE       An OASIS XML catalog, for imports that are URLs
  --integers bigint    xs:integer and its unbounded kin as bigint, not as number
`;

const OPTIONS = {
  output: { type: "string", short: "o" },
  check: { type: "boolean" },
  root: { type: "string", multiple: true },
  catalog: { type: "string", multiple: true },
  integers: { type: "string" },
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

/** The old file stays whole until the new one is. */
async function replaceFile(given: string, text: string): Promise<void> {
  const file = await realpath(given).catch(() => given);
  const draft = `${file}.${process.pid}.tmp`;
  try {
    // Such as /dev/stdout, which must not be replaced.
    if ((await stat(file).catch(() => undefined))?.isFile() === false) return await writeFile(file, text);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    fail({ file: given }, `Cannot write it: ${(error as Error).message}`);
  }
}

async function checkFile(file: string, text: string): Promise<void> {
  const old = await readFile(file, "utf8").catch(() => undefined);
  // A checkout on Windows may have changed its line ends.
  if (old?.replaceAll("\r\n", "\n") !== text)
    fail({ file }, `It is ${old === undefined ? "not there" : "out of date"}. Run this without --check.`);
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parse(args);
  const { output, check, root, catalog, integers, help } = values;
  const [command, ...inputs] = positionals;
  if (help) return void process.stdout.write(USAGE);
  if (command !== "generate" && command !== "infer")
    misuse(command ? `There is no command ${command}.` : "Name a command: generate or infer.");
  if (inputs.length === 0) misuse(`${command} needs at least one file.`);
  if (command === "infer" && (root ?? catalog ?? integers))
    misuse("--root, --catalog and --integers are options of generate.");
  if (integers !== undefined && integers !== "bigint" && integers !== "number")
    misuse(`--integers takes bigint or number, not ${integers}.`);
  if (check && !output) misuse("--check needs the file to compare with: -o FILE.");
  if (
    output &&
    (/\.(xsd|xml|wsdl)$/i.test(output) || inputs.some((input) => resolve(input) === resolve(output)))
  )
    misuse(`-o names the TypeScript module to write, and ${output} looks like an input.`);
  const { code, warnings } = await (command === "infer"
    ? infer(inputs.map(urlOf))
    : generate(inputs, { root, catalog, integers }));
  for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`);
  if (output) await (check ? checkFile : replaceFile)(output, code);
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
    process.stderr.write(`error: ${error.message}\n`);
    return 1;
  }
}

import { open, stat } from "node:fs/promises";
import { join } from "node:path";
import { glob, isDynamicPattern } from "tinyglobby";
import { STANDARD_INPUT, urlOf } from "../load/read.js";
import { fail } from "../problems.js";

export type Command = "generate" | "infer";

const SCHEMA = /\.(xsd|wsdl)$/i;

/** Feeds, tracks and the like have other endings, but begin with a tag. */
async function isSample(path: string): Promise<boolean> {
  if (SCHEMA.test(path) || /\.xml$/i.test(path)) return !SCHEMA.test(path);
  if (/\.(html?|md)$/i.test(path)) return false;
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(256)).finally(() => file.close());
  // Before the tag there may be a byte-order mark, whitespace, and the zero bytes of UTF-16.
  return /^[\xEF\xBB\xBF\xFE\xFF\s]*<[?!\w]/.test(buffer.toString("latin1").replaceAll("\0", ""));
}

/** The files for a command in a folder and below it. WSDLs name their own schemas. */
async function filesIn(folder: string, command: Command): Promise<string[]> {
  const names = await glob("**", { cwd: folder, ignore: "**/node_modules/**" });
  const paths = names.sort().map((name) => join(folder, name));
  const wsdls = paths.filter((path) => /\.wsdl$/i.test(path));
  if (command === "generate") return wsdls.length > 0 ? wsdls : paths.filter((path) => SCHEMA.test(path));
  const samples: string[] = [];
  for (const path of paths) if (await isSample(path)) samples.push(path);
  return samples;
}

async function expand(argument: string, command: Command): Promise<URL[]> {
  if (argument === "-") return [STANDARD_INPUT];
  const found = await stat(argument).catch(() => undefined);
  if (found?.isDirectory()) {
    const files = await filesIn(argument, command);
    const wanted = command === "infer" ? "XML file" : ".xsd or .wsdl file";
    return files.length > 0 ? files.map(urlOf) : fail({ file: argument }, `This folder has no ${wanted}.`);
  }
  const pattern = process.platform === "win32" ? argument.replaceAll("\\", "/") : argument;
  if (found || /^(https?|file):\/\//i.test(argument) || !isDynamicPattern(pattern)) return [urlOf(argument)];
  const matches = await glob(pattern, { expandDirectories: false });
  return matches.length > 0 ? matches.sort().map(urlOf) : fail({ file: argument }, "No file matches this.");
}

/** What the arguments name: files, URLs, folders, globs, and `-` for standard input. Windows' shells expand no glob. */
export async function inputsOf(args: readonly string[], command: Command): Promise<URL[]> {
  if (args.indexOf("-") !== args.lastIndexOf("-"))
    fail({ file: "-" }, "Standard input can be named only once.");
  const urls: URL[][] = [];
  for (const argument of args) urls.push(await expand(argument, command));
  return urls.flat();
}

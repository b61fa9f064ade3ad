import { createReadStream } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as x from "@ambixml/core";
import { readEvents } from "@ambixml/core/extend";
import { takeCredentials, withoutPassword } from "@ambixml/core/internal";
import { CodegenError, fail, type Place } from "../problems.js";

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "It is a folder.",
  EACCES: "It may not be read.",
};
const MAX_REDIRECTS = 10;
const TIMEOUT_MS = 60_000;

/** How files that are not quite right are read. */
export type ReadOptions = Pick<x.DecodeOptions, "encoding" | "tolerate">;

/** Stands for standard input, as a file in the working folder. */
export const STANDARD_INPUT: URL = new URL("?standard-input", pathToFileURL("stdin"));

/** How many bytes of files have been read. The thread that shows progress shares it. */
export const bytesRead: Float64Array = new Float64Array(new SharedArrayBuffer(8));

async function* counted(url: URL): AsyncGenerator<Uint8Array> {
  for await (const chunk of url === STANDARD_INPUT ? process.stdin : createReadStream(url)) {
    bytesRead[0] += chunk.length;
    yield chunk;
  }
}

/** Why a file or a URL could not be had, for its caller to say where it was asked for. */
class Unreadable extends Error {}

export function isRemote({ protocol }: URL): boolean {
  return protocol === "http:" || protocol === "https:";
}

/** The place that an argument names. */
export function urlOf(argument: string | URL): URL {
  if (typeof argument !== "string") return argument;
  return /^(https?|file):\/\//i.test(argument) && URL.canParse(argument)
    ? new URL(argument)
    : pathToFileURL(argument);
}

/** As a message shows it. */
export function labelOf(url: URL): string {
  if (url === STANDARD_INPUT) return "standard input";
  if (url.protocol !== "file:" || url.host) return withoutPassword(url.href);
  const near = relative(process.cwd(), fileURLToPath(url));
  return near.startsWith("..") || near === "" ? fileURLToPath(url) : near;
}

async function download(first: URL): Promise<Response> {
  const [bare, headers] = takeCredentials(first.href);
  let url = new URL(bare);
  for (let redirects = 0; redirects < MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, {
      headers,
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error) => {
      throw new Unreadable(`The download failed: ${error.cause?.message || error.message}.`);
    });
    if (response.ok) return response;
    await response.body?.cancel();
    const location = response.headers.get("location");
    if (!location || !URL.canParse(location, url.href))
      throw new Unreadable(`The server answered with status ${response.status}.`);
    url = new URL(takeCredentials(new URL(location, url).href)[0]);
    if (url.origin !== first.origin)
      throw new Unreadable(`It redirects to another origin. If you trust that, name it yourself: ${url}`);
  }
  throw new Unreadable("It redirects without end.");
}

/** Sends the events of the document at `url` to the sink that `sinkFor` makes, given where the document really is. */
export async function readDocument(
  url: URL,
  sinkFor: (base: URL) => x.XmlSink,
  options?: x.DecodeOptions,
): Promise<void> {
  const response = isRemote(url) ? await download(url) : undefined;
  const base = new URL(response?.url ?? url);
  // What the document names on its own origin needs the same login.
  if (response) [base.username, base.password] = [url.username, url.password];
  try {
    await readEvents(response ?? counted(url), sinkFor(base), options);
  } catch (error) {
    if (error instanceof x.CodecError) failAsMalformed(labelOf(url), error);
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    throw syscall || (response && !(error instanceof CodegenError))
      ? new Unreadable(FILE_FAULTS[code ?? ""] ?? message)
      : error;
  }
}

export function failAsMalformed(file: string, { issues: [{ line, message }] }: x.CodecError): never {
  return fail({ file, line }, message.replace(/ Pass the option .*/, ""));
}

/** The result of `reading`, with what could not be read as an error at `place`. */
export async function orFail<T>(
  reading: Promise<T>,
  place: Place,
  explain = (cause: string): string => cause,
): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof Unreadable) fail(place, explain(error.message));
    throw error;
  }
}

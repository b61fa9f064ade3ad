import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fail } from "../problems.js";

/** The old file stays whole until the new one is. */
export async function replaceFile(given: string, text: string): Promise<void> {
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

export async function checkFile(file: string, text: string): Promise<void> {
  const old = await readFile(file, "utf8").catch(() => undefined);
  // A checkout on Windows may have changed its line ends.
  if (old?.replaceAll("\r\n", "\n") !== text)
    fail({ file }, `It is ${old === undefined ? "not there" : "out of date"}. Run this without --check.`);
}

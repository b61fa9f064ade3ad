import { Worker } from "node:worker_threads";
import { bytesRead } from "../load/read.js";

// Generating blocks the main thread, so another one writes the line.
const PRINTER = `
  const { writeSync } = require("node:fs");
  const { label, bytesRead, start } = require("node:worker_threads").workerData;
  setInterval(() => {
    const [seconds, megabytes] = [(Date.now() - start) / 1000, Math.floor(bytesRead[0] / 1e6)];
    const read = megabytes > 0 ? megabytes + " MB read, " : "";
    if (seconds >= 1) writeSync(2, "\\r" + label + ": " + read + Math.floor(seconds) + " s\\x1B[K");
  }, 250);`;

/** The result of `work`. If that takes over a second, a terminal shows how far it has got. */
export async function withProgress<T>(label: string, work: () => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work();
  const start = Date.now();
  const printer = new Worker(PRINTER, { eval: true, workerData: { label, bytesRead, start } });
  // A line that cannot be shown is no reason to stop.
  printer.on("error", () => {});
  try {
    return await work();
  } finally {
    await printer.terminate();
    if (Date.now() - start >= 1000) process.stderr.write("\r\x1B[K");
  }
}

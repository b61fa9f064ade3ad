import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Contenders } from "./contenders.js";

const ROUNDS = 9;
const SAMPLE_MS = 120;

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

/** Milliseconds a call, over as many calls as fill `duration`. */
async function sample(run: () => unknown, duration: number): Promise<number> {
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    const result = run();
    if (result instanceof Promise) await result;
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed / calls;
  }
}

export async function warmUp(contenders: Contenders): Promise<void> {
  for (const run of Object.values(contenders)) await sample(run, 5 * SAMPLE_MS);
}

/**
 * Milliseconds a call of each. They take turns, and each is measured against the first within one round, so
 * that a busy moment hits all alike. The result is the median of the rounds.
 */
export async function race(contenders: Contenders): Promise<Record<string, number>> {
  await warmUp(contenders);
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, samples: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, samples } of entries) samples.push(await sample(run, SAMPLE_MS));
  }
  const [{ samples: first }] = entries;
  return Object.fromEntries(
    entries.map(({ name, samples }) => [
      name,
      median(first) * median(samples.map((time, round) => time / first[round])),
    ]),
  );
}

/** Runs one of the scripts beside this one in a process of its own, and parses the JSON that it prints. */
export function inChild<T>(script: string, ...args: string[]): T {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", path, ...args], { encoding: "utf8" }));
}

export function table(head: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return `${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`;
}

// Times the workloads named on the command line, compact and indented, all in this one process.
import { checkedContenders } from "./contenders.js";
import { race, warmUp } from "./measure.js";
import { WORKLOADS } from "./workloads/index.js";

export interface Speeds {
  readonly name: string;
  readonly bytes: number;
  readonly decode: Record<string, number>;
  readonly encode: Record<string, number>;
}

const workloads = process.argv.slice(2).map((key) => WORKLOADS[key]());
const prepared = [0, 2].flatMap((indent) =>
  workloads.map((workload) => ({
    name: indent > 0 ? `${workload.name}, indented` : workload.name,
    ...checkedContenders(workload, indent),
  })),
);
// Every codec runs before any is timed, so that they share the hot code as they do in a service.
for (const { decode, encode } of prepared) await warmUp(decode).then(() => warmUp(encode));
const results: Speeds[] = [];
for (const { name, bytes, decode, encode } of prepared)
  results.push({ name, bytes, decode: await race(decode), encode: await race(encode) });
console.log(JSON.stringify(results));

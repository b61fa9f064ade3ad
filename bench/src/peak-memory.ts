// Prints by how many megabytes one decode of the file named on the command line raises the peak resident
// size.
import { readFileSync } from "node:fs";
import { decoders } from "./contenders.js";
import { records } from "./workloads/records.js";

const [contender, file] = process.argv.slice(2);
const run = decoders(records(0), readFileSync(file, "latin1"))[contender];
const before = process.memoryUsage.rss();
run();
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6);

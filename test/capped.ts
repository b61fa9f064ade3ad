import { execFile } from "node:child_process";

/** The JSON that `program` returns, in a process with a heap of so many megabytes. `folder` decides what it can import. */
export function withHeap(megabytes, folder, program) {
  const code = `import * as x from "@ambixml/core"; console.log(JSON.stringify(await (async () => { ${program} })()));`;
  const args = [`--max-old-space-size=${megabytes}`, "--expose-gc", "--input-type=module", "-e", code];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd: folder }, (error, stdout, stderr) =>
      error
        ? reject(new Error(stderr.match(/.*(FATAL|Error).*/)?.[0] ?? stderr))
        : resolve(JSON.parse(stdout)),
    );
  });
}

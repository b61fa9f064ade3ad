// Prints the milliseconds that a fresh process takes to import the library named on the command line, and then to
// define 1,500 shapes of 12 fields with it.

export interface StartUp {
  readonly importing: number;
  readonly defining: number;
}

const SHAPES = 1500;

/** Each imports its library, and gives what defines one shape. That has the shape before it as a field. */
const LIBRARIES: Record<string, () => Promise<() => void>> = {
  async ambixml() {
    const { x } = await import("@ambixml/core");
    let previous: import("@ambixml/core").Content = x.text();
    return () => {
      previous = x.seq({
        id: x.attr(),
        version: x.attr(x.int()).optional(),
        name: x.text().min(1).max(35),
        note: x.text().optional(),
        city: x.text(),
        count: x.int(),
        weight: x.number(),
        active: x.boolean(),
        status: x.enum(["open", "closed", "held"]),
        day: x.iso.date(),
        tag: x.array(x.text()),
        inner: previous.optional(),
      });
    };
  },
  async zod() {
    const { z } = await import("zod");
    let previous: import("zod").ZodType = z.string();
    return () => {
      previous = z.object({
        id: z.string(),
        version: z.int().optional(),
        name: z.string().min(1).max(35),
        note: z.string().optional(),
        city: z.string(),
        count: z.int(),
        weight: z.number(),
        active: z.boolean(),
        status: z.enum(["open", "closed", "held"]),
        day: z.iso.date(),
        tag: z.array(z.string()),
        inner: previous.optional(),
      });
    };
  },
};

const start = performance.now();
const define = await LIBRARIES[process.argv[2]]();
const imported = performance.now();
for (let shape = 0; shape < SHAPES; shape++) define();
const result: StartUp = { importing: imported - start, defining: performance.now() - imported };
console.log(JSON.stringify(result));

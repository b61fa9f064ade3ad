import { defineConfig } from "vitest/config";
import { NEEDS, SkipReporter } from "./test/needs.js";

// The tests import the built packages, as users do.
export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "docs/test/*.test.ts"],
    tags: Object.keys(NEEDS).map((name) => ({ name })),
    reporters: ["default", new SkipReporter()],
    maxWorkers: "100%",
    testTimeout: 120_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});

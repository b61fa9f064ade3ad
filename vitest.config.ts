import { defineConfig } from "vitest/config";

// The tests import the built packages, as users do.
export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "docs/test/*.test.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});

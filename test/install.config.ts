import { defineConfig } from "vitest/config";

// These tests need the npm registry, git, Chromium or minutes, so `npm test` leaves them to `npm run test:install`.
export default defineConfig({
  test: {
    include: ["test/*.test.ts"],
    maxWorkers: "100%",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});

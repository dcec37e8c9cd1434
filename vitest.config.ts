import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { name: "unit", include: ["src/**/*.test.{ts,tsx}"], testTimeout: 30_000 } },
      {
        test: {
          name: "e2e",
          include: ["e2e/**/*.test.ts"],
          globalSetup: "e2e/support/global-setup.ts",
          testTimeout: 240_000,
          hookTimeout: 240_000,
          // These tests mostly wait for the cluster, so several of a file's `test.concurrent` fit on a core.
          maxConcurrency: 6,
        },
      },
    ],
  },
});

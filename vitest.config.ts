import { defineConfig } from "vitest/config";

const e2e = {
  globalSetup: "e2e/support/global-setup.ts",
  testTimeout: 240_000,
  hookTimeout: 240_000,
  maxConcurrency: 6,
};

export default defineConfig({
  test: {
    maxWorkers: 3,
    projects: [
      { test: { name: "unit", include: ["src/**/*.test.{ts,tsx}", "e2e/rollouts/*.test.ts"], testTimeout: 30_000 } },
      { test: { ...e2e, name: "e2e", include: ["e2e/**/*.test.ts"], exclude: ["e2e/real-node", "e2e/rollouts"] } },
      { test: { ...e2e, name: "real-node", include: ["e2e/real-node/*.test.ts"] } },
    ],
  },
});

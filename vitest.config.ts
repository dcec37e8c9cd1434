import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** A kubelet that is short of CPU reports exits late, so the real node's tests run beside each other, and mostly wait. */
class RealNodeFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isReal = ({ moduleId }: TestSpecification) => Number(readFileSync(moduleId, "utf8").includes("real: true"));
    return (await super.sort(files)).sort((a, b) => isReal(b) - isReal(a));
  }
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    sequence: { sequencer: RealNodeFirst },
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

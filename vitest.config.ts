// The tiers of tests. See docs/test-cluster.md.
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The end-to-end share of `npm test`, by promise. Each file runs on the shared cluster and needs no other tool. */
const PROMISES = Object.values({
  "the preview is the truth": ["deploy"],
  "success means running": ["recovery"],
  "nothing is lost by surprise": ["replace-and-prune"],
  "it is never worse than kubectl or Helm": ["apply", "helm", "connection-versions"],
  "any run may be killed": ["kills"],
  "secrets stay secret": ["programs-secrets"],
}).flatMap((names) => names.map((name) => `e2e/${name}.test.ts`));

const REPLAYS = "e2e/rollouts/*.test.ts";
const REAL_NODE = "e2e/real-node/*.test.ts";

const onCluster = {
  globalSetup: "e2e/support/global-setup.ts",
  testTimeout: 240_000,
  hookTimeout: 240_000,
  maxConcurrency: 6,
};

/** These files take longest, mostly in waiting. They start first, so that no run ends with one of them alone. */
const SLOWEST = /\/(rollouts|recovery|kills|stops|outages|state-webhooks|package)\.test\.ts$/;

class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isSlow = ({ moduleId }: TestSpecification) => Number(SLOWEST.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    // More than two cores would suggest, since end-to-end tests often wait.
    maxWorkers: 4,
    sequence: { sequencer: SlowestFirst },
    projects: [
      { test: { name: "unit", include: ["src/**/*.test.{ts,tsx}", REPLAYS], testTimeout: 30_000 } },
      { test: { ...onCluster, name: "promises", include: PROMISES } },
      {
        test: { ...onCluster, name: "e2e", include: ["e2e/**/*.test.ts"], exclude: [...PROMISES, REPLAYS, REAL_NODE] },
      },
      // After the others, and with fewer at once: on two full cores, a pod takes over 20 s to start.
      {
        test: { ...onCluster, name: "real-node", include: [REAL_NODE], maxConcurrency: 5, sequence: { groupOrder: 1 } },
      },
    ],
  },
});

// `npm run sweep [-- CORPUS]`: the long runs, which are every test file that reads one of these variables.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { requirePrograms, root, setup, vitest } from "./setup.js";

const [corpus] = process.argv.slice(2);
const SETTINGS = {
  KDEPLOY_HISTORIES: "1-2000",
  KDEPLOY_KILL_ROUNDS: "100",
  KDEPLOY_STOPS: "2000",
  KDEPLOY_EDITS: "1-50",
  KDEPLOY_CHAOS_RUNS: "100",
  KDEPLOY_EACH_CHART_CASE: "1",
  KDEPLOY_EACH_ROLLOUT: "1",
  KDEPLOY_INSTALL_FROM_GIT: "1",
  ...(corpus && { KDEPLOY_CORPUS: resolve(process.env.INIT_CWD ?? ".", corpus) }),
};

setup();
await requirePrograms("kubernetes", "helm");
const { default: glob } = await import("fast-glob");
const files = glob.sync("{src,e2e}/**/*.test.ts", { cwd: root }).filter((file) => {
  const text = readFileSync(join(root, file), "utf8");
  return Object.keys(SETTINGS).some((name) => text.includes(name));
});
vitest(files, { ...SETTINGS, ...process.env });

import type { Command } from "commander";
import {
  examples,
  formatFlag,
  inputFlags,
  planFlags,
  releaseFlags,
  runFlags,
  stackFlags,
  waitFlags,
} from "../flags.js";
import { kubectlFlags } from "../kubectl-flags.js";
import { helmFlags } from "../suggestions.js";

export function register(program: Command): void {
  const command = program
    .command("up")
    .alias("apply")
    .description("preview, ask, apply, and wait until everything is ready");
  for (const add of [
    inputFlags,
    stackFlags,
    runFlags,
    waitFlags,
    planFlags,
    releaseFlags,
    formatFlag,
    kubectlFlags,
    helmFlags,
  ])
    add(command);
  command
    .option("--create-namespace", "create the namespaces of the stack and its charts if they are missing")
    .option("--rollback-on-failure", "restore the last good revision if this one fails")
    .option("--plan <file>", "do exactly what `preview --out` saved, or refuse")
    .action(async (flags) => (await import("../actions/deploy.js")).up(flags));
  examples(
    command,
    "kdeploy up -f manifests/",
    "kdeploy up -f index.ts --stack shop --yes",
    "kdeploy up -f ./chart --stack shop --values prod.yaml",
    "kdeploy up --image ghcr.io/acme/web:1.4 --rollback-on-failure --yes",
    "kdeploy up --stack prod --images-from staging",
    "kdeploy up --rerun Deployment/web",
    "kdeploy up --plan plan.json --yes",
  );
}

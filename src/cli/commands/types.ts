import type { Command } from "commander";
import { clusterFlags, collect, examples } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("types")
    .description("write TypeScript types for CRDs, from files or else from the cluster")
    .argument("[crds...]", "only these, by name or by group")
    .option("-f, --filename <path>", "file, folder, glob, URL or - for stdin; repeatable", collect)
    .option("-R, --recursive", "read folders given to -f recursively")
    .option("--out <file>", "the module to write, instead of stdout");
  clusterFlags(command).action(async (crds, flags) => (await import("../actions/types.js")).types(crds, flags));
  examples(command, "kdeploy types -f crds/ --out crds.ts", "kdeploy types cert-manager.io --out cert-manager.ts");
}

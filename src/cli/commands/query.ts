import type { Command } from "commander";
import { clusterFlags, examples, formatFlag } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("query")
    .description("run a read-only query program, and print its default export")
    .argument("<file>", "a TypeScript or JavaScript file that imports kdeploy/query");
  formatFlag(clusterFlags(command), ["text", "json"]).action(async (file, flags) =>
    (await import("../actions/query.js")).query(file, flags),
  );
  examples(command, "kdeploy query unavailable.ts -n shop", "kdeploy query images.ts -o json");
}

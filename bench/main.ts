import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { chart } from "./chart.js";
import { largeCrds } from "./large-crds.js";
import { peers } from "./peers.js";
import { projects } from "./projects.js";
import { Report } from "./report.js";
import { scale } from "./scale.js";
import { small } from "./small.js";
import { view } from "./view.js";

const SUITES = { small, peers, view, crds: largeCrds, chart, projects, scale };

export async function main(args: string[]): Promise<void> {
  const options = { runs: { type: "string", default: "5" }, helm: { type: "boolean", default: false } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const unknown = positionals.find((name) => !(name in SUITES));
  if (unknown) throw new Error(`There is no suite ${unknown}. Choose from: ${Object.keys(SUITES).join(", ")}.`);
  const report = new Report();
  for (const [name, suite] of Object.entries(SUITES)) {
    if (positionals.length === 0 || positionals.includes(name))
      await suite(report, { runs: Number(values.runs), helm: values.helm });
  }
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, medians of ${values.runs} runs\n`,
  );
  console.log(report.markdown());
  if (report.missed) process.exitCode = 1;
}

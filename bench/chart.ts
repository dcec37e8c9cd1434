// An unchanged run of a public chart, from the folder that KDEPLOY_CORPUS names, beside Helm.
import { join } from "node:path";
import { Bench } from "./measure.js";
import type { Report, Settings } from "./report.js";

const WORK = "unchanged deploy of podinfo's chart";

export async function chart(report: Report, { runs }: Settings): Promise<void> {
  const corpus = process.env.KDEPLOY_CORPUS;
  if (!corpus) return console.error("Skipping the chart: KDEPLOY_CORPUS is not set.");
  const folder = join(corpus, "podinfo-chart");
  await Bench.with(0, async (bench) => {
    const up = () => bench.kdeploy(["up", "--yes", "--stack", "ours", "-f", folder]);
    const helm = (...args: string[]) => bench.measure(bench.cluster.helm, [...args, "theirs", folder]);
    await up();
    await helm("install", "--wait");
    for (let run = 0; run < runs * 2; run++) {
      report.add(WORK, "kdeploy", await up());
      report.add(WORK, "helm upgrade", await helm("upgrade", "--wait"));
      report.add(WORK, "one rendering", await helm("upgrade", "--dry-run=server"));
    }
  });
  const added = report.of(WORK).seconds - report.of(WORK, "one rendering").seconds;
  report.target("what an unchanged chart adds to one rendering by Helm", added, "at most", 0.5, " s");
}

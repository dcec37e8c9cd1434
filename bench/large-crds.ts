// An unchanged preview of two public sets with large CRDs, from the folder that KDEPLOY_CORPUS names.
import { join } from "node:path";
import { Bench } from "./measure.js";
import type { Report, Settings } from "./report.js";

export async function largeCrds(report: Report, { runs }: Settings): Promise<void> {
  const corpus = process.env.KDEPLOY_CORPUS;
  if (!corpus) return console.error("Skipping the sets with large CRDs: KDEPLOY_CORPUS is not set.");
  for (const name of ["kube-prometheus", "argo-cd"]) {
    const work = `unchanged preview of ${name}`;
    const input = ["-R", "-f", join(corpus, name), ...(name === "argo-cd" ? ["-n", "argocd"] : [])];
    await Bench.with(0, async (bench) => {
      await bench.kdeploy(["up", "--yes", "--create-namespace", ...input]);
      for (let run = 0; run < runs; run++) {
        report.add(work, "kdeploy", await bench.kdeploy(["preview", "--detailed-exitcode", ...input]));
        report.add(work, "kubectl", await bench.kubectl(["diff", "--server-side", "--force-conflicts", ...input]));
      }
    });
    report.target(
      `${work}: as fast as kubectl`,
      report.of(work, "kubectl").seconds / report.of(work).seconds,
      "at least",
      1,
      "x",
    );
  }
}

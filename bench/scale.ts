// Ten times the objects, and a small stack among another's pods.
import { deployment, stream } from "../e2e/support/objects.js";
import { APPS, filesOf, PREVIEW, UP } from "./load.js";
import { Bench } from "./measure.js";
import type { Report, Settings } from "./report.js";

const WORK = { deploy: UP, "unchanged deploy": UP, preview: PREVIEW, destroy: "destroy --yes --stack bench" };
const label = (work: string, count: number) => `${work}, ${(count * 5).toLocaleString("en")} objects`;

async function rollOne(report: Report, bench: Bench, among: string): Promise<void> {
  for (const tag of ["1.26", "1.27", "1.28", "1.29"]) {
    bench.project.write({ "one.json": stream(deployment("one", { container: { image: `nginx:${tag}` } })) });
    const sample = await bench.kdeploy("up --yes --stack one -f one.json");
    if (tag !== "1.26") report.add(`rolling one Deployment ${among}`, "kdeploy", sample);
  }
  await bench.kdeploy("destroy --yes --stack one");
}

export async function scale(report: Report, { runs }: Settings): Promise<void> {
  const [few, many] = [APPS, APPS * 10];
  for (const count of [few, many]) {
    // The large one takes minutes, which evens out its own noise.
    for (let run = 0; run < (count === few ? runs : 1); run++) {
      await Bench.with(0, async (bench) => {
        bench.project.write(filesOf(count));
        if (count === many) await rollOne(report, bench, "alone");
        for (const [work, args] of Object.entries(WORK)) {
          if (count === many && work === "destroy") await rollOne(report, bench, "among 2,000 pods");
          report.add(label(work, count), "kdeploy", await bench.kdeploy(args));
        }
      });
    }
  }
  for (const work of Object.keys(WORK)) {
    report.target(
      `${work}: 10,000 objects against 1,000`,
      report.of(label(work, many)).seconds / report.of(label(work, few)).seconds,
      "at most",
      11,
      "x",
    );
  }
  report.target(
    "peak memory at 10,000 objects",
    Math.max(...Object.keys(WORK).map((work) => report.of(label(work, many)).megabytes)),
    "at most",
    700,
    " MB",
  );
  const [alone, among] = ["alone", "among 2,000 pods"].map((where) => report.of(`rolling one Deployment ${where}`));
  report.target("memory that 2,000 pods of another stack add", among.megabytes - alone.megabytes, "at most", 5, " MB");
}

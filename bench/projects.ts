// An unchanged deploy of fifty projects from their root, against one of them alone.
import { app, yamlOf } from "./load.js";
import { Bench } from "./measure.js";
import type { Report, Settings } from "./report.js";

const [ONE, ALL] = ["unchanged deploy of one project", "unchanged deploy of 50 projects"];

export async function projects(report: Report, { runs }: Settings): Promise<void> {
  await Bench.with(0, async (bench) => {
    bench.project.write({ "kdeploy.yaml": 'projects: ["app-*"]' });
    for (let index = 0; index < 50; index++) {
      const settings = { name: `app-${index}`, files: ["app.yaml"], needs: index > 0 ? ["../app-0"] : [] };
      bench.project.write({
        [`app-${index}/kdeploy.yaml`]: JSON.stringify(settings),
        [`app-${index}/app.yaml`]: yamlOf(app(index, "nginx:1.27")),
      });
    }
    await bench.kdeploy("up --yes");
    for (let run = 0; run < runs * 3; run++) {
      report.add(ONE, "kdeploy", await bench.kdeploy("up --yes -C app-0"));
      report.add(ALL, "kdeploy", await bench.kdeploy("up --yes"));
    }
  });
  report.target(`${ALL}, against one`, report.of(ALL).seconds / report.of(ONE).seconds, "at most", 10, "x");
}

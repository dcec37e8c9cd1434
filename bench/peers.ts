// 1,000 objects under each tool, near and far.
import { join } from "node:path";
import { APPS, apps, filesOf, PREVIEW, programOf, UP } from "./load.js";
import { Bench, type Sample } from "./measure.js";
import type { Report, Settings } from "./report.js";

const WORK = { first: "first deploy", unchanged: "unchanged deploy", preview: "preview of ten images" };
type Tool = (bench: Bench) => Partial<Record<keyof typeof WORK, () => Promise<Sample>>>;

const BARE = join(import.meta.dirname, "bare-client.js");
const HELM = "upgrade --install bench chart --wait --timeout 20m";

const TOOLS: Record<string, Tool> = {
  kdeploy: (bench) => ({
    first: () => bench.kdeploy(UP),
    unchanged: () => bench.kdeploy(UP),
    preview: () => bench.kdeploy(PREVIEW),
  }),
  kubectl: (bench) => ({
    first: () => bench.kubectl("apply --server-side -f apps.yaml", { andThen: () => bench.untilAvailable(APPS) }),
    unchanged: () => bench.kubectl("apply --server-side -f apps.yaml"),
    preview: () => bench.kubectl("diff --server-side -f changed.yaml", { code: 1 }),
  }),
  "bare client": (bench) => ({
    first: () =>
      bench.measure(process.execPath, [BARE, "apply", "apps.json"], { andThen: () => bench.untilAvailable(APPS) }),
    unchanged: () => bench.measure(process.execPath, [BARE, "list"]),
  }),
  Helm: (bench) => ({
    first: () => bench.measure(bench.cluster.helm, HELM),
    unchanged: () => bench.measure(bench.cluster.helm, HELM),
  }),
};

const PLACES = [
  { place: "near", roundTripMs: 0, wanted: { first: 1.1, unchanged: 6, preview: 10 } },
  { place: "far", roundTripMs: 50, wanted: { first: 3, unchanged: 35, preview: 60 } },
];

export async function peers(report: Report, { runs, helm }: Settings): Promise<void> {
  const files = filesOf(APPS);
  const more = {
    "apps.json": JSON.stringify(apps(APPS)),
    "index.ts": programOf(APPS),
    "chart/Chart.yaml": "apiVersion: v2\nname: bench\nversion: 1.0.0\n",
    "chart/templates/apps.yaml": files["apps.yaml"],
  };
  for (const { place, roundTripMs, wanted } of PLACES) {
    for (let run = 0; run < runs; run++) {
      for (const [name, tool] of Object.entries(TOOLS)) {
        // Helm takes minutes, which evens out its own noise.
        if (name === "Helm" && (!helm || run > 0)) continue;
        await Bench.with(roundTripMs, async (bench) => {
          bench.project.write({ ...files, ...more });
          for (const [work, measure] of Object.entries(tool(bench)))
            report.add(`${WORK[work]}, ${place}`, name, await measure());
          if (name !== "kdeploy" || roundTripMs > 0) return;
          for (let again = 0; again < 3; again++) {
            report.add("unchanged deploy, by input", "YAML", await bench.kdeploy(UP));
            report.add(
              "unchanged deploy, by input",
              "program",
              await bench.kdeploy(UP.replace("apps.yaml", "index.ts")),
            );
          }
        });
      }
    }
    for (const [work, times] of Object.entries(wanted)) {
      const label = `${WORK[work]}, ${place}`;
      report.target(
        `${label}: as fast as kubectl`,
        report.of(label, "kubectl").seconds / report.of(label).seconds,
        "at least",
        times,
        "x",
      );
    }
  }
  const all = PLACES.flatMap(({ place }) => Object.values(WORK).map((work) => report.of(`${work}, ${place}`)));
  const byInput = (input: string) => report.of("unchanged deploy, by input", input).seconds;
  report.target("requests of an unchanged deploy", report.of(`${WORK.unchanged}, near`).requests, "at most", 30, "");
  report.target(
    "peak memory at 1,000 objects",
    Math.max(...all.map(({ megabytes }) => megabytes)),
    "at most",
    200,
    " MB",
  );
  report.target("what a program adds to 1,000 objects", byInput("program") - byInput("YAML"), "at most", 0.3, " s");
}

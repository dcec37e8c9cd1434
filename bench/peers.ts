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

/** `faster`: times as fast as kubectl, at least. `limit`: times the bare client's time, at most. */
const PLACES = [
  {
    place: "near",
    roundTripMs: 0,
    faster: { first: 1, unchanged: 8, preview: 15 },
    limit: { first: 1.35, unchanged: 3, preview: 3 },
  },
  {
    place: "far",
    roundTripMs: 50,
    faster: { first: 3, unchanged: 35, preview: 60 },
    limit: { first: 1.62, unchanged: 3.6, preview: 3.6 },
  },
];

/** What takes less than a second is repeated on each control plane. */
const repeats = (tool: string, work: string) => (work !== "first" && /^(kdeploy|bare)/.test(tool) ? 3 : 1);

export async function peers(report: Report, { runs, helm }: Settings): Promise<void> {
  const files = filesOf(APPS);
  const more = {
    "apps.json": JSON.stringify(apps(APPS)),
    "index.ts": programOf(APPS),
    "chart/Chart.yaml": "apiVersion: v2\nname: bench\nversion: 1.0.0\n",
    "chart/templates/apps.yaml": files["apps.yaml"],
  };
  for (const { place, roundTripMs, faster, limit } of PLACES) {
    for (let run = 0; run < runs; run++) {
      for (const [name, tool] of Object.entries(TOOLS)) {
        // These take minutes, which evens out their own noise.
        const once = name === "Helm" || (name === "kubectl" && roundTripMs > 0);
        if ((name === "Helm" && !helm) || (once && run > 0)) continue;
        await Bench.with(roundTripMs, async (bench) => {
          bench.project.write({ ...files, ...more });
          for (const [work, measure] of Object.entries(tool(bench)))
            for (let again = 0; again < repeats(name, work); again++)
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
    for (const work of Object.keys(WORK)) {
      const label = `${WORK[work]}, ${place}`;
      const { seconds } = report.of(label);
      const bare = report.of(`${work === "first" ? WORK.first : WORK.unchanged}, ${place}`, "bare client");
      const kubectl = report.of(label, "kubectl");
      report.target(`${label}: against the bare client`, seconds / bare.seconds, "at most", limit[work], "x");
      report.target(`${label}: as fast as kubectl`, kubectl.seconds / seconds, "at least", faster[work], "x");
    }
  }
  const all = PLACES.flatMap(({ place }) => Object.values(WORK).map((work) => report.of(`${work}, ${place}`)));
  const byInput = (input: string) => report.of("unchanged deploy, by input", input).seconds;
  report.target("requests of an unchanged deploy", report.of(`${WORK.unchanged}, near`).requests, "at most", 15, "");
  report.target(
    "peak memory at 1,000 objects",
    Math.max(...all.map(({ megabytes }) => megabytes)),
    "at most",
    150,
    " MB",
  );
  report.target("what a program adds to 1,000 objects", byInput("program") - byInput("YAML"), "at most", 0.3, " s");
}

// Start-up, two and ten objects, and how soon a failure is reported.
import { join } from "node:path";
import { createInterface } from "node:readline";
import { deployment, job, stream } from "../e2e/support/objects.js";
import { app, apps, yamlOf } from "./load.js";
import { Bench } from "./measure.js";
import type { Report, Settings } from "./report.js";

const TEN = "preview of ten objects";
const script = (text: string) => ({ command: ["sh", "-c", text] });
const failedRuns = ({ restartCount, state }) =>
  restartCount + (state.terminated || state.waiting?.reason === "CrashLoopBackOff" ? 1 : 0);

/** Each with the first sign, in a container's status, from which the failure is certain. */
const FAILURES = {
  "missing image": [
    deployment("x", { container: { image: "nginx:does-not-exist" } }),
    ({ state }) => state.waiting?.reason === "ErrImagePull",
  ],
  // The kubelet restarts a container at once, so two crashes prove little. The third failed run is certain.
  "crash loop": [deployment("x", { container: script("echo broken; exit 1") }), (status) => failedRuns(status) >= 3],
  "missing Secret": [
    deployment("x", { container: { envFrom: [{ secretRef: { name: "none" } }] } }),
    ({ state }) => state.waiting?.reason === "CreateContainerConfigError",
  ],
  "failed Job": [job("x", { container: script("exit 3") }), ({ state }) => state.terminated !== undefined],
} as const;

/** From the moment that a watch of our own sees the sign, until kdeploy has exited. */
async function timeFailure({ cluster }: Bench, manifest: object, isCertain: (status: never) => boolean) {
  const p = await cluster.project({ "x.json": stream(manifest) });
  const watch = await cluster.api.open("GET", `/api/v1/namespaces/${p.namespace}/pods?watch=true`);
  let shown: number | undefined;
  createInterface(watch.on("error", () => {}))
    .on("error", () => {})
    .on("line", (line) => {
      if (JSON.parse(line).object.status.containerStatuses?.some(isCertain)) shown ??= performance.now();
    });
  let ended = 0;
  const requests = await p.audit(async () => {
    const { code, output } = await p.kdeploy("up --yes -f x.json --timeout 90s");
    ended = performance.now();
    if (code !== 1 || shown === undefined)
      throw new Error(`kdeploy exited ${code} before the failure was certain:\n${output}`);
  });
  watch.destroy();
  return { seconds: (ended - (shown ?? 0)) / 1000, requests: requests.length, megabytes: 0 };
}

export async function small(report: Report, { runs }: Settings): Promise<void> {
  await Bench.with(0, async (bench) => {
    const two = app(0, "nginx:1.27").slice(3);
    await bench.project.kubectl("apply -f -", { input: stream(app(0, "nginx:1.27").slice(0, 3)) });
    await bench.project.write({ "two.yaml": yamlOf(two) }).ok("up --yes -f two.yaml");
    const theirs = await bench.cluster.project();
    const apply = `apply --server-side -n ${theirs.namespace} -f two.yaml`;
    await bench.kubectl(apply);
    const ten = await bench.cluster.project({ "ten.yaml": yamlOf(apps(2)), "changed.yaml": yamlOf(apps(2, 1)) });
    const inTen = (file: string) => `-n ${ten.namespace} -f ${join(ten.dir, file)}`;
    await bench.kdeploy(`up --yes --stack ten ${inTen("ten.yaml")}`);
    const diff = `diff --server-side --force-conflicts ${inTen("changed.yaml")}`;
    for (let run = 0; run < runs * 5; run++) {
      report.add(TEN, "kubectl", await bench.kubectl(diff, { code: 1 }));
      report.add(TEN, "kdeploy", await bench.kdeploy(`preview --stack ten ${inTen("changed.yaml")}`));
      report.add("start-up", "node", await bench.measure(process.execPath, ["-e", "0"]));
      report.add("start-up", "kdeploy", await bench.kdeploy("--help"));
      report.add("unchanged deploy of two objects", "kubectl", await bench.kubectl(apply));
      report.add("unchanged deploy of two objects", "kdeploy", await bench.kdeploy("up --yes -f two.yaml"));
    }
    for (const [name, [manifest, isCertain]] of Object.entries(FAILURES)) {
      for (let run = 0; run < runs; run++)
        report.add(`${name}, from certain to exit`, "kdeploy", await timeFailure(bench, manifest, isCertain));
    }
  });
  const ratio = (work: string, peer: string) => report.of(work).seconds / report.of(work, peer).seconds;
  report.target("`--help`, against a bare node", ratio("start-up", "node"), "at most", 2, "x");
  report.target(
    "unchanged deploy of two objects, against kubectl",
    ratio("unchanged deploy of two objects", "kubectl"),
    "at most",
    2,
    "x",
  );
  report.target(`${TEN}, against kubectl diff`, ratio(TEN, "kubectl"), "at most", 1, "x");
  const slowest = Math.max(...Object.keys(FAILURES).map((name) => report.of(`${name}, from certain to exit`).seconds));
  report.target("slowest report of a certain failure", slowest, "at most", 5, " s");
}

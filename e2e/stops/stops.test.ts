// Stops runs of every kind at each of their writes, and repeats the command from a fresh folder.
// KDEPLOY_STOPS says how many of all the stops to try, KDEPLOY_SEED which, and KDEPLOY_SCENARIO of which scenarios.
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readKubeconfig } from "../cluster/kubeconfig.js";
import { accessOf, kubeconfigWith } from "../releases/support.js";
import { auditDuring } from "../support/audit.js";
import { eventually, useCluster } from "../support/harness.js";
import { MEMBERS } from "../support/objects.js";
import { startProxy } from "../support/proxy.js";
import { SCENARIOS } from "./scenarios.js";

const cluster = useCluster();
const CHOSEN = Object.entries(SCENARIOS).filter(([name]) => name.includes(process.env.KDEPLOY_SCENARIO ?? ""));
const STOPS_EACH = Math.ceil(Number(process.env.KDEPLOY_STOPS ?? 18) / CHOSEN.length);
const SEED = Number(process.env.KDEPLOY_SEED ?? 26);
const WAYS = ["SIGKILL before", "SIGKILL after", "SIGTERM", "a refusal"];
const KINDS = "configmaps,secrets,services,deployments,replicasets,jobs,leases";
const REFUSAL = { status: 403, message: 'admission webhook "stop.test" denied the request' };

/** A scenario's clusters, deployed as they are before its command. */
async function prepare({ before, input, waves, ownNamespace }) {
  const projects = await Promise.all((waves ? ["canary", "eu"] : ["test"]).map(() => cluster.project()));
  const [p] = projects;
  const namespaces = ownNamespace ? [`${p.namespace}-own`] : projects.map(({ namespace }) => namespace);
  const settings = waves
    ? "context: [canary, eu]\n"
    : ownNamespace
      ? `namespace: ${namespaces[0]}\nownNamespace: true\n`
      : "";
  const write = (files) => p.write({ ...files, "kdeploy.yaml": files["kdeploy.yaml"] + settings });
  const kubeconfigOf = (accesses, name) =>
    waves ? kubeconfigWith(p, { canary: accesses[0], eu: accesses[1] }, name) : undefined;
  const options = { kubeconfig: kubeconfigOf(projects.map(accessOf), "direct") };
  for (const files of before) await write(files).ok("up --yes", options);
  if (input) write(input);
  return { p, projects, namespaces, options, kubeconfigOf };
}

/** Runs the command, and stops it at its write number `at`. Gives its exit code, and how many writes it sent. */
async function runUntil({ p, projects, kubeconfigOf }, command, { at = 0, way = "" } = {}) {
  let writes = 0;
  let refused = "";
  let released = false;
  function fault({ method, dryRun, path }) {
    // The lock's renewals come by the clock, so a seed would not mean the same with them.
    if (method === "GET" || dryRun || path.endsWith("reviews") || (method === "PUT" && path.includes("/leases/")))
      return "pass";
    if (`${method} ${path}` === refused) return REFUSAL;
    if (++writes !== at) return "pass";
    if (way === "a refusal") {
      refused = `${method} ${path}`;
      return REFUSAL;
    }
    const { child } = running;
    if (way === "SIGTERM") return child.kill("SIGTERM") && "pass";
    // The process sees nothing more. Its other writes are answered first, or the audit log would not show if they landed.
    child.kill("SIGSTOP");
    const isAlone = () => proxies.reduce((sum, { counts }) => sum + counts.inFlight, 0) <= 1;
    const kill = () => eventually(isAlone).then(() => child.kill("SIGKILL"));
    if (way === "SIGKILL before") return kill().then(() => ({ reset: "before" }));
    released = method === "DELETE" && path.includes(`/${projects.at(-1).namespace}/leases/`);
    return { after: kill };
  }
  const proxies = await Promise.all(projects.map(({ kubeconfig }) => startProxy(kubeconfig, { fault })));
  const through = kubeconfigOf(
    proxies.map(({ kubeconfig }) => readKubeconfig(kubeconfig)),
    "proxied",
  );
  const running = p.start(`${command} --yes`, { kubeconfig: through ?? proxies[0].kubeconfig, input: "" });
  const { code, output } = await running.done;
  await Promise.all(proxies.map((proxy) => proxy.close()));
  // Once the last lock is released, nothing tells a killed run from one that has exited.
  return { code, output, writes, finished: code === 0 || released };
}

/** What a scenario's clusters hold, without what differs from run to run. */
async function pictureOf({ p, namespaces, options }, { vanishing = [] }) {
  const describe = ({ kind, metadata: { name, labels = {}, ownerReferences, deletionTimestamp }, data, spec }) => {
    const ofState = "kdeploy.dev/state-of" in labels;
    if (ownerReferences || /^kdeploy\.revision|kube-root-ca/.test(name) || vanishing.includes(name)) return [];
    // A resumed run may leave another revision number in Helm's record, but the same revision deployed.
    if (labels.owner === "helm") {
      const { config, manifest } = JSON.parse(gunzipSync(Buffer.from(atob(data.release), "base64")).toString());
      return labels.status === "superseded"
        ? []
        : JSON.stringify(["Helm", labels.status, config, manifest.match(/^ *(kind|tag):.*/gm).sort()]);
    }
    const content = ofState || name === "password" ? undefined : (data ?? spec?.template?.spec.containers[0].image);
    return JSON.stringify([
      kind,
      name,
      content,
      kind !== "Job" && spec?.selector,
      spec?.clusterIP === "None",
      MEMBERS in labels,
      deletionTimestamp,
    ]);
  };
  const objects = await Promise.all(
    namespaces.map(async (namespace) => (await p.list(`${KINDS} -n ${namespace}`)).flatMap(describe).sort()),
  );
  const exported = await p.clone().kdeploy("stack export", options);
  const documents = exported.code === 0 ? [JSON.parse(exported.stdout)].flatMap((one) => one.clusters ?? one) : [];
  const states = documents.map(({ objects, journal, history, stored = {} }) => ({
    objects: Object.entries(objects)
      .map(([key, { stamp, retiring }]) => `${key.replace(/test-[\w-]+/, "")} ${Boolean(stamp)} ${retiring}`)
      .sort(),
    journal,
    last: `${history.at(-1).command.replace(/ to \d+/, "")}: ${history.at(-1).result}`,
    releases: Object.values(stored).flatMap(({ value }) => value.status ?? []),
  }));
  return { objects, states };
}

/** Plays a scenario. Gives what its clusters then hold, and the Jobs that ran in each. */
async function play(scenario, stop?) {
  const { command, next, exitCode = 0, vanishing = [] } = scenario;
  const world = await prepare(scenario);
  const log = [];
  let first = { code: -1, output: "", writes: 0, finished: false };
  let recorded = [];
  const during = (action) => auditDuring(cluster.auditLog, cluster.api, action);
  const stopped = await during(async () => {
    first = await runUntil(world, command, stop);
    log.push(first.output);
  });
  if (!stop) expect(first.code, first.output).toBe(exitCode);
  const resumed = await during(async () => {
    if (!next && (!stop || first.finished)) return;
    const fresh = world.p.clone();
    if (vanishing.length > 0) {
      const { journal } = JSON.parse((await fresh.ok("stack export")).stdout);
      recorded = vanishing.filter((name) =>
        Object.entries(journal?.once ?? {}).some(([key, { done }]) => done && key.endsWith(name)),
      );
    }
    // A lock that could not be released expires by itself.
    const { code, output } = await fresh.kdeploy(`${next ?? command} --yes --lock-timeout 60s`, world.options);
    log.push(output);
    expect(code, log.join("\n-----\n")).toBe(exitCode);
  });
  const jobsIn = (requests, namespace) =>
    requests
      .filter((one) => one.namespace === namespace && one.resource === "jobs" && one.code === 201 && !one.dryRun)
      .map(({ name }) => name);
  const jobs = world.namespaces.map((namespace) => {
    const [earlier, later] = [stopped, resumed].map((requests) => jobsIn(requests, namespace));
    return [
      ...earlier,
      ...later.filter((name) => !vanishing.includes(name) || !earlier.includes(name) || recorded.includes(name)),
    ];
  });
  return { first, jobs, picture: await pictureOf(world, scenario), log: log.join("\n-----\n") };
}

test.concurrent.for(CHOSEN)(
  "%s is finished by the next run, wherever it is stopped",
  { timeout: 120_000 * (STOPS_EACH + 2) },
  async ([name, scenario], { expect }) => {
    const whole = await play(scenario);
    const all = Array.from({ length: whole.first.writes }, (_, index) =>
      WAYS.map((way) => ({ at: index + 1, way })),
    ).flat();
    const count = Math.min(STOPS_EACH, all.length);
    const [stops] = fc.sample(fc.shuffledSubarray(all, { minLength: count, maxLength: count }), {
      seed: SEED + name.length,
      numRuns: 1,
    });
    for (const stop of stops) {
      const title = `${stop.way} at write ${stop.at}`;
      const { picture, jobs, log, first } = await play(scenario, stop).catch((error) => {
        expect.soft(error.message, title).toBeUndefined();
        return {};
      });
      if (!first) continue;
      // `up` after half a destroy installs anew only what that had begun to take apart. It leaves what the hooks made.
      const comparable = ({ objects, states }) => ({
        objects: objects.map((list) => list.filter((one) => !scenario.next || !/goodbye|drain|for-hooks/.test(one))),
        states: states.map((state) => ({ ...state, last: scenario.next ? undefined : state.last })),
      });
      // Likewise, a run that could not release its lock has said that it succeeded.
      const withoutLock = (one) =>
        first.code === 0 && stop.way === "a refusal"
          ? { ...one, objects: one.objects.map((list) => list.filter((item) => !item.includes("Lease"))) }
          : one;
      // So has a run that could not write Helm's record, with a warning.
      const withoutRecords = (one) =>
        first.code === 0 && first.output.includes("Helm's record")
          ? { ...one, objects: one.objects.map((list) => list.filter((item) => !item.startsWith('["Helm"'))) }
          : one;
      const [actual, expected] = [withoutLock(picture), whole.picture].map(withoutRecords).map(comparable);
      expect.soft(actual, `${title}\n${log}`).toEqual(expected);
      if (!scenario.next) expect.soft(jobs, `${title}\n${log}`).toEqual(whole.jobs);
    }
    console.log(`${name}: ${stops.length} of ${all.length} stops`);
  },
);

// Random edits to a working stack. Whatever a run that exits 0 has done, every pod can start again and every Service
// that had endpoints has them still. A run that does not exit 0 has written nothing.
import fc from "fast-check";
import { expect, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";
import { claim, configMap, deployment, object, secret, service, stackOf, writesIn } from "./support/objects.js";

const cluster = useCluster();

const [FIRST = 1, LAST = FIRST] = (process.env.KDEPLOY_EDITS ?? "1-3").split("-").map(Number);
const ROUNDS = 8;

const running = (name, container, pod = {}) =>
  deployment(name, {
    container: {
      ports: [{ name: "http", containerPort: 80 }],
      readinessProbe: { tcpSocket: { port: 80 } },
      ...container,
    },
    pod: { terminationGracePeriodSeconds: 0, ...pod },
  });

const WORKING = [
  configMap("settings", { mode: "1" }),
  secret("login", { password: "correct horse" }),
  object("v1", "ServiceAccount", "robot"),
  claim("files"),
  running(
    "web",
    { env: [{ name: "MODE", valueFrom: { configMapKeyRef: { name: "settings", key: "mode" } } }] },
    { serviceAccountName: "robot" },
  ),
  running(
    "api",
    {
      env: [{ name: "PASSWORD", valueFrom: { secretKeyRef: { name: "login", key: "password" } } }],
      volumeMounts: [{ name: "v", mountPath: "/data" }],
    },
    { volumes: [{ name: "v", persistentVolumeClaim: { claimName: "files" } }] },
  ),
  service("front", { selector: { app: "web" }, ports: [{ port: 80, targetPort: "http" }] }),
  service("back", { selector: { app: "api" } }),
  object("networking.k8s.io/v1", "Ingress", "site", {
    spec: { defaultBackend: { service: { name: "front", port: { number: 80 } } } },
  }),
];

/** Each edit changes one object and, if `everywhere`, each other place that has the same word. */
const WORDS = {
  rename: (one) => one.metadata.name,
  relabel: (one) => one.spec?.template?.metadata.labels.app ?? one.spec?.selector?.app,
  key: (one) => Object.keys(one.data ?? one.stringData ?? {})[0] ?? JSON.stringify(one).match(/"key":"(\w+)"/)?.[1],
  port: (one) => JSON.stringify(one).match(/"(http\w*)"/)?.[1],
};

function edit(objects, { how, index, everywhere }, round) {
  const candidates = objects.filter((one) => how === "remove" || WORDS[how](one));
  const chosen = candidates[index % candidates.length];
  if (how === "remove" || !chosen) return objects.length > 1 ? objects.filter((one) => one !== chosen) : objects;
  const word = WORDS[how](chosen);
  const reword = (value) => JSON.parse(JSON.stringify(value).replaceAll(`"${word}"`, `"${word}${round}"`));
  return objects.map((one) => {
    if (one !== chosen && !everywhere) return one;
    if (how === "rename" && !everywhere) return { ...one, metadata: reword(one.metadata) };
    return how === "relabel" ? { ...reword(one), metadata: one.metadata } : reword(one);
  });
}

async function served(p) {
  const slices = await p.list("endpointslices");
  const serving = slices.filter(
    ({ endpoints, ports }) => ports?.length && endpoints?.some(({ conditions }) => conditions.ready),
  );
  return serving.map(({ metadata }) => metadata.labels["kubernetes.io/service-name"]);
}

const seeds = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index);

test.concurrent.for(seeds)("after random edits the stack still works: seed %i", { timeout: 600_000 }, async (seed) => {
  const p = await cluster.project(stackOf(WORKING));
  await p.ok("up --yes");
  const change = fc.record({
    how: fc.constantFrom("remove", ...Object.keys(WORDS)),
    index: fc.nat(99),
    everywhere: fc.boolean(),
  });
  const rounds = fc.sample(fc.noBias(fc.array(change, { minLength: 1, maxLength: 2 })), { seed, numRuns: ROUNDS });
  let objects = WORKING;
  const codes = [];
  for (const [round, changes] of rounds.entries()) {
    const next = changes.reduce((edited, one) => edit(edited, one, round), objects);
    const before = await served(p);
    const running = p.write(stackOf(next));
    let result = {};
    const requests = await p.audit(async () => {
      result = await running.kdeploy("up --yes --allow-data-loss --timeout 90s");
    });
    const story = `round ${round}, ${JSON.stringify(changes)}\n${result.output}`;
    codes.push(result.code);
    if (result.code !== 0) {
      expect([result.code, writesIn(requests)], story).toEqual([1, []]);
      continue;
    }
    objects = next;
    const pods = (await p.list("pods")).map(({ metadata }) => metadata.uid);
    await p.kubectl("delete pods --all --wait=false");
    await eventually(async () => {
      const [now, deployments, services] = await Promise.all(
        ["pods", "deployments", "services"].map((kind) => p.list(kind)),
      );
      const ready = now.filter(
        ({ metadata, status }) => !pods.includes(metadata.uid) && status.containerStatuses?.[0].ready,
      );
      expect([now.length, ready.length], story).toEqual([deployments.length, deployments.length]);
      const names = services.map(({ metadata }) => metadata.name);
      expect(await served(p), story).toEqual(expect.arrayContaining(before.filter((name) => names.includes(name))));
      for (const { spec } of await p.list("ingresses"))
        expect(names, story).toContain(spec.defaultBackend.service.name);
    });
  }
  expect(codes).toContain(0);
});

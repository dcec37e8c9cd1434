// Releases that Helm or the first release of kdeploy deployed.
import { expect, test } from "vitest";
import { ALL_IN_ONE, CASES, GROUP } from "./charts/cases.js";
import { chartFiles, chartProject, dataOf, deployment, observe, secret, withValues } from "./charts/templates.js";
import { type Project, useCluster } from "./support/harness.js";
import { changesOf } from "./support/input.js";
import { releasedCli } from "./support/released.js";

const cluster = useCluster();
const filesOf = (...names: string[]) => Object.assign({}, ...names.map((name) => CASES[name].files));
const RANDOM = {
  "random.yaml": secret("random", { key: "randAlphaNum 16" }),
  "roll.yaml": deployment("roll", { roll: "r{{ randAlphaNum 8 }}" }),
};

async function podsAndSecrets(p: Project) {
  const [deployments, secrets] = await Promise.all([p.list("deploy"), p.list("secrets")]);
  const own = secrets.filter(({ metadata }) => !/^(kdeploy|sh\.helm)/.test(metadata.name));
  return [deployments.map(({ spec }) => spec.template), own.map(({ data }) => data)];
}

test.concurrent("a take-over of a fresh install changes no value, and names what it leaves", async () => {
  const p = await chartProject(cluster, {
    ...RANDOM,
    ...filesOf(
      "the checksum of a Secret with a generated password",
      "a lookup of another's Secret",
      "a Job that only an install renders",
      "an object that a value drops",
      "the revision",
    ),
  });
  await p.kubectl("create secret generic given --from-literal password=mine");
  await p.helm("install r ./chart");
  await p.kubectl("delete job initialise");
  const before = await podsAndSecrets(p);
  const { result, ran } = await observe(cluster, p, () => withValues(p, { quiet: true }).ok("up -y --take-over"));
  expect(result.output).toMatch(/ConfigMap\/debug: is in the Helm release r.*kubectl delete configmap debug/s);
  expect([ran, await podsAndSecrets(p), await dataOf(p, "copy")]).toEqual([[], before, { password: "mine" }]);
  expect(await changesOf(p)).toEqual([]);
});

test.concurrent("a take-over keeps Helm's revision, and a change adds one", async () => {
  const p = await chartProject(cluster, filesOf("the revision"));
  const revision = async () => (await p.get("deploy/revision")).spec.template.metadata.annotations.revision;
  await p.helm("install r ./chart");
  await p.helm("upgrade r ./chart --set tag=2");
  await withValues(p, { tag: 2 }).ok("up -y --take-over");
  expect(await revision()).toBe("2 true");
  await withValues(p, { tag: 3 }).ok("up -y");
  expect(await revision()).toBe("4 true");
});

test.concurrent("a stack of the first release keeps its passwords, runs no hook and restarts no pod", async () => {
  const p = await cluster.project();
  const { "twin.yaml": _refused, "gadget.yaml": _incomplete, "kinds.yaml": _unknown, ...files } = ALL_IN_ONE.files;
  p.write(chartFiles(JSON.parse(JSON.stringify({ ...files, ...RANDOM }).replaceAll(GROUP, `${p.namespace}.test`))));
  for (const tag of [1, 2]) {
    const released = await withValues(p, { tag }).spawn(process.execPath, [releasedCli("0.1"), "up", "-y"], {
      input: "",
    }).done;
    expect(released.code, released.output).toBe(0);
  }
  const before = await podsAndSecrets(p);
  expect(await changesOf(p, "", { kubeconfig: await p.account({ clusterRole: "view" }) })).toEqual([]);
  const { result, ran } = await observe(cluster, p, () => p.ok("up -y"));
  expect([result.stdout, ran, await podsAndSecrets(p)]).toEqual([expect.stringContaining("No changes"), [], before]);
  expect((await observe(cluster, p, () => p.ok("up -y"))).writes).toEqual([]);

  expect(await p.get("cm/kdeploy-release-r")).toBeUndefined();
  const login = await dataOf(p, "login");
  const upgrade = await observe(cluster, p, () => withValues(p, { tag: 3 }).ok("up -y"));
  expect([upgrade.ran, await dataOf(p, "login")]).toEqual([["set-up", "undo", "set-up", "migrate"], login]);
  expect((await observe(cluster, p, () => p.ok("destroy -y"))).ran).toEqual(["back-up", "report"]);
}, 600_000);

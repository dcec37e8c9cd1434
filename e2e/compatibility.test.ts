// What an earlier release deployed, today's build takes over as it is.
import { beforeAll, expect, test } from "vitest";
import { assertSuccess } from "./support/command.js";
import { useCluster } from "./support/harness.js";
import {
  changesOf,
  deployment,
  job,
  MEMBERS,
  namesOf,
  planOf,
  podUids,
  secret,
  service,
  stackOf,
  stream,
} from "./support/objects.js";
import { program } from "./support/programs.js";
import { RELEASES, releasedCli } from "./support/released.js";

const cluster = useCluster();

beforeAll(() => {
  for (const release of Object.keys(RELEASES)) releasedCli(release);
}, 600_000);

const web = (tag) => deployment("web", { container: { image: `nginx:${tag}` } });

const PROJECTS = {
  YAML: (tag) =>
    stackOf(
      deployment("web", { container: { image: `nginx:${tag}`, envFrom: [{ secretRef: { name: "login" } }] } }),
      service("web"),
      secret("login", { token: `token-${tag}` }),
      job("seed"),
    ),
  "a chart": (tag) => ({
    "kdeploy.yaml": `name: app\ncharts: [{name: shop, chart: ./chart, values: {tag: "${tag}"}}]\n`,
    "chart/Chart.yaml": "{apiVersion: v2, name: shop, version: 1.0.0}",
    "chart/templates/web.yaml": stream(web("{{ .Values.tag }}")),
    "chart/templates/login.yaml": stream(secret("login", { token: "{{ randAlphaNum 16 }}" })),
    "chart/templates/hook.yaml": stream(
      job("migrate", { metadata: { annotations: { "helm.sh/hook": "pre-install,pre-upgrade" } } }),
    ),
  }),
  "a program with automatic names": (tag) =>
    program(`const settings = new k8s.core.v1.ConfigMap("settings", { data: { tag: "${tag}" } });
      const spec = ${JSON.stringify(web(tag).spec)};
      spec.template.spec.containers[0].envFrom = [{ configMapRef: { name: settings.metadata.name } }];
      export const name = new k8s.apps.v1.Deployment("web", { spec }).metadata.name;`),
};

test.concurrent.for(Object.keys(RELEASES).flatMap((release) => Object.keys(PROJECTS).map((name) => [name, release])))(
  "%s from %s: no change is found, no pod restarts, and it is rolled back and destroyed",
  async ([name, release]) => {
    const p = await cluster.project();
    for (const tag of [1, 2]) {
      const args = [releasedCli(release), "up", "--yes"];
      assertSuccess(
        "kdeploy",
        args,
        await p.write(PROJECTS[name](tag)).spawn(process.execPath, args, { input: "" }).done,
      );
    }
    const token = async () => (await p.get("secret/login"))?.data.token;
    const before = [await podUids(p), await token()];

    const fresh = p.clone();
    expect(changesOf(await planOf(fresh))).toEqual([]);
    expect((await fresh.ok("up --yes")).stdout).toContain("No changes");
    expect([await podUids(p), await token()]).toEqual(before);

    await p.ok("rollback --yes");
    expect((await p.list("deployments")).map(({ spec }) => spec.template.spec.containers[0].image)).toEqual([
      "nginx:1",
    ]);
    await p.ok("destroy --yes");
    expect(await namesOf(p, "deployments,services,secrets,configmaps", MEMBERS)).toEqual([]);
  },
);

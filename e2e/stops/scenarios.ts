// Runs of every kind, for `stops.test.ts` to stop at each of their writes.
import * as chart from "../charts/templates.js";
import type { Files } from "../support/harness.js";
import { annotated, configMap, deployment, job, secret, service, stackOf } from "../support/objects.js";
import { labelled } from "../support/safety.js";

export interface Scenario {
  /** The inputs that are deployed first, in turn. */
  before: Files[];
  /** The input of the command, unless it is the last that was deployed. */
  input?: Files;
  command: string;
  /** What runs after the stop, if not the same command. It must end as `command` and then `next` do. */
  next?: string;
  exitCode?: number;
  /** The stack has the contexts canary and eu. */
  waves?: true;
  ownNamespace?: true;
  /** The Jobs that leave no trace, and so may run again if the stop comes before their record. */
  vanishing?: string[];
}

const dependsOn = (...refs: string[]) => ({ "config.kubernetes.io/depends-on": refs.join(",") });
const onRelease = (name: string, more = {}, spec = {}) =>
  job(name, { metadata: annotated({ "kdeploy.dev/run": "on-release", ...more }), spec });
const probed = (image: string) => ({ image, readinessProbe: { exec: { command: ["true"] } } });

function app(version: number, image = `nginx:1.${version}`) {
  return [
    configMap("settings", { version: `${version}` }),
    configMap(`only-in-${version}`),
    secret("key", { key: `not-a-real-key-${version}` }),
    onRelease("migrate"),
    deployment("web", { container: probed(image), metadata: annotated(dependsOn("Job/migrate")) }),
    service("web"),
    onRelease("announce", dependsOn("Deployment/web")),
  ];
}

const replaced = (version: number) =>
  stackOf(
    labelled("web", { app: "web", tier: `${version}` }, { container: probed("nginx:1.27"), spec: { replicas: 1 } }),
    service("web", version > 1 ? { clusterIP: "None" } : {}),
    { ...configMap("frozen", { version: `${version}` }), immutable: true },
    job("seed", { container: { image: `busybox:${version}` } }),
  );

const CHART = chart.chartFiles({
  "all.yaml": chart.documents(
    chart.configMap("app"),
    chart.secret("password", { password: "randAlphaNum 16" }),
    chart.configMap("made-by-hook", { a: "b" }, chart.hook("pre-install")),
    chart.configMap("for-hooks", undefined, chart.hook("pre-install,pre-upgrade,pre-delete", "hook-succeeded", -1)),
    chart.job("migrate", chart.hook("pre-install,pre-upgrade", "hook-succeeded")),
    chart.job("check", chart.hook("pre-upgrade,post-upgrade,post-install", undefined, 1)),
    chart.job("undo", chart.hook("pre-rollback,post-rollback", "hook-succeeded")),
    chart.job("undone", chart.hook("post-rollback")),
    chart.job("drain", chart.hook("pre-delete", "hook-succeeded")),
    chart.job("goodbye", chart.hook("post-delete")),
  ),
});

const release = (tag: number) => ({
  ...CHART,
  "kdeploy.yaml": `name: app\ncharts: [{name: r, chart: ./chart, values: {tag: ${tag}}}]\n`,
});

const level = (version: number) =>
  stackOf(configMap("settings", { version: `${version}` }), configMap(`only-in-${version}`), onRelease("migrate"));
const expiring = (version: number) =>
  stackOf(
    configMap("settings", { version: `${version}` }),
    onRelease("expiring", {}, { ttlSecondsAfterFinished: 0 }),
    configMap("last", { version: `${version}` }, annotated(dependsOn("Job/expiring"))),
  );

export const SCENARIOS: Record<string, Scenario> = {
  "a first up": { before: [], input: stackOf(app(1)), command: "up" },
  "an up that prunes, with on-release Jobs": { before: [stackOf(app(1))], input: stackOf(app(2)), command: "up" },
  "an up with a Job that expires": {
    before: [expiring(1)],
    input: expiring(2),
    command: "up",
    vanishing: ["expiring"],
  },
  "a replacement": { before: [replaced(1)], input: replaced(2), command: "up" },
  "a rollback": { before: [stackOf(app(1)), stackOf(app(2))], command: "rollback" },
  "a destroy": { before: [stackOf(app(1))], command: "destroy" },
  "an up that rolls back": {
    before: [stackOf(configMap("only-in-1"), deployment("web", { container: probed("nginx:1.1") }))],
    input: stackOf(configMap("only-in-2"), deployment("web", { container: probed("nginx:no-such-tag") })),
    command: "up --rollback-on-failure",
    exitCode: 1,
  },
  "a chart's install": { before: [], input: release(1), command: "up" },
  "a chart's upgrade": { before: [release(1)], input: release(2), command: "up" },
  "a chart's rollback": { before: [release(1), release(2)], command: "rollback" },
  "a chart's destroy": { before: [release(1)], command: "destroy" },
  "a chart that leaves the stack": { before: [release(1)], input: stackOf(configMap("other")), command: "up" },
  "a destroy of the stack's own namespace": { before: [release(1)], command: "destroy", ownNamespace: true },
  "a chart's destroy, and then up": { before: [release(1)], command: "destroy", next: "up" },
  "a destroy, and then up": { before: [stackOf(app(1))], command: "destroy", next: "up" },
  "an up in waves": { before: [level(1)], input: level(2), command: "up", waves: true },
  "a rollback in waves": { before: [level(1), level(2), level(3)], command: "rollback", waves: true },
  "a destroy in waves": { before: [level(1)], command: "destroy", waves: true },
};

// The releases of one app behind Argo Rollouts and Flagger. They are deployed by hand against the controllers themselves,
// and replayed from the recordings of that.
import { expect } from "vitest";
import type { Json } from "../support/harness.js";
import { configMap, object, service } from "../support/objects.js";
import { type Deployed, mounting, saying, shell, workload } from "../support/workloads.js";

export interface Release {
  name: string;
  objects: Json[];
  /** `Kind/name` of the objects that it writes. Absent: it is the first. */
  writes?: string[];
  check(run: Pick<Deployed, "code" | "output" | "failures">): void;
}

const probe = { readinessProbe: { tcpSocket: { port: 80 }, periodSeconds: 1 } };
const web = (container: Json, spec: Json) =>
  workload("Deployment", "web", mounting({ configMap: { name: "site" } }, { ...probe, ...container }), spec);
const front = service("web", { selector: { app: "web" }, ports: [{ name: "http", port: 80, targetPort: 80 }] });
const reference = { apiVersion: "apps/v1", kind: "Deployment", name: "web" };
const rollout = (spec: Json) =>
  object("argoproj.io/v1alpha1", "Rollout", "web", {
    spec: { replicas: 2, selector: { matchLabels: { app: "web" } }, ...spec },
  });
const blueGreen = { blueGreen: { activeService: "web", scaleDownDelaySeconds: 1 } };
const steps = { canary: { steps: [{ setWeight: 50 }, { pause: { duration: "3s" } }] } };

/** Flagger asks its webhooks, and a port that nothing listens on fails the analysis. */
const canary = (webhooks: Json[] = []) =>
  object("flagger.app/v1beta1", "Canary", "web", {
    spec: {
      targetRef: reference,
      service: { port: 80 },
      analysis: { interval: "10s", iterations: 1, threshold: 1, webhooks },
    },
  });

const passes: Release["check"] = (run) => expect(run.code, run.output).toBe(0);
const fails =
  (kind: string, cause: Json): Release["check"] =>
  (run) => {
    expect(run.code, run.output).toBe(1);
    expect(run.failures).toMatchObject([{ kind, causes: expect.arrayContaining([expect.objectContaining(cause)]) }]);
  };

const [v1, v2, missing] = ["shop/web:1", "shop/web:2", "shop/web:does-not-exist"].map((image) => ({ image }));
const crashing = shell("echo 'cannot open database'; exit 1");
const noImage = { reason: "ErrImagePull", message: saying("does-not-exist") };
const crashLoop = { reason: "CrashLoopBackOff", log: ["cannot open database"] };

type Row = [what: string, objects: Json[], writes: string[] | undefined, check: Release["check"]];
const life = (controller: string, rows: Row[]): Release[] =>
  rows.map(([what, objects, writes, check]) => ({ name: `${controller}: ${what}`, objects, writes, check }));

const site = configMap("site");
const own = (container: Json) => [
  site,
  front,
  rollout({ strategy: steps, template: web(container, {}).spec.template }),
];
const referring = (container: Json) => [
  site,
  front,
  web(container, { replicas: 2 }),
  rollout({ strategy: blueGreen, workloadRef: { ...reference, scaleDown: "onsuccess" } }),
];
const analysed = (container: Json, more: { config?: Json; webhooks?: Json[] } = {}) => [
  more.config ?? site,
  front,
  web(container, { replicas: 2 }),
  canary(more.webhooks),
];
const alone = [site, front, web(v2, { replicas: 2 })];
const [WEB, ROLLOUT, RETURNED] = [["Deployment/web"], ["Rollout/web"], ["Deployment/web", "Service/web"]];
const refusing = [{ name: "smoke", type: "pre-rollout", url: "http://127.0.0.1:1/" }];

export const LIVES: Release[][] = [
  life("a Rollout", [
    ["its first release", own(v1), undefined, passes],
    ["a wrong image", own(missing), ROLLOUT, fails("Rollout", noImage)],
    ["a crash loop", own(crashing), ROLLOUT, fails("Rollout", crashLoop)],
    ["a good release", own(v2), ROLLOUT, passes],
    ["its removal", alone, undefined, passes],
  ]),
  life("a workloadRef", [
    ["its first release", referring(v1), undefined, passes],
    ["a wrong image", referring(missing), WEB, fails("Rollout", noImage)],
    ["a crash loop", referring(crashing), WEB, fails("Rollout", crashLoop)],
    ["a good release", referring(v2), WEB, passes],
    ["its removal", alone, RETURNED, passes],
  ]),
  life("a Canary", [
    ["its first release", analysed(v1), undefined, passes],
    ["a good release", analysed(v2), WEB, passes],
    ["a change of tracked config", analysed(v2, { config: configMap("site", { a: "2" }) }), ["ConfigMap/site"], passes],
    ["a wrong image", analysed(missing), WEB, fails("Canary", noImage)],
    ["the way back from a wrong image", analysed(v2), WEB, passes],
    ["its removal", alone, RETURNED, passes],
  ]),
  life("a Canary with a failing check", [
    ["its first release", analysed(v1, { webhooks: refusing }), undefined, passes],
    ["a failed analysis", analysed(v2, { webhooks: refusing }), WEB, fails("Canary", { reason: "CanaryFailed" })],
    ["the way back", analysed(v1, { webhooks: refusing }), WEB, passes],
  ]),
];

import { expect, test } from "vitest";
import { exceededQuotas, podOf, quotaUsage } from "./quota.js";

const container = (cpu, rest = {}) => ({ resources: { limits: { cpu } }, ...rest });

test("a pod uses the larger of its running containers' sum and its largest init container", () => {
  const spec = {
    containers: [container("250m"), container("0.5")],
    initContainers: [container("100m", { restartPolicy: "Always" })],
  };
  expect(quotaUsage(podOf({ spec }), "requests.cpu")).toBeCloseTo(0.85);
  expect(quotaUsage(podOf({ spec: { ...spec, initContainers: [container("2")] } }), "cpu")).toBe(2);
  expect(quotaUsage({ ...podOf({ spec }), status: { phase: "Succeeded" } }, "pods")).toBe(0);
});

test("Services, claims and other objects count under their own names", () => {
  const service = { apiVersion: "v1", kind: "Service", spec: { type: "NodePort", ports: [{}, {}] } };
  expect(["services", "services.nodeports", "services.loadbalancers"].map((name) => quotaUsage(service, name))).toEqual(
    [1, 2, 0],
  );
  const claim = {
    apiVersion: "v1",
    kind: "PersistentVolumeClaim",
    spec: { storageClassName: "fast", resources: { requests: { storage: "2Gi" } } },
  };
  const ofClass = (name) => quotaUsage(claim, `${name}.storageclass.storage.k8s.io/requests.storage`);
  expect([ofClass("fast"), ofClass("slow")]).toEqual([2 ** 31, 0]);
  expect(quotaUsage({ apiVersion: "batch/v1", kind: "Job" }, "count/jobs.batch")).toBe(1);
});

test("a quota may be filled exactly", () => {
  const quota = { metadata: { name: "q" }, spec: { hard: { cpu: "300m" } }, status: { used: { cpu: "100m" } } };
  expect(exceededQuotas([quota], () => 0.2)).toEqual([]);
  expect(exceededQuotas([quota], () => 0.201)).toEqual([{ quota: "q", resource: "cpu" }]);
});

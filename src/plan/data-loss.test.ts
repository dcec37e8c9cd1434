import { expect, test } from "vitest";
import { addressOf, dataHeldBy, dataLostByUpdate } from "./data-loss.js";

const set = (replicas, start = 0, whenScaled = "Delete") => ({
  apiVersion: "apps/v1",
  kind: "StatefulSet",
  spec: {
    replicas,
    ordinals: { start },
    volumeClaimTemplates: [{}],
    persistentVolumeClaimRetentionPolicy: { whenScaled },
  },
});

test("a StatefulSet that deletes its claims loses data with any ordinal that it drops", () => {
  const loses = (live, next) => dataLostByUpdate(live, next) !== undefined;
  expect([set(2), set(3, 1), set(3, 1, "Retain"), set(4)].map((next) => loses(set(3), next))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([loses(set(2, 1), set(3, 0)), loses(set(0), set(0, 5))]).toEqual([false, false]);
});

test("a volume with no claim loses its data as soon as it is no longer retained", () => {
  const volume = (policy, phase?) => ({
    apiVersion: "v1",
    kind: "PersistentVolume",
    spec: { persistentVolumeReclaimPolicy: policy },
    status: { phase },
  });
  expect(dataLostByUpdate(volume("Retain", "Released"), volume("Delete"))).toContain("deletes its data");
  expect(dataLostByUpdate(volume("Retain", "Bound"), volume("Delete"))).toBeUndefined();
});

test.for([
  ["cloud.test/v1", "Database", ["cloud.test/destroy"], true],
  ["cloud.test/v1", "Database", ["foregroundDeletion"], false],
  ["cloud.test/v1", "Database", [], false],
  ["keda.sh/v1alpha1", "ScaledObject", ["finalizer.keda.sh"], false],
  ["monitoring.coreos.com/v1", "ServiceMonitor", ["cleanup"], false],
  ["monitoring.coreos.com/v1", "Prometheus", ["cleanup"], true],
  ["v1", "Service", ["service.kubernetes.io/load-balancer-cleanup"], false],
])("whether %s %s with the finalizers %j holds data", ([apiVersion, kind, finalizers, holds]) => {
  expect(dataHeldBy({ apiVersion, kind, metadata: { name: "x", finalizers } }) !== undefined).toBe(holds);
});

test("a load balancer has an address to lose, unless its manifest pins that address", () => {
  const balancer = (ingress, spec = {}) => ({
    apiVersion: "v1",
    kind: "Service",
    spec: { type: "LoadBalancer", ...spec },
    status: { loadBalancer: { ingress } },
  });
  expect(addressOf(balancer([{ hostname: "lb.example.com" }]))).toBe("lb.example.com");
  expect(addressOf(balancer([{ ip: "192.0.2.7" }]))).toBe("192.0.2.7");
  expect(addressOf(balancer([{ ip: "192.0.2.7" }], { loadBalancerIP: "192.0.2.7" }))).toBeUndefined();
  expect(addressOf(balancer([]))).toBeUndefined();
});

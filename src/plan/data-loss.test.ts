import { expect, test } from "vitest";
import { dataLostByUpdate } from "./data-loss.js";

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

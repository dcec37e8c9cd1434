// What a namespace's watches and logs showed during a rollout. A file holds one entry a line, gzipped: read it with zcat.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { gunzipSync, gzipSync } from "node:zlib";
import { T0 } from "../../src/readiness/test-fixtures.js";
import { Api, type Json, tolerate } from "../cluster/api.js";
import type { Access } from "../cluster/kubeconfig.js";
import { ROOT } from "../support/project.js";

/** A recording is moved to this namespace, and to begin within a second of the scripted clock's T0. */
export const NAMESPACE = "shop";

export interface Entry {
  /** Seconds after T0. */
  at: number;
  type: "ADDED" | "MODIFIED" | "DELETED";
  object: Json;
  /** With a pod's first entry: the last log that the pod gave. */
  log?: string;
}

const COLLECTIONS = {
  "/api/v1": ["pods", "services", "configmaps", "secrets", "serviceaccounts", "resourcequotas", "events"],
  "/apis/apps/v1": ["deployments", "replicasets", "statefulsets", "daemonsets"],
  "/apis/batch/v1": ["jobs"],
  "/apis/discovery.k8s.io/v1": ["endpointslices"],
  "/apis/rbac.authorization.k8s.io/v1": ["roles", "rolebindings"],
};

const isNoise = ({ kind, type, metadata }: Json) =>
  kind === "Event" ? type !== "Warning" : /^(kdeploy|kube-root-ca)/.test(metadata.name);

export async function recordDuring(access: Access, namespace: string, action: () => unknown): Promise<Entry[]> {
  const api = new Api(access, "recorder");
  // Whole seconds, so that the times in statuses are cut as they were.
  const began = Math.floor(Date.now() / 1000) * 1000;
  const entries: Entry[] = [];
  const reads: Promise<unknown>[] = [];

  async function readLog({ metadata, status }: Json) {
    const first = entries.find(({ object }) => object.metadata.uid === metadata.uid);
    for (const { name, started, state } of [
      status.initContainerStatuses ?? [],
      status.containerStatuses ?? [],
    ].flat()) {
      if (!started && !state.terminated) continue;
      const path = `/api/v1/namespaces/${namespace}/pods/${metadata.name}/log?container=${name}`;
      const log = await api.get(path).catch(tolerate(400));
      // The kubelet's excuses for a log that it has removed have no line end.
      if (first && log?.endsWith("\n")) first.log = log;
    }
  }

  try {
    for (const [root, plurals] of Object.entries(COLLECTIONS)) {
      for (const plural of plurals) {
        const watch = await api.open("GET", `${root}/namespaces/${namespace}/${plural}?watch=1&resourceVersion=0`);
        const lines = createInterface(watch).on("error", () => {});
        lines.on("line", (line) => {
          const { type, object } = JSON.parse(line);
          if (isNoise(object)) return;
          object.metadata.managedFields = undefined;
          entries.push({ at: (Date.now() - began) / 1000, type, object });
          if (plural === "pods") reads.push(readLog(object).catch(() => {}));
        });
      }
    }
    await action();
    await Promise.all(reads);
  } finally {
    api.close();
  }
  const shifted = (time: string) => new Date(Date.parse(`${time}Z`) - began + T0).toISOString().slice(0, 19);
  const text = JSON.stringify(entries).replace(/\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/g, shifted);
  return JSON.parse(text.replaceAll(namespace, NAMESPACE));
}

const fileOf = (name: string) =>
  join(ROOT, "fixtures/recordings", `${name.toLowerCase().replace(/\W+/g, "-")}.jsonl.gz`);

export function writeRecording(name: string, entries: Entry[]): void {
  writeFileSync(fileOf(name), gzipSync(entries.map((entry) => `${JSON.stringify(entry)}\n`).join("")));
}

export function readRecording(name: string): Entry[] {
  const lines = gunzipSync(readFileSync(fileOf(name)))
    .toString()
    .trimEnd()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
}

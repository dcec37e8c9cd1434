// What a namespace's watches and logs showed during a rollout. A file holds one entry a line, gzipped: read it with zcat.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { gunzipSync, gzipSync } from "node:zlib";
import { T0 } from "../../src/readiness/test-fixtures.js";
import { Api, type Json } from "../cluster/api.js";
import type { Access } from "../cluster/kubeconfig.js";
import { ROOT } from "../support/project.js";

/** A recording is moved to this namespace, and to begin within a second of the scripted clock's T0. */
export const NAMESPACE = "shop";

export interface Entry {
  /** Seconds after T0. */
  at: number;
  /** `EXITED`: the followed log of a pod's container has ended. */
  type: "ADDED" | "MODIFIED" | "DELETED" | "EXITED";
  object: Json;
  container?: string;
  /** With `container`: the number of its run, from 1. */
  run?: number;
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

/** `more`: the collections of custom resources, by their API's path. */
export async function recordDuring(
  access: Access,
  namespace: string,
  action: () => unknown,
  more = {},
): Promise<Entry[]> {
  const api = new Api(access, "recorder");
  // Whole seconds, so that the times in statuses are cut as they were.
  const began = Math.floor(Date.now() / 1000) * 1000;
  const entries: Entry[] = [];
  const followed = new Set<string>();
  const now = () => (Date.now() - began) / 1000;

  async function followLog({ name, uid }: Json, container: string, run: number) {
    const first = entries.find(({ object }) => object.metadata.uid === uid);
    const path = `/api/v1/namespaces/${namespace}/pods/${name}/log?follow=true&container=${container}`;
    let log = "";
    for await (const chunk of await api.open("GET", path)) {
      log += chunk;
      // The kubelet's excuses for a log that it has removed have no line end.
      if (first && log.endsWith("\n")) first.log = log;
    }
    entries.push({ at: now(), type: "EXITED", object: { kind: "Pod", metadata: { name } }, container, run });
  }

  function followLogs({ metadata, status }: Json) {
    const { initContainerStatuses = [], containerStatuses = [] } = status;
    for (const { name, restartCount, state } of [...initContainerStatuses, ...containerStatuses]) {
      const id = `${metadata.uid} ${name} ${restartCount}`;
      if (state.waiting || followed.has(id)) continue;
      followed.add(id);
      // The container may be gone already, and the log of one that still runs is cut when the recording ends.
      followLog(metadata, name, restartCount + 1).catch(() => {});
    }
  }

  try {
    for (const [root, plurals] of Object.entries({ ...COLLECTIONS, ...more })) {
      for (const plural of plurals) {
        const watch = await api.open("GET", `${root}/namespaces/${namespace}/${plural}?watch=1&resourceVersion=0`);
        const lines = createInterface(watch).on("error", () => {});
        lines.on("line", (line) => {
          const { type, object } = JSON.parse(line);
          if (isNoise(object)) return;
          object.metadata.managedFields = undefined;
          entries.push({ at: now(), type, object });
          if (plural === "pods") followLogs(object);
        });
      }
    }
    await action();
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

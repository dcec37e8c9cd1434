import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { KdeployError, messageOf } from "../../resource/errors.js";
import { nearest } from "../../resource/hints.js";
import { definedKind } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { CUSTOM_HEADER, generateCustom } from "../../typegen/generate.js";
import { connectionOutput } from "../connection-output.js";
import type { ClusterFlags } from "../flags.js";

type TypesFlags = ClusterFlags & { filename?: string[]; recursive?: boolean; out?: string };

export async function types(wanted: string[], flags: TypesFlags): Promise<void> {
  const found = await (flags.filename ? fromFiles(flags.filename, flags.recursive) : fromCluster(flags));
  if (found.length === 0) {
    throw new KdeployError(`there is no CustomResourceDefinition in ${flags.filename?.join(", ") ?? "the cluster"}`);
  }
  const crds = wanted.length > 0 ? wanted.flatMap((name) => select(name, found)) : found;
  const text = generateCustom(crds);
  if (!flags.out) return void process.stdout.write(text);
  write(flags.out, text);
  process.stderr.write(`Wrote ${flags.out}: ${[...new Set(crds.map(definedKind))].sort().join(", ")}\n`);
}

async function fromFiles(entries: string[], recursive?: boolean): Promise<KubeObject[]> {
  const { loadManifests } = await import("../../load/manifests.js");
  const { resources } = await loadManifests(entries, { cwd: process.cwd(), recursive });
  return resources.map(({ manifest }) => manifest).filter(definedKind);
}

async function fromCluster(flags: ClusterFlags): Promise<KubeObject[]> {
  const { Cluster } = await import("../../cluster/cluster.js");
  const cluster = new Cluster({ ...flags, ...connectionOutput(flags) });
  const kind = "CustomResourceDefinition";
  const api = { apiVersion: "apiextensions.k8s.io/v1", kind, plural: `${kind.toLowerCase()}s`, namespaced: false };
  try {
    return (await cluster.list(api, { limit: 50 })).items;
  } finally {
    cluster.close();
  }
}

function select(name: string, crds: KubeObject[]): KubeObject[] {
  const namesOf = (crd: KubeObject) => [crd.metadata.name, textAt(crd, "spec", "group") ?? ""];
  const matching = crds.filter((crd) => namesOf(crd).includes(name));
  if (matching.length > 0) return matching;
  const meant = nearest(name, crds.flatMap(namesOf));
  throw new KdeployError({
    message: `no CustomResourceDefinition has the name or group ${name}`,
    hint: meant ? `Did you mean ${meant}?` : "Write PLURAL.GROUP or GROUP, as `kubectl get crds` shows them.",
  });
}

function write(file: string, text: string): void {
  let earlier = "";
  try {
    if (existsSync(file)) earlier = readFileSync(file, "utf8");
    if (!earlier.trim() || earlier.includes(CUSTOM_HEADER)) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      return;
    }
  } catch (error) {
    throw new KdeployError(`cannot write ${file}: ${messageOf(error)}`);
  }
  throw new KdeployError({
    message: `${file} exists, and kdeploy types did not write it`,
    hint: "Choose another file, or remove this one.",
  });
}

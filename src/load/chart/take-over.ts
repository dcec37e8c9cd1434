// A release that Helm, or another stack, has deployed.
import { RefusedError } from "../../resource/errors.js";
import { type HelmRecords, othersRevision, releaseId, releaseOf } from "../../resource/helm-record.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { isNamespaceOrCrd } from "../../resource/kinds.js";
import { normalize, STACK_ANNOTATION } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { at, leavesOf, textAt } from "../../resource/path.js";
import { runsToEnd } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import type { ChartContext, Revision } from "./context.js";
import { UNREADABLE } from "./lookup.js";
import { equalBut, isHook, isSameObject, objectKey, parseOutput, type Rendered } from "./objects.js";
import { INSTALL } from "./renderer.js";
import { adopt, change } from "./revision.js";

export interface HelmRelease {
  version: number;
  /** When it was first installed. */
  since: number;
  /** Its ordinary objects. After a failed upgrade, those of two revisions may be in the cluster. */
  objects: Resource[];
}

type Named = Pick<ChartContext, "reader" | "name" | "namespace" | "stack" | "record" | "revisions">;

const isKept = ({ metadata }: KubeObject) => metadata.annotations?.["helm.sh/resource-policy"] === "keep";

async function liveOf({ reader }: Named, resources: Resource[]): Promise<KubeObject[]> {
  const found = await Promise.all(resources.map(({ manifest }) => reader.live(manifest)));
  return found.flatMap((live) => (live && live !== UNREADABLE ? [live] : []));
}

/** Helm's record alone is not enough, as it may have outlived its objects. Throws unless the release may be taken. */
export async function findHelmRelease(chart: Named, records: HelmRecords, mayTakeOver: boolean) {
  const { name, namespace, stack, record, revisions = [] } = chart;
  const last = record ? othersRevision(revisions, stack, record) : revisions.at(-1);
  if (!last || last.status === "uninstalled") return undefined;
  const current = revisions.filter((one) => one === last || one.status !== "superseded").reverse();
  const stored = await Promise.all(current.map((one) => records.read(one)));
  const manifests = stored.map((one) => textAt(one, "manifest") ?? "");
  const objects = manifests.flatMap((text) => parseOutput(text, { chart: name, namespace }).resources);
  if (!(await liveOf(chart, objects)).some((live) => releaseOf(live) === releaseId(chart) && !isKept(live)))
    return undefined;
  if (!last.stack && !mayTakeOver) {
    const since = `Helm has made revision ${last.version} of the release ${name} since this stack deployed it`;
    const message = record ? since : `the Helm release ${name} in namespace ${namespace} is not in this stack`;
    const hint = `\`helm history ${name} -n ${namespace}\` lists its revisions. To deploy over the last, add --take-over.`;
    throw new RefusedError({ message, hint });
  }
  return { version: last.version, since: Date.parse(textAt(stored[0], "info", "first_deployed") ?? ""), objects };
}

/**
 * Whether the chart's objects show that it is installed, outside this stack. `isRecorded`: Helm's record says so too.
 * Without that, what kdeploy has marked and no stack has may be what a `destroy` retained.
 */
export async function runsElsewhere(chart: ChartContext, isRecorded: boolean): Promise<boolean> {
  const { resources, errors } = await chart.renderer.render(INSTALL);
  const own = resources.filter((one) => !isHook(one) && !isKept(one.manifest) && !isNamespaceOrCrd(one.manifest));
  const found = await liveOf(chart, own);
  const inOtherStack = ({ metadata }: KubeObject) =>
    ![undefined, chart.stack].includes(metadata.annotations?.[STACK_ANNOTATION]);
  const isRunning = (live: KubeObject) =>
    releaseOf(live) === releaseId(chart) &&
    (inOtherStack(live) ||
      (isRecorded && !chart.record) ||
      !live.metadata.managedFields?.some(({ manager }) => manager === "kdeploy"));
  return errors
    ? isRecorded && !chart.record
    : found.some(isRunning) || (own.length > 0 && found.filter(inOtherStack).length === own.length);
}

async function leftBehind(chart: ChartContext, helm: HelmRelease, { objects, installOnly }: Revision) {
  const taken = objects.filter(({ id, manifest }) => !(installOnly?.has(id) && runsToEnd(manifest)));
  const keys = new Set(taken.map(({ manifest }) => objectKey(manifest)));
  const lacking = helm.objects.filter(
    ({ manifest }) => !keys.has(objectKey(manifest)) && keys.add(objectKey(manifest)),
  );
  const named = new Set(taken.flatMap(({ manifest }) => leavesOf(manifest).map(([, value]) => value)));
  const left = (await liveOf(chart, lacking)).filter(
    (live) => releaseOf(live) === releaseId(chart) && !at(live, "metadata", "annotations", STACK_ANNOTATION),
  );
  return left.map((live) => {
    const { group, kind, namespace, name } = identityOf(live);
    const mayBeNeeded =
      isKept(live) || named.has(name) || isNamespaceOrCrd(live) || /^(Secret|PersistentVolume)/.test(kind);
    const command = `kubectl delete ${kind.toLowerCase()}${group && `.${group}`} ${name}${namespace && ` -n ${namespace}`}`;
    return {
      object: refOf({ kind, namespace, name }),
      message: `is in the Helm release ${chart.name} but not in this rendering, so it stays in the cluster and in no stack`,
      hint: `If a value is missing, compare with \`helm get values ${chart.name} --revision ${helm.version}\`.${mayBeNeeded ? "" : ` Otherwise: ${command}`}`,
    };
  });
}

/** An upgrade, for the hooks and in Helm's history. If the input is the same, the objects stay as they were rendered. */
export async function takeOver(chart: ChartContext, helm?: HelmRelease): Promise<Revision> {
  const version = helm?.version ?? 1;
  const latest = Math.max(version, chart.record?.latest ?? 0) + 1;
  const header = { event: "upgrade", revision: version, latest, takenAt: version } as const;
  const resources = helm?.objects ?? (await chart.renderer.render(INSTALL)).resources;
  const keys = resources.map(({ manifest }) => objectKey(manifest));
  // kdeploy records a Secret's stringData as data.
  const isAsInHelm = (object: Rendered, other: Resource) => {
    const generated = object.generated.map((path) => (path[0] === "stringData" ? ["data", ...path.slice(1)] : path));
    const sent = [object, other].map(({ manifest }) => normalize(manifest).manifest);
    return isSameObject(object, other) && equalBut(generated, ...sent);
  };
  const isDeployed = (objects: Rendered[]) =>
    objects.every((one) => one.crd || isHook(one) || (helm?.objects.some((other) => isAsInHelm(one, other)) ?? true));
  const own = { ...chart, secrets: undefined };
  const same = await adopt(own, keys, header, isDeployed);
  const revision = same ?? (await change(own, { ...header, revision: latest }));
  return { ...revision, warnings: helm && (await leftBehind(chart, helm, revision)) };
}

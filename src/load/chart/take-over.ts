// A release that Helm, Pulumi or another stack has deployed.
import { type Problem, RefusedError } from "../../resource/errors.js";
import { type HelmRecords, othersRevision, releaseId, releaseOf } from "../../resource/helm-record.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { deepEqual, type JsonObject } from "../../resource/json.js";
import { isNamespaceOrCrd } from "../../resource/kinds.js";
import { normalize, STACK_ANNOTATION } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { at, leavesOf, textAt } from "../../resource/path.js";
import { isByPulumi } from "../../resource/pulumi.js";
import { runsToEnd } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import type { ChartContext, Revision } from "./context.js";
import { UNREADABLE } from "./lookup.js";
import { equalBut, isHook, isSameObject, objectKey, parseOutput, type Rendered } from "./objects.js";
import { INSTALL, type Output } from "./renderer.js";
import { adopt, change } from "./revision.js";

export interface HelmRelease {
  version: number;
  /** When it was first installed. */
  since: number;
  /** Its ordinary objects. After a failed upgrade, those of two revisions may be in the cluster. */
  objects: Resource[];
  /** Its last revision, as Helm stores it. */
  stored?: JsonObject;
  isByPulumi: boolean;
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
  const found = (await liveOf(chart, objects)).filter((live) => releaseOf(live) === releaseId(chart));
  if (found.every(isKept)) return undefined;
  if (!last.stack && !mayTakeOver) throw new RefusedError(notInStack(chart, last.version));
  const since = Date.parse(textAt(stored[0], "info", "first_deployed") ?? "");
  return { version: last.version, since, objects, stored: stored[0], isByPulumi: found.some(isByPulumi) };
}

function notInStack({ name, namespace, record }: Named, version: number): Problem {
  const since = `Helm has made revision ${version} of the release ${name} since this stack deployed it`;
  return {
    message: record ? since : `the Helm release ${name} in namespace ${namespace} is not in this stack`,
    hint: `\`helm history ${name} -n ${namespace}\` lists its revisions. To deploy over the last, add --take-over.`,
  };
}

/** Why a release cannot be imported, unless the stack or Helm's record has it. */
export function importProblem({
  name,
  namespace,
  settings,
  record,
  revisions,
  online,
}: ChartContext): Problem | undefined {
  const source = settings?.importedAt;
  if (!source || !online || record || (revisions?.at(-1)?.status ?? "uninstalled") !== "uninstalled") return undefined;
  if (!revisions)
    return { source, message: `to import the release ${name}, this account must list Helm's records in ${namespace}` };
  return {
    source,
    message: `there is no Helm release ${name} in namespace ${namespace} to import`,
    hint: `\`helm list -n ${namespace}\` shows the releases. Correct the import option, or remove it to install one.`,
  };
}

/** Helm's record does not say who wrote it. A name alone does not make a release the program's; its chart and values do. */
export function doubtAbout(chart: ChartContext, helm: HelmRelease, { release }: Output): Problem | undefined {
  if (chart.settings?.adopts !== "pulumi" || chart.revisions?.at(-1)?.stack) return undefined;
  const isSame = (...path: string[]) => deepEqual(at(helm.stored, ...path) ?? {}, at(release, ...path) ?? {});
  return isSame("chart", "metadata", "name") && (helm.isByPulumi || isSame("config"))
    ? undefined
    : notInStack(chart, helm.version);
}

async function ordinaryObjects({ renderer }: ChartContext) {
  const { resources, errors } = await renderer.render(INSTALL);
  return {
    own: resources.filter((one) => !isHook(one) && !isKept(one.manifest) && !isNamespaceOrCrd(one.manifest)),
    errors,
  };
}

/**
 * Whether the chart's objects show that it is installed, outside this stack. `isRecorded`: Helm's record says so too.
 * Without that, what kdeploy has marked and no stack has may be what a `destroy` retained.
 */
export async function runsElsewhere(chart: ChartContext, isRecorded: boolean): Promise<boolean> {
  const { own, errors } = await ordinaryObjects(chart);
  const found = await liveOf(chart, own);
  const inOtherStack = ({ metadata }: KubeObject) =>
    ![undefined, chart.stack].includes(metadata.annotations?.[STACK_ANNOTATION]);
  const isAdopted = (live: KubeObject) => !live.metadata.managedFields?.some(({ manager }) => manager === "kdeploy");
  const isRunning = (live: KubeObject) =>
    releaseOf(live) === releaseId(chart)
      ? inOtherStack(live) || (isRecorded && !chart.record) || isAdopted(live)
      : isByPulumi(live) && isAdopted(live);
  const isWhole = (test: (live: KubeObject) => boolean) => own.length > 0 && found.filter(test).length === own.length;
  return errors ? isRecorded && !chart.record : found.some(isRunning) || isWhole(inOtherStack) || isWhole(isAdopted);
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

/** The chart's version and its images' tags. A program's transformations may have changed anything else. */
function versionsIn(object: KubeObject): unknown[] {
  const images = leavesOf(object.spec).filter(([path]) => path.at(-1) === "image");
  return [object.metadata.labels?.["helm.sh/chart"], ...images.map(([, image]) => /:[^/]+$/.exec(String(image))?.[0])];
}

/** Whether Pulumi has finished deploying the release. One of its `Chart`s keeps no record, so its objects must tell. */
async function isLeftByPulumi(chart: ChartContext, helm: HelmRelease | undefined): Promise<boolean> {
  const last = chart.revisions?.at(-1);
  if (helm) return !chart.record && !last?.stack && last?.status === "deployed" && chart.settings?.adopts !== undefined;
  const { own } = await ordinaryObjects(chart);
  const pairs = await Promise.all(own.map(async (one) => ({ ...one, live: (await liveOf(chart, [one]))[0] })));
  const isCurrent = ({ manifest, live }: (typeof pairs)[number]) =>
    !live || versionsIn(manifest).every((version) => !version || versionsIn(live).includes(version));
  return pairs.some(({ live }) => live && isByPulumi(live)) && pairs.every(isCurrent);
}

/**
 * An upgrade, for the hooks and in Helm's history. If the input is the same, the objects stay as they were rendered,
 * and a release of Pulumi's runs no hook, as it would run none there.
 */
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
  const done = (await isLeftByPulumi(chart, helm)) && ({ status: "deployed", migrated: true } as const);
  const own = { ...chart, secrets: undefined };
  const same = await adopt(own, keys, { ...header, ...done }, isDeployed);
  const revision = same ?? (await change(own, { ...header, revision: latest }));
  return { ...revision, warnings: helm && (await leftBehind(chart, helm, revision)) };
}

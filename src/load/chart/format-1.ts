// A release that format 1 deployed gets a record with its next run, and no hook runs for that.
import { normalize } from "../../resource/normalize.js";
import { objectsAt, textAt } from "../../resource/path.js";
import { MARKER_PREFIX, recordsIn, runsToEnd, tokenOf } from "../../resource/release.js";
import { type DeployedStack, type Resource, UNRECORDED } from "../../resource/resource.js";
import { secretsOf } from "../../resource/secret-marks.js";
import type { ChartContext } from "./context.js";
import { withToken } from "./hooks.js";
import { equalBut, isHook, objectKey, type Rendered, renderingDigest } from "./objects.js";
import { INSTALL } from "./renderer.js";
import { adopt, change, nextHeader } from "./revision.js";

function isAsApplied({ deployed }: ChartContext, object: Rendered, token: string): boolean {
  const entry = deployed.entry(object.manifest);
  // Only the hooks of the last event are in the stack.
  if (!entry || entry.partial) return entry !== undefined || isHook(object) || object.crd === true;
  const { manifest } = normalize(isHook(object) ? withToken(object, token).manifest : object.manifest);
  const scoped = { ...manifest, metadata: { ...manifest.metadata, namespace: entry.manifest.metadata.namespace } };
  return equalBut([...secretsOf(manifest), ...secretsOf(entry.manifest)], scoped, entry.manifest);
}

async function hasFailed({ deployed }: ChartContext, object: Resource): Promise<boolean> {
  const entry = deployed.entry(object.manifest);
  if (!entry || entry.partial) return false;
  const live = isHook(object) && runsToEnd(object.manifest) ? await deployed.live(object.manifest) : undefined;
  const failed = objectsAt(live, "status", "conditions").some(
    ({ type, status }) => type === "Failed" && status === "True",
  );
  return !entry.uid || failed || textAt(live, "status", "phase") === "Failed";
}

/**
 * Format 1 has no record. It rendered every chart as an install, and kept the event and the token in a ConfigMap.
 * Undefined if format 1 has not deployed this chart.
 */
export async function fromFormat1(chart: ChartContext, { stored }: DeployedStack, latest: number, takenAt?: number) {
  const { deployed, renderer, name, namespace } = chart;
  if (!(UNRECORDED.releases in stored)) return undefined;
  const { resources } = await renderer.render(INSTALL);
  const metadata = { name: MARKER_PREFIX + name, namespace };
  const marker = deployed.entry({ apiVersion: "v1", kind: "ConfigMap", metadata })?.manifest;
  const claimed = [...recordsIn(stored).values()].flatMap(({ objects }) => Object.keys(objects));
  const entries = resources.flatMap(
    ({ manifest }) => (!claimed.includes(objectKey(manifest)) && deployed.entry(manifest)) || [],
  );
  // Plain manifests may have the same names.
  if (!marker && !entries.some(({ partial, source }) => partial || /(^|[/\\])templates[/\\]/.test(source?.file ?? "")))
    return undefined;
  const token =
    textAt(marker, "data", "digest") ?? entries.map(({ manifest }) => tokenOf(manifest)).find(Boolean) ?? "none";
  const failed = await Promise.all(resources.map((object) => hasFailed(chart, object)));
  const event = textAt(marker, "data", "event") === "upgrade" ? "upgrade" : "install";
  const status = failed.includes(true) ? "pending" : "deployed";
  const header = { latest, takenAt, revision: 1, event, status, token, migrated: true } as const;
  // The token is the digest of the rendering before a program's transformations, which the state's manifests are not.
  const isDeployed = (objects: Rendered[]) =>
    renderingDigest(objects) === token || objects.every((object) => isAsApplied(chart, object, token));
  const keys = resources.map(({ manifest }) => objectKey(manifest));
  return (await adopt(chart, keys, header, isDeployed)) ?? change(chart, nextHeader(header));
}

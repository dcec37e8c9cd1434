// Releases that formats 1 and 2 deployed. Each gets today's record with its next run, and no hook runs for that.
import { normalize } from "../../resource/normalize.js";
import { objectsAt, textAt } from "../../resource/path.js";
import { type ObjectDigest, type ReleaseRecord, recordsIn, runsToEnd, tokenOf } from "../../resource/release.js";
import { type DeployedStack, type Resource, UNRECORDED } from "../../resource/resource.js";
import { secretsOf } from "../../resource/secret-marks.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { withToken } from "./hooks.js";
import { digestWithout, equalBut, isHook, objectKey, type Rendered, renderingDigest } from "./objects.js";
import { canonicalMoment } from "./record.js";
import { INSTALL } from "./renderer.js";
import { adopt, blind, change, nextHeader } from "./revision.js";

/** Format 2 has the digests of the deployed rendering, and those of an install where they differ. */
type Format2 = ReleaseRecord & { renderedAs?: Header["event"]; blind?: Record<string, ObjectDigest> };

export async function fromFormat2(chart: ChartContext, record: Format2): Promise<Revision> {
  const { event, revision, latest, takenAt, status, token, migrated, objects, renderedAs = event } = record;
  const moment = renderedAs === "install" ? canonicalMoment(Object.keys(objects)) : { event: renderedAs, revision };
  const isDeployed = (rendered: Rendered[]) =>
    rendered.length === Object.keys(objects).length &&
    rendered.every(({ id, manifest }) => digestWithout(manifest, objects[id]?.hidden) === objects[id]?.digest);
  const header = { event, revision, latest, takenAt, status, token, migrated };
  const same = await adopt(chart, moment, header, isDeployed);
  if (same) return same;
  const probe = chart.online ? await chart.renderer.render(nextHeader(record)) : undefined;
  if (probe?.view.forbidden.size === 0) return change(chart, { ...nextHeader(record), takenAt });
  const canonical = Object.entries(record.blind ?? objects).map(([id, one]) => ({ digest: "", ...one, id }));
  return blind(chart, { ...record, canonical }, probe);
}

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
 * Format 1 has no record. It rendered every chart as an install, and kept the event and the token in a ConfigMap, which
 * is pruned since no input has it. Undefined if format 1 has not deployed this chart.
 */
export async function fromFormat1(
  chart: ChartContext,
  { stored }: DeployedStack,
  numbers: Pick<Header, "latest" | "takenAt">,
): Promise<Revision | undefined> {
  const { deployed, renderer, name, namespace } = chart;
  if (!(UNRECORDED.releases in stored)) return undefined;
  const { resources } = await renderer.render(INSTALL);
  const metadata = { name: `kdeploy-release-${name}`, namespace };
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
  const header = { ...numbers, revision: 1, event, status, token, migrated: true } as const;
  // The token is the digest of the rendering before a program's transformations, which the state's manifests are not.
  const isDeployed = (objects: Rendered[]) =>
    renderingDigest(objects) === token || objects.every((object) => isAsApplied(chart, object, token));
  const same = await adopt(
    chart,
    canonicalMoment(resources.map(({ manifest }) => objectKey(manifest))),
    header,
    isDeployed,
  );
  if (same) return same;
  const probe = chart.online ? await renderer.render(nextHeader(header)) : undefined;
  if (probe?.view.forbidden.size === 0) return change(chart, { ...nextHeader(header), takenAt: numbers.takenAt });
  return blind(chart, { ...header, name, namespace, objects: {}, canonical: [] }, probe);
}

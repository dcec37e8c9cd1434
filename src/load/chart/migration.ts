// Before releases had records, every chart was rendered as an install at revision 1, and `lookup` found nothing.

import { normalize } from "../../resource/normalize.js";
import { objectsAt, textAt } from "../../resource/path.js";
import { runsToEnd, tokenOf } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { secretsOf } from "../../resource/secret-marks.js";
import { advance, nextHeader } from "./advance.js";
import { analyse } from "./analysis.js";
import { blindRevision } from "./blind.js";
import { change } from "./change.js";
import { equalButGenerated } from "./compare.js";
import type { ChartContext, Revision } from "./context.js";
import { keepGenerated } from "./generated.js";
import { withToken } from "./hooks.js";
import { isHook, type Rendered, renderingDigest } from "./objects.js";
import { recordOf, sameSecrets } from "./record.js";
import { INSTALL } from "./renderer.js";
import { slotsOf } from "./slots.js";
import { isSecretPath } from "./view.js";

/** Format 1 kept a release's event and digest in this ConfigMap. No input has it, so it is pruned once it has been read. */
const markerOf = (name: string, namespace: string) => ({
  apiVersion: "v1",
  kind: "ConfigMap",
  metadata: { name: `kdeploy-release-${name}`, namespace },
});

/** Whether the stack has objects of this chart, rather than plain manifests of the same names. */
export function wasDeployed({ deployed, name, namespace }: ChartContext, rendered: Resource[]): boolean {
  const fromChart = ({ manifest }: Resource) => {
    const entry = deployed.entry(manifest);
    return entry && (entry.partial || /(^|[/\\])templates[/\\]/.test(entry.source?.file ?? ""));
  };
  return rendered.some(fromChart) || deployed.entry(markerOf(name, namespace)) !== undefined;
}

/** Hides the release's own objects from `lookup`, as they were at its install. */
export function beforeInstall({ reader }: ChartContext, rendered: Resource[]) {
  const paths = rendered.flatMap(({ manifest }) => reader.pathOf(manifest) ?? []);
  return { ...INSTALL, view: { replay: Object.fromEntries(paths.map((path) => [path, null])) } };
}

function isAsApplied({ deployed }: ChartContext, object: Rendered, token: string): boolean {
  const entry = deployed.entry(object.manifest);
  // Only the hooks of the last event are in the stack.
  if (!entry || entry.partial) return entry !== undefined || isHook(object) || object.crd === true;
  const { manifest } = normalize(isHook(object) ? withToken(object, token).manifest : object.manifest);
  const hidden = [...secretsOf(manifest), ...secretsOf(entry.manifest)];
  const scoped = { ...manifest, metadata: { ...manifest.metadata, namespace: entry.manifest.metadata.namespace } };
  return equalButGenerated({ ...object, manifest: scoped }, entry.manifest, hidden);
}

async function hasFailed({ deployed }: ChartContext, object: Rendered): Promise<boolean> {
  const entry = deployed.entry(object.manifest);
  if (!entry || entry.partial) return false;
  const live = isHook(object) && runsToEnd(object.manifest) ? await deployed.live(object.manifest) : undefined;
  const failed = objectsAt(live, "status", "conditions").some(
    ({ type, status }) => type === "Failed" && status === "True",
  );
  return !entry.uid || failed || textAt(live, "status", "phase") === "Failed";
}

/** Makes the record that the deployed release would have had, and goes on from there. */
export async function migrate(chart: ChartContext, rendered: Resource[]): Promise<Revision> {
  const { deployed, renderer, name, namespace } = chart;
  const rendering = await analyse(renderer, beforeInstall(chart, rendered));
  const slots = await slotsOf(rendering.objects, deployed, {});
  const { objects } = keepGenerated(rendering.objects, slots, false);
  const marker = deployed.entry(markerOf(name, namespace))?.manifest;
  const entries = objects.flatMap(({ manifest }) => deployed.entry(manifest) ?? []);
  const token = textAt(marker, "data", "digest") ?? entries.map(({ manifest }) => tokenOf(manifest)).find(Boolean);
  const digest = renderingDigest(rendering.objects);
  const failed = await Promise.all(objects.map((object) => hasFailed(chart, object)));
  const memory = await recordOf(chart, rendering, objects, {
    revision: 1,
    latest: 1,
    event: textAt(marker, "data", "event") === "upgrade" ? "upgrade" : "install",
    status: failed.includes(true) ? "pending" : "deployed",
    token: token ?? digest,
    migrated: true,
  });
  // The token is the digest of the rendering before a program's transformations, which the state's manifests are not.
  const same = token === digest || objects.every((object) => isAsApplied(chart, object, token ?? digest));
  const { record } = memory;
  if (same && (await sameSecrets(chart, objects, {}))) {
    // What the generated values were made from is not known yet, so their recipes must not vouch for them.
    const bare = Object.entries(record.objects).map(([id, one]) => [id, { ...one, certificates: undefined }]);
    const assumed = { ...record, objects: Object.fromEntries(bare) };
    const revision = await advance(chart, { record: assumed });
    return revision.record === assumed ? { ...revision, ...memory } : revision;
  }
  // Its ids say which objects are deployed, but its digests are of the new input.
  const known = objects.filter(({ manifest }) => deployed.entry(manifest)).map(({ id }) => [id, { digest: "" }]);
  const stale = { ...record, objects: Object.fromEntries(known), blind: undefined };
  const forbidden = [...rendering.view.forbidden];
  return !chart.online || forbidden.some(isSecretPath)
    ? blindRevision(chart, { record: stale }, nextHeader(record), forbidden)
    : change(chart, nextHeader(record), { memory: { record: stale } });
}

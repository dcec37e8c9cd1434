// A revision, as the engine takes it.
import { hookEntry, releaseId } from "../../resource/helm-record.js";
import type { SetImages } from "../../resource/images.js";
import type { JsonObject } from "../../resource/json.js";
import { mapAt, objectsAt, textAt } from "../../resource/path.js";
import { isKnownToHelm, type Release, secretsKey } from "../../resource/release.js";
import type { DeployedStack, Resource } from "../../resource/resource.js";
import { Secrets } from "../../resource/secrets.js";
import type { LoadContext } from "../input.js";
import type { ChartContext, Revision } from "./context.js";
import { arrange } from "./hooks.js";
import { isHook } from "./objects.js";
import { withRunSecrets } from "./secret-values.js";

/** The release as Helm stores it: with the chart's own templates, and the hooks with their final values. */
function helmReleaseOf({ source }: ChartContext, { objects, record, output, secrets }: Revision): JsonObject {
  const { release, tests } = output;
  const hooks = [...objects.filter((one) => !one.crd && isHook(one)), ...tests].map((one) =>
    hookEntry(one, record.token),
  );
  const templates = objectsAt(release, "chart", "templates").flatMap((template) => {
    const data = source.files.get(textAt(template, "name") ?? "")?.toString("base64");
    return data === undefined ? [] : { ...template, data };
  });
  const chart = { ...mapAt(release, "chart"), templates };
  // Helm ignores the last field. It serves a stack whose state is a file, and so has no secret values.
  const info = { notes: textAt(release, "info", "notes") };
  return { chart, hooks, config: release?.config, info, kdeploy: { ...secrets, hooks: [] } };
}

/** A release's objects and stored values for this run. */
export function forStack(
  chart: ChartContext,
  revision: Revision,
  state: DeployedStack,
  context: LoadContext,
  inHooks: SetImages,
) {
  const { name, namespace, key, deployed, settings, revisions } = chart;
  const { secrets, installOnly, rendering, output } = revision;
  const record = { ...revision.record, images: Object.keys(inHooks).length > 0 ? inHooks : undefined };
  const notes = rendering.maskNotes(output);
  const running = record.status === "pending";
  const own = new Secrets();
  for (const { manifest, hidden } of running ? revision.objects : []) own.addFrom(manifest, hidden);
  const release: Release = {
    key,
    name,
    namespace,
    id: isKnownToHelm(key) ? releaseId(chart) : undefined,
    event: running ? record.event : undefined,
    notes: running && notes ? context.lookups.secrets.scrub(own.scrub(notes)) : undefined,
    helm: output.release && !revision.isRecorded ? helmReleaseOf(chart, revision) : undefined,
    takes: settings?.takeOwnership ? "any" : settings?.adopts && revisions && record.takenAt ? "own" : undefined,
    settings,
    detached: [],
  };
  const objects = withRunSecrets(revision.objects, context.lookups.secrets);
  const leftovers = (record.leftovers ?? []).flatMap((one): Resource[] => {
    const { manifest, source = { file: `release ${name}` } } = deployed.entryAt(one) ?? {};
    return manifest ? [{ manifest, source }] : [];
  });
  const hidden = secrets ? { value: secrets, secret: true } : state.stored[secretsKey(key)];
  return {
    resources: arrange({ objects, record, release, installOnly, leftovers, runsHooks: context.hooks !== false }),
    stored: { [key]: { value: record }, ...(hidden && { [secretsKey(key)]: hidden }) },
  };
}

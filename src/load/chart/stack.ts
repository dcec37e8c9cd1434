import { type Release, secretsKey } from "../../resource/release.js";
import type { DeployedStack, Resource } from "../../resource/resource.js";
import { Secrets } from "../../resource/secrets.js";
import type { LoadContext } from "../input.js";
import type { ChartContext, Revision } from "./context.js";
import { withOwnCrds } from "./crds.js";
import { arrange } from "./hooks.js";
import { nextRevision } from "./life.js";
import { withRunSecrets } from "./secret-values.js";

function maskedNotes({ rendering, objects }: Revision, secrets: Secrets): string | undefined {
  const own = new Secrets();
  for (const { manifest, hidden } of [...rendering.objects, ...objects]) own.addFrom(manifest, hidden);
  return rendering.notes && secrets.scrub(own.scrub(rendering.notes));
}

/** A release's objects and stored values for this run. `key` is that of its record. */
export async function forStack(chart: ChartContext, key: string, state: DeployedStack, context: LoadContext) {
  const { name, deployed } = chart;
  const revision = await withOwnCrds(
    chart,
    await nextRevision(chart, state, key),
    `${context.namespace}/${context.stack.name}`,
  );
  const { record, secrets, installOnly } = revision;
  const running = record.status === "pending";
  const release: Release = {
    key,
    name,
    event: running ? record.event : undefined,
    notes: running ? maskedNotes(revision, context.lookups.secrets) : undefined,
    detached: [],
  };
  const objects = withRunSecrets(revision.objects, context.lookups.secrets);
  const leftovers = (record.leftovers ?? []).flatMap((one): Resource[] => {
    const { manifest, source = { file: `release ${name}` } } = deployed.entryAt(one) ?? {};
    return manifest ? [{ manifest, source }] : [];
  });
  const hidden = secrets ? { value: secrets, secret: true } : state.stored[secretsKey(key)];
  return {
    ...revision,
    resources: arrange({ objects, record, release, installOnly, leftovers }),
    stored: { [key]: { value: record }, ...(hidden && { [secretsKey(key)]: hidden }) },
    revision: record.revision,
  };
}

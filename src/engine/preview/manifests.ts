// Gives each step its manifest, so that a policy tool can judge the whole object, whatever the step does to it.

import { maskedManifest } from "../../plan/mask.js";
import type { Step } from "../../plan/plan.js";
import { fileKey, filesIn } from "../../resource/rendered-files.js";
import type { Secrets } from "../../resource/secrets.js";
import { entriesOf, formsOf, type Revision } from "../../state/document.js";
import type { Desired } from "../request.js";

/** A step has the input's manifest. What has left the input has the last one applied, or else only its identity. */
export function withManifests(
  steps: Step[],
  input: Pick<Desired, "objects" | "patches" | "stored">,
  deployed: Pick<Revision, "objects" | "patches" | "stored">,
  secrets?: Secrets,
): Step[] {
  const entries = entriesOf(deployed);
  const files = [...filesIn(deployed.stored), ...filesIn(input.stored)];
  const manifests = new Map([
    ...Object.entries(entries).map(([key, { manifest }]) => [key, manifest] as const),
    ...files.map(([path, { manifest }]) => [fileKey(path), manifest] as const),
    ...[...input.objects, ...(input.patches ?? [])].map(({ key, manifest }) => [key, manifest] as const),
  ]);
  return steps.map((step) => {
    const { key, apiVersion, kind, name, namespace } = step;
    const identity = { apiVersion, kind, metadata: { name, ...(namespace && { namespace }) } };
    const manifest = step.manifest ?? manifests.get(key) ?? identity;
    const marked = secrets?.credentials.markCopies(manifest) ?? manifest;
    return { ...step, manifest: maskedManifest(marked, formsOf(entries[key])) };
  });
}

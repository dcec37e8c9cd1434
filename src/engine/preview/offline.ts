import { Graph } from "../../graph/graph.js";
import { diffObjects } from "../../plan/diff.js";
import { guardsOf } from "../../plan/guards.js";
import type { Plan, Step } from "../../plan/plan.js";
import { nameAt, summarize } from "../../plan/summary.js";
import { NOW_RENDERED, renderedKeys } from "../../resource/rendered-files.js";
import { hasSecrets, redact } from "../../resource/secret-marks.js";
import { entriesOf, formsOf, type StateDocument } from "../../state/document.js";
import { withKeptImages } from "../kept-images.js";
import type { Desired } from "../request.js";
import { withManifests } from "./manifests.js";
import { isIdle } from "./release-parts.js";

const UNCHECKED = "offline";

/** Compares the input with the state file alone. It cannot see drift, a changed secret value or a replacement. */
export function previewOffline(
  stack: Pick<StateDocument, "stack" | "namespace" | "objects" | "patches">,
  input: Desired,
  prune: boolean,
  files: Step[] = [],
): Plan {
  const desired = withKeptImages(input, stack);
  const all = [...desired.objects, ...(desired.patches ?? [])];
  new Graph(all);
  const left = new Map(Object.entries(entriesOf(stack)));
  const steps = all.map((object): Step => {
    const entry = left.get(object.key);
    left.delete(object.key);
    const { file, line } = object.source;
    const step = { ...nameAt(object.key, object.manifest), source: { file, line }, unchecked: UNCHECKED };
    if (isIdle(object, entry)) return { action: "same", ...step };
    if (!entry?.uid) return { action: "create", ...step, manifest: redact(object.manifest) };
    const changes = diffObjects(
      entry.manifest,
      object.manifest,
      [object.manifest, ...formsOf(entry)],
      undefined,
      object.options.hideDiffs,
    );
    if (changes.length > 0) return { action: "update", ...step, changes };
    return {
      action: "same",
      ...step,
      ...(hasSecrets(object.manifest) && { unread: true, notes: ["its secret values cannot be compared offline"] }),
    };
  });
  const released: Plan["released"] = [];
  const rendered = renderedKeys(desired.stored);
  for (const [key, { manifest, options, source }] of prune ? left : []) {
    if (rendered.has(key)) released.push({ ...nameAt(key, manifest), reason: NOW_RENDERED });
    else if (guardsOf({ manifest, options }).retainOnDelete)
      released.push({ ...nameAt(key, manifest), reason: "it is marked to be retained" });
    else steps.push({ action: "delete", ...nameAt(key, manifest), source, unchecked: UNCHECKED });
  }
  steps.push(...files);
  return {
    version: 1,
    stack: stack.stack,
    namespace: stack.namespace,
    steps: withManifests(steps, desired, stack),
    released,
    outputs: [],
    summary: summarize(steps),
    warnings: desired.warnings,
  };
}

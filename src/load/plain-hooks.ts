import type { Problem } from "../resource/errors.js";
import { identityOf, refOf } from "../resource/identity.js";
import { textAt } from "../resource/path.js";
import { hookEvents } from "../resource/release.js";
import type { Resource } from "../resource/resource.js";

/** The events of Helm and Argo CD that no deploy has. */
const LATER = /^((pre|post)-?(delete|rollback)|syncfail)$/i;

/**
 * The output of `helm template`, and an Argo CD repository, hold hooks as ordinary manifests. Applying a delete hook
 * would run it, and drop the database.
 */
export function withoutLaterHooks(all: Resource[]): { resources: Resource[]; warnings: Problem[] } {
  const warnings: Problem[] = [];
  const resources = all.filter(({ manifest, source, release, options, renderTo }) => {
    const argo = textAt(manifest.metadata.annotations, "argocd.argoproj.io/hook")?.match(/\w+/g);
    const events = release || renderTo ? [] : (argo ?? hookEvents(manifest));
    const isLater = (event: string) => LATER.test(event);
    if (!events.some(isLater) || !events.every((event) => isLater(event) || event.startsWith("test"))) return true;
    if (options?.quietHooks) return false;
    warnings.push({
      object: refOf({
        ...identityOf(manifest),
        name: manifest.metadata.name || (manifest.metadata.generateName ?? ""),
      }),
      source,
      message: `this ${events.join(" and ")} hook is left out, and never runs`,
      hint: "A chart that is deployed as a chart runs its delete and rollback hooks.",
    });
    return false;
  });
  return { resources, warnings };
}

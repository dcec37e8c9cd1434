import { WARM_UP_MS } from "../../readiness/certainty.js";
import type { Issue } from "../../readiness/verdict.js";
import type { KubeObject } from "../../resource/object.js";
import { configUses, podTemplateOf } from "../../resource/pods.js";

/**
 * The Services whose workloads became ready in this run with no readiness probe. Such a database is ready some time
 * before it listens, so a client's crash soon afterwards proves nothing.
 */
export class WarmUp {
  readonly #upAt = new Map<string, number>();

  started(services: string[], now: number): void {
    for (const name of services) this.#upAt.set(name, now + WARM_UP_MS);
  }

  /** The issues of a workload, where a crash that such a Service may have caused does not count as a try. */
  discountCrashes(workload: KubeObject, issues: Issue[]): Issue[] {
    const isCountedCrash = ({ cause, triedAt }: Issue) => cause.exitCode !== undefined && triedAt !== undefined;
    if (this.#upAt.size === 0 || !issues.some(isCountedCrash)) return issues;
    // A client has the Service's name in its spec, or reads it from its configuration.
    const configured = configUses(workload).some(({ how }) => how !== "pull");
    const words = new Set(JSON.stringify(podTemplateOf(workload)?.spec ?? "").split(/[^a-z0-9-]+/));
    const upAt = Math.max(0, ...[...this.#upAt].flatMap(([name, at]) => (configured || words.has(name) ? at : [])));
    return issues.map((issue) =>
      isCountedCrash(issue) && (issue.triedAt ?? 0) < upAt ? { ...issue, triedAt: undefined } : issue,
    );
  }
}

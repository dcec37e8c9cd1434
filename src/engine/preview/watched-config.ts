import { ignoring } from "../../cluster/api-error.js";
import type { ApplyInput } from "../../plan/body.js";
import { restartsFor, watchedConfig } from "../../plan/consumers.js";
import { sameManifest } from "../../plan/unchanged.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { rollingTemplates } from "../../resource/pods.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { readableKind } from "../live-objects.js";
import type { PlanContext } from "./context.js";

type Watched = Pick<ApplyInput, "watchedKeys" | "createdRevision">;

/** The keys of each ConfigMap and Secret that deployed workloads have read at their start. */
export class WatchedConfig {
  readonly #byMembers: ReturnType<typeof watchedConfig>;
  /** By the key of a ConfigMap or a Secret: the input's workloads that restart for it, and lack the stack's label. */
  readonly #unlisted = new Map<string, (() => Promise<KubeObject | undefined>)[]>();

  constructor(
    private readonly context: PlanContext,
    private readonly stack: Map<string, ResolvedResource>,
  ) {
    const { cluster, discovery, document, liveObjects, objects } = context;
    // A Job that its TTL has removed is only in the state.
    const completed = Object.values(document.objects).flatMap((entry) => (entry.completed ? entry.manifest : []));
    this.#byMembers = watchedConfig([...[...liveObjects.entries()].map(([, live]) => live), ...completed], stack);
    for (const workload of objects.filter(
      ({ key, manifest }) => !liveObjects.get(key) && rollingTemplates(manifest).length > 0,
    )) {
      const api = readableKind(discovery, workload.manifest);
      let live: Promise<KubeObject | undefined> | undefined;
      const read = async () => (live ??= api && cluster.get(api, workload.id).catch(ignoring(403)));
      for (const { config } of restartsFor(workload, stack))
        getOrCreate(this.#unlisted, config.key, () => []).push(read);
    }
  }

  of({ key, manifest }: ResolvedResource): Watched {
    const { keys, optional } = this.#byMembers.get(key) ?? {};
    if (!keys?.size) return {};
    const { objects, serial } = this.context.document;
    const entry = objects[key];
    const differs = entry ? !entry.partial && !(entry.stamp && sameManifest(entry, manifest)) : optional;
    return { watchedKeys: [...keys], createdRevision: differs ? `serial-${serial}` : undefined };
  }

  /** For config that exists: the workloads that this run adopts have read it too. */
  async withAdopted({ key }: ResolvedResource): Promise<Watched> {
    const found = await Promise.all((this.#unlisted.get(key) ?? []).map((read) => read()));
    const adopted = watchedConfig(
      found.filter((live) => live !== undefined),
      this.stack,
    ).get(key);
    return adopted ? { watchedKeys: [...new Set([...(this.#byMembers.get(key)?.keys ?? []), ...adopted.keys])] } : {};
  }
}

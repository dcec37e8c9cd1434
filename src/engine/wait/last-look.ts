import { ignoring } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { phaseOf } from "../../readiness/pod-view.js";
import { ruleFor } from "../../readiness/rules/index.js";
import { isCustom } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { isJob } from "../../resource/pods.js";
import { hookEvents } from "../../resource/release.js";
import type { Outcome } from "./contract.js";
import type { ObjectWait } from "./object-wait.js";
import type { WaitRun } from "./wait-run.js";

interface Passed {
  wait: ObjectWait;
  outcome: Outcome & { state: "ready" };
}

/** What has ended stays so, and may be removed by its TTL or its hook policy. */
const hasEnded = (object: KubeObject) =>
  isJob(object) || hookEvents(object).length > 0 || (object.kind === "Pod" && phaseOf(object) === "Succeeded");

/** Judges the objects that have passed once more, from fresh data: they may have broken while the run waited for others. */
export class LastLook {
  readonly #passed = new Map<string, Passed>();

  constructor(private readonly run: WaitRun) {}

  add(wait: ObjectWait, outcome: Outcome): void {
    if (outcome.state === "ready" && !hasEnded(outcome.object)) this.#passed.set(wait.member.key, { wait, outcome });
  }

  /**
   * Gives, by key, the outcomes of those that had to be awaited again. After such a wait the others are looked at again,
   * but none is awaited twice, so that two that break in turn cannot hold the run for ever.
   */
  async take(): Promise<Map<string, Outcome>> {
    const awaited = new Map<string, Outcome>();
    for (let before = -1; before < awaited.size && [...awaited.values()].every(({ state }) => state === "ready"); ) {
      before = awaited.size;
      const read = this.#reader();
      this.run.related.forget();
      const looks = [...this.#passed]
        .filter(([key]) => !awaited.has(key))
        .map(async ([key, { wait, outcome }]) => {
          const fresh = await read(wait.api, outcome.object);
          // An operator may delete a resource whose work it has reported done.
          if (fresh === "forbidden" || (!fresh && isCustom(outcome.object) && !outcome.note)) return;
          const again = wait.again(fresh);
          const next = await again.outcome;
          this.add(again, next);
          if (again.hasWaited || next.state !== "ready") awaited.set(key, next);
        });
      await Promise.all(looks);
    }
    return awaited;
  }

  /** One LIST for each kind and namespace. An object that is not in it is asked for by name. */
  #reader() {
    const { cluster, context } = this.run;
    const { selector: labelSelector, signal } = context;
    const lists = new Map<string, Promise<Map<string | undefined, KubeObject>>>();
    return async (api: ApiKind, object: KubeObject): Promise<KubeObject | "forbidden" | undefined> => {
      const { namespace, uid } = object.metadata;
      const metadataOnly = !isCustom(object) && !object.status && (!ruleFor(object) || object.kind === "Secret");
      const listed = await getOrCreate(lists, `${api.apiVersion} ${api.kind} ${namespace}`, async () => {
        const list = await cluster
          .list(api, { namespace, labelSelector, metadataOnly, signal })
          .catch(ignoring(403, 404, 405));
        return new Map(list?.items.map((item) => [item.metadata.uid, item]));
      });
      const item = listed.get(uid);
      if (item) return metadataOnly ? { ...object, metadata: item.metadata } : item;
      return cluster.get(api, object.metadata, { signal }).catch((error) => ignoring(403, 405)(error) ?? "forbidden");
    };
  }
}

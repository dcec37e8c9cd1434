import type { ApiKind } from "../../cluster/discovery.js";
import { containersOf, hasEnded } from "../../readiness/container.js";
import { isFinished, isTerminating } from "../../readiness/pod-view.js";
import { refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import type { Member, Outcome } from "./contract.js";
import { runsPods } from "./object-judge.js";
import { ObjectWait } from "./object-wait.js";
import type { WaitRun } from "./wait-run.js";

interface Passed {
  member: Member;
  api: ApiKind;
  object: KubeObject;
  at: number;
}

/** Finds the changed workloads that crash after their wait has ended, on the watches that are open anyway. */
export class LateCrashes {
  readonly #passed = new Set<Passed>();

  constructor(private readonly run: WaitRun) {}

  passed(member: Member, api: ApiKind, object: KubeObject): void {
    if (runsPods(object)) this.#passed.add({ member, api, object, at: this.run.now() });
  }

  /** A workload gets one more wait at most, so that two that crash in turn cannot hold the run for ever. */
  awaitAgain(): Map<string, Promise<Outcome>> {
    const { run } = this;
    const waits = new Map<string, Promise<Outcome>>();
    for (const passed of [...this.#passed].filter((one) => this.#hasCrashed(one))) {
      const { member, api, object } = passed;
      this.#passed.delete(passed);
      const message = "a container has exited since the workload became ready, so it is awaited again";
      run.context.warn({ object: refOf(member.id), source: member.source, message });
      run.setStage(member.key, "active");
      const wait = new ObjectWait(run, member, api, object, { written: true, labelled: true, crashed: true });
      waits.set(member.key, wait.outcome);
    }
    return waits;
  }

  #hasCrashed({ object, at }: Passed): boolean {
    return this.run.related.pods
      .watched(object)
      .filter((pod) => !isTerminating(pod) && !isFinished(pod))
      .flatMap(containersOf)
      .some((container) => {
        const restarted = Boolean(container.status.restartCount) && (container.history.triedAt ?? 0) > at;
        return !container.finishes && (restarted || hasEnded(container));
      });
  }
}

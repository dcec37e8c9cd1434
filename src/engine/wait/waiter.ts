import { serviceSelector } from "../../readiness/rules/service.js";
import { groupKind, identityOf, keyOf } from "../../resource/identity.js";
import { type ClusterReader, readerOf } from "./cluster-reader.js";
import type { Member, WaitContext, Waiter } from "./contract.js";
import { untilGone } from "./gone.js";
import { LateCrashes } from "./late-crashes.js";
import { ObjectWait } from "./object-wait.js";
import { WaitRun } from "./wait-run.js";

export function createWaiter(
  context: WaitContext,
  cluster: ClusterReader = readerOf(
    context.cluster,
    context.secrets,
    context.members.map(({ manifest }) => manifest),
  ),
): Waiter {
  const run = new WaitRun(context, cluster);
  const lateCrashes = new LateCrashes(run);
  const written = new Set<string>();
  for (const { id, manifest, options } of context.members) {
    if (groupKind(id) === "Service" && !options.skipAwait && serviceSelector(manifest)) {
      run.related.endpoints.load(id.namespace);
    }
  }

  return {
    async writing(member, api, write) {
      written.add(member.key);
      run.setStage(member.key, "active");
      run.activity.beginWrite();
      try {
        // Only a Job can succeed and be gone before its wait begins.
        if (groupKind(member.id) === "Job.batch" && !member.options.skipAwait) {
          await run.tracker.prepare(api, member.id.namespace);
        }
        return await write();
      } finally {
        run.activity.endWrite(run.now());
      }
    },

    async ready(member, api, current) {
      run.activity.beginWait(run.now());
      const wrote = written.has(member.key);
      if (member.options.skipAwait) {
        if (wrote) run.activity.changed(run.now(), run.couldOperate(current));
        return { state: "ready", object: current };
      }
      run.setStage(member.key, "active");
      const outcome = await new ObjectWait(run, member, api, current, { written: wrote, labelled: true }).outcome;
      if (wrote && outcome.state === "ready") lateCrashes.passed(member, api, outcome.object);
      return outcome;
    },

    awaitCrashed: () => lateCrashes.awaitAgain(),

    async readyOutside(api, current) {
      const id = identityOf(current);
      const outsider: Member = { key: keyOf(id), id, manifest: current, options: {}, source: { file: "the cluster" } };
      return new ObjectWait(run, outsider, api, current, { written: false, labelled: false }).outcome;
    },

    gone: (api, object, timeoutMs = context.timeoutMs) => untilGone(run, api, object, timeoutMs),
    giveUp: (key) => run.setStage(key, "failed"),
    close: () => run.close(),
  };
}

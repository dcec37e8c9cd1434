import { serviceSelector } from "../../readiness/rules/service.js";
import { groupKind, identityOf, keyOf } from "../../resource/identity.js";
import { isCustom } from "../../resource/kinds.js";
import { type ClusterReader, readerOf } from "./cluster-reader.js";
import type { Member, WaitContext, Waiter } from "./contract.js";
import { untilGone } from "./gone.js";
import { LastLook } from "./last-look.js";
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
  const lastLook = new LastLook(run);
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
        if (groupKind(member.id) === "Job.batch" && !member.patchManager && !member.options.skipAwait) {
          await run.tracker.prepare(api, member.id.namespace);
        }
        return await write();
      } finally {
        run.activity.endWrite(run.now());
      }
    },

    async ready(member, api, current, change) {
      run.activity.beginWait(run.now());
      const wrote = written.has(member.key);
      if (member.options.skipAwait) {
        if (wrote) run.activity.changed(run.now(), run.couldOperate(current));
        return { state: "ready", object: current };
      }
      run.setStage(member.key, "active");
      const labelled = !member.patchManager;
      const wait = new ObjectWait(run, member, api, current, { ...change, written: wrote, labelled });
      const outcome = await wait.outcome;
      // The operator of a resource that has passed unreported may be one that this run brings.
      const unreported = isCustom(current) && outcome.state === "ready" && outcome.note && context.changing.size > 0;
      if (wrote || change?.formerTemplates || unreported) lastLook.add(wait, outcome);
      return outcome;
    },

    lookAgain: () => lastLook.take(),

    async readyOutside(api, current, change, options = {}) {
      const id = identityOf(current);
      const outsider: Member = { key: keyOf(id), id, manifest: current, options, source: { file: "the cluster" } };
      return new ObjectWait(run, outsider, api, current, { ...change, written: false, labelled: false }).outcome;
    },

    gone: (api, object, timeoutMs = context.timeoutMs) => untilGone(run, api, object, timeoutMs),
    giveUp: (key) => run.setStage(key, "failed"),
    close: () => run.close(),
  };
}

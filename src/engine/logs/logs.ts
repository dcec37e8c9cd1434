// `stack logs`, in one cluster.

import type { ObjectList } from "../../cluster/cluster.js";
import { PODS } from "../../cluster/core-kinds.js";
import { watch } from "../../cluster/watch.js";
import { containersOf } from "../../readiness/container.js";
import { KdeployError, type Problem } from "../../resource/errors.js";
import type { KubeObject } from "../../resource/object.js";
import type { StateDocument } from "../../state/document.js";
import { noteSecretsOf, overwrittenFor } from "../former-secrets.js";
import type { Session } from "../session.js";
import { ContainerLog, type LogRequest } from "./container-log.js";
import { StackPods } from "./stack-pods.js";

/** Without `follow`, one container after another, oldest pod first. With it, all at once, until the signal. */
export async function showLogs(
  session: Session,
  document: StateDocument,
  ref: string | undefined,
  request: LogRequest,
): Promise<void> {
  const { cluster, observer } = session;
  const members = new StackPods(session, ref);
  // A pod may be older than a change of its Secret.
  const [, revisions] = await Promise.all([members.learn(document), noteSecretsOf(session, document.history)]);
  const refusalOf = async (pod: KubeObject): Promise<Problem | undefined> => {
    const changed = await overwrittenFor(session, revisions, pod);
    if (!changed) return undefined;
    const { namespace, name } = pod.metadata;
    return {
      object: `${namespace}/Pod/${name}`,
      message: `its log is not shown: ${changed} has changed since the pod was made, and the state file has no old values to scrub`,
      hint: `To read it unscrubbed: kubectl logs ${name} -n ${namespace}`,
    };
  };
  const lists = await Promise.all(
    members.namespaces().map(async (namespace) => ({ namespace, from: await cluster.list(PODS, { namespace }) })),
  );
  const listed = lists.flatMap(({ from }) => from.items);
  const wanted = await Promise.all(listed.map((pod) => members.has(pod)));
  const age = ({ metadata }: KubeObject) => `${metadata.creationTimestamp} ${metadata.name}`;
  const pods = listed.filter((_, index) => wanted[index]).sort((a, b) => age(a).localeCompare(age(b)));
  const warn = (warning: Problem) => observer.emit({ type: "warning", warning });
  if (pods.length === 0) {
    members.refuseUnknownRef();
    warn({ message: `${ref ?? `stack ${document.stack}`} has no pods${request.follow ? " yet" : ""}` });
  }
  for (const { metadata } of pods.filter((pod) => containersOf(pod).length === 0))
    warn({ object: `${metadata.namespace}/Pod/${metadata.name}`, message: "has not started" });

  if (request.follow) return follow(session, members, lists, request, refusalOf);
  const problems: Problem[] = [];
  for (const pod of pods) {
    const refusal = await refusalOf(pod);
    if (refusal) problems.push(refusal);
    for (const container of refusal ? [] : containersOf(pod)) {
      const problem = await new ContainerLog(session, request, container).read(request.tail);
      if (problem) problems.push(problem);
    }
  }
  if (problems.length > 0) throw new KdeployError(problems);
}

type Listed = { namespace: string; from: ObjectList };

/** Ends with the signal, or with the first error. The caller then closes the connection, and so every stream. */
function follow(
  session: Session,
  members: StackPods,
  lists: Listed[],
  request: LogRequest,
  refusalOf: (pod: KubeObject) => Promise<Problem | undefined>,
): Promise<void> {
  const { cluster, state, observer } = session;
  const { signal } = request;
  /** By a pod's UID, and then by container. */
  const logs = new Map<string | undefined, Map<string, ContainerLog>>();
  const refused = new Set<string | undefined>();
  return new Promise((resolve, reject) => {
    if (signal.aborted) resolve();
    signal.addEventListener("abort", () => resolve());

    async function followPods(query: Listed): Promise<void> {
      let synced = false;
      for await (const event of watch(cluster, PODS, { ...query, signal })) {
        if (event.type === "SYNCED") {
          synced = true;
          continue;
        }
        const pod = event.object;
        const { uid } = pod.metadata;
        const known = logs.get(uid);
        for (const log of known?.values() ?? []) log.update(event.type === "DELETED" ? undefined : pod);
        if (event.type === "DELETED") {
          logs.delete(uid);
          continue;
        }
        // A later run may have brought a new workload, with new secret values.
        if (synced && event.type === "ADDED" && members.hasNewOwner(pod))
          await members.learn((await state.read()).document);
        if (refused.has(uid) || (!known && !(await members.has(pod)))) continue;
        const warning = known ? undefined : await refusalOf(pod);
        if (warning) {
          refused.add(uid);
          observer.emit({ type: "warning", warning });
          continue;
        }
        const ofPod = known ?? new Map<string, ContainerLog>();
        logs.set(uid, ofPod);
        for (const container of containersOf(pod).filter(({ name }) => !ofPod.has(name))) {
          const log = new ContainerLog(session, request, container);
          ofPod.set(container.name, log);
          log.read(synced ? undefined : request.tail).catch(reject);
        }
      }
    }
    for (const query of lists) followPods(query).catch(reject);
  });
}

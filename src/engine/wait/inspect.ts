import { setMaxListeners } from "node:events";
import type { Cluster } from "../../cluster/cluster.js";
import { isWorkload, judge } from "../../readiness/judge.js";
import { timeoutIssues } from "../../readiness/timeout.js";
import { distinct, ready, transient, type Verdict } from "../../readiness/verdict.js";
import type { KubeObject } from "../../resource/object.js";
import type { Secrets } from "../../resource/secrets.js";
import { parseFailOn, parseWaitFor } from "../../resource/wait-for.js";
import type { Health } from "../events.js";
import { readableKind } from "../live-objects.js";
import { BackendWorkloads, stageWhenReady } from "./backend-workloads.js";
import { readerOf } from "./cluster-reader.js";
import type { Member } from "./contract.js";
import type { ReadScope } from "./informer.js";
import { RelatedObjectCache } from "./related-objects.js";

export interface Inspection {
  cluster: Cluster;
  members: Member[];
  live: Map<string, KubeObject>;
  secrets: Secrets;
}

type Finding = Pick<Health, "state" | "message" | "causes">;

/** As if each object had been waited for this long: past every grace, and long enough to read its events. */
const WAITED_MS = 60_000;

/** The verdicts that `up` would give, as of now, for the members that exist. */
export async function inspect({ cluster, members, live, secrets }: Inspection): Promise<Map<string, Finding>> {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const reads: Promise<unknown>[] = [];
  const scope: ReadScope = {
    cluster: readerOf(cluster, secrets, [...live.values()]),
    signal: closing.signal,
    follow: false,
    touch() {},
    loading: (read) => reads.push(read),
  };
  const present = members.flatMap((member) => {
    const object = live.get(member.key);
    return object ? [{ member, object }] : [];
  });
  const objects = present.map(({ object }) => object);
  const related = new RelatedObjectCache(scope, { manifests: objects, expected: [], secrets });
  const backends = new BackendWorkloads(present.map(({ member, object }) => ({ ...member, manifest: object })));
  const discovery = await cluster.discovery();
  const since = cluster.client.now() - WAITED_MS;

  const evaluate = ({ member, object }: (typeof present)[number]): Verdict => {
    if (member.options.skipAwait) return ready("not checked: skip-await");
    const backendState = () =>
      backends.of(
        member,
        object,
        () => false,
        () => {},
      );
    const subject = {
      object,
      since,
      changedAt: since,
      written: false,
      unverified: true,
      api: readableKind(discovery, object) ?? { ...object, plural: "", namespaced: true },
      serversReadyAt: () => 0,
      operatorsActAt: () => 0,
      labelled: !member.patchManager,
      manifest: member.manifest,
      beforeWrite: () => undefined,
      backendTemplates: () => backends.templatesBehind(object),
      backendState,
      listen() {},
    };
    const facts = related.facts(subject);
    const verdict = judge(
      object,
      facts,
      member.options.waitFor?.map(parseWaitFor),
      member.options.failOn?.map(parseFailOn),
    );
    backends.set(member.key, verdict.state === "ready" ? stageWhenReady(object, verdict) : "active");
    const unexplained = verdict.state === "waiting" && isWorkload(object);
    return unexplained ? { ...verdict, issues: timeoutIssues(object, verdict, facts) } : verdict;
  };

  try {
    // Each round may ask for more, such as the events of the pods that the last round fetched.
    do {
      await Promise.all(reads.splice(0));
      for (const each of present) if (isWorkload(each.object)) evaluate(each);
      for (const each of present) if (!isWorkload(each.object)) evaluate(each);
    } while (reads.length > 0);

    const findings = present.map(async (each): Promise<[string, Finding]> => {
      const { state, message, issues, warning } = evaluate(each);
      const [fatal] = distinct(
        issues.filter(({ severity, triedAt }) => severity === "certain" || (severity === "suspect" && triedAt)),
      );
      const remarks = warning ? [transient(warning)] : [];
      const causes = await related.diagnostics.causes(each.object.metadata.namespace, [...issues, ...remarks]);
      const summary = state === "waiting" && fatal ? fatal.cause.message : message;
      return [each.member.key, { state: fatal ? "failed" : state, message: summary, causes }];
    });
    return new Map(await Promise.all(findings));
  } finally {
    closing.abort();
  }
}

import { setMaxListeners } from "node:events";
import type { Cluster } from "../../cluster/cluster.js";
import { isWorkload, judge } from "../../readiness/judge.js";
import { timeoutTroubles } from "../../readiness/slowness.js";
import { distinct, passing, ready, type Verdict } from "../../readiness/verdict.js";
import type { KubeObject } from "../../resource/object.js";
import type { Secrets } from "../../resource/secrets.js";
import { parseWaitFor } from "../../resource/wait-for.js";
import type { Health } from "../events.js";
import { Backers, stageWhenReady } from "./backers.js";
import type { Member } from "./contract.js";
import type { Scope } from "./feed.js";
import { Surroundings } from "./surroundings.js";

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
  const scope: Scope = {
    cluster,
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
  const surroundings = new Surroundings(scope, { manifests: objects, expected: [], secrets });
  const backers = new Backers(present.map(({ member, object }) => ({ ...member, manifest: object })));
  const since = cluster.client.now() - WAITED_MS;

  const look = ({ member, object }: (typeof present)[number]): Verdict => {
    if (member.options.skipAwait) return ready("not checked: skip-await");
    const backing = () =>
      backers.of(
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
      wary: true,
      labelled: true,
      backing,
      listen() {},
    };
    const facts = surroundings.facts(subject);
    const verdict = judge(object, facts, member.options.waitFor?.map(parseWaitFor));
    backers.set(member.key, verdict.state === "ready" ? stageWhenReady(object) : "active");
    const unexplained = verdict.state === "waiting" && isWorkload(object);
    return unexplained ? { ...verdict, troubles: timeoutTroubles(object, verdict, facts) } : verdict;
  };

  try {
    // Each look may ask for more, such as the events of the pods that the last one fetched.
    do {
      await Promise.all(reads.splice(0));
      for (const each of present) if (isWorkload(each.object)) look(each);
      for (const each of present) if (!isWorkload(each.object)) look(each);
    } while (reads.length > 0);

    const findings = present.map(async (each): Promise<[string, Finding]> => {
      const { state, message, troubles, warning } = look(each);
      const [fatal] = distinct(
        troubles.filter(({ weight, triedAt }) => weight === "certain" || (weight === "suspect" && triedAt)),
      );
      const remarks = warning ? [passing({ reason: "NoEndpoints", ...warning })] : [];
      const causes = await surroundings.evidence.causes(each.object.metadata.namespace, [...troubles, ...remarks]);
      const summary = state === "waiting" && fatal ? fatal.cause.message : message;
      return [each.member.key, { state: fatal ? "failed" : state, message: secrets.scrub(summary), causes }];
    });
    return new Map(await Promise.all(findings));
  } finally {
    closing.abort();
  }
}

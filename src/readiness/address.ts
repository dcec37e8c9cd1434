import type { KubeObject } from "../resource/object.js";
import { objectsAt, textAt } from "../resource/path.js";
import { type Facts, lateWarnings, slowAt } from "./facts.js";
import { ready, transient, type Verdict, waiting } from "./verdict.js";

/** Cloud load balancers take a while, so a missing address alone is worth a word only after this long. */
const ADDRESS_MS = 30_000;

/** An Ingress or a LoadBalancer Service is ready once a controller has given it an address. */
export function judgeAddress(object: KubeObject, facts: Facts, hint: string): Verdict {
  const [entry] = objectsAt(object, "status", "loadBalancer", "ingress");
  if (entry) return ready(textAt(entry, "ip") ?? textAt(entry, "hostname") ?? "ready");
  const event = lateWarnings(facts, object.metadata.uid).at(-1);
  const cause = {
    reason: "NoAddress",
    message: `no controller has given it an address${event ? `: ${event.message}` : ""}`,
    hint: `${hint} To go on without an address, set kdeploy.dev/skip-await: "true".`,
  };
  const overdueAt = facts.since + ADDRESS_MS;
  const issue = { ...transient(cause, object.metadata.uid), quiet: !event && facts.now < overdueAt };
  return waiting("waiting for an address", { issues: [issue], recheckAt: slowAt(facts) });
}

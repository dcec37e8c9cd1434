import { isObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import { type Facts, known, lateWarnings, slowAt } from "./facts.js";
import { conditionOf, plural } from "./status.js";
import { noted, passing, ready, type Verdict, waiting } from "./verdict.js";

/** How long the controller gets to find the pods of a Service that was just written. */
const FIRST_SLICE_MS = 2000;

/** A Service's selector as text; empty if it selects no pods. */
export function selectorOf(service: KubeObject): string {
  const selector = at(service, "spec", "selector");
  if (!isObject(selector) || textAt(service, "spec", "type") === "ExternalName") return "";
  return Object.entries(selector)
    .map(([key, value]) => `${key}=${value}`)
    .join(",");
}

export function judgeService(object: KubeObject, facts: Facts): Verdict {
  const verdict = judgeEndpoints(object, facts);
  if (verdict.state !== "ready" || textAt(object, "spec", "type") !== "LoadBalancer") return verdict;
  const hint = "Check that the cluster has a load balancer controller, or use type NodePort or ClusterIP.";
  return { ...judgeAddress(object, facts, hint), warning: verdict.warning };
}

function judgeEndpoints(service: KubeObject, facts: Facts): Verdict {
  const selector = selectorOf(service);
  if (!selector) return ready();
  const seen = facts.endpoints();
  if (seen === "loading") return waiting("waiting for an endpoint", { unsure: true });
  const endpoints = known(seen);
  if (endpoints?.ready) return ready(plural(endpoints.ready, "endpoint"));
  const backing = facts.backing();
  if (backing === "idle") return noted("no endpoint yet: its workloads run no pod now");
  if (backing === "ready" && seen === "hidden") return ready();
  if (backing !== "none") return waiting("waiting for an endpoint");

  if (seen === "hidden") return ready();
  if (endpoints?.total) return noted("none of its pods is ready; they are not of this stack");
  const recheckAt = facts.since + FIRST_SLICE_MS;
  if (!endpoints && facts.written && facts.now < recheckAt) return waiting("waiting for an endpoint", { recheckAt });
  const warning = {
    message: `its selector ${selector} matches no pod and no workload of the stack`,
    hint: "Compare it with the labels of the pod template. If an operator creates the pods later, all is well.",
  };
  return ready("its selector matches nothing", { warning });
}

export function judgeIngress(object: KubeObject, facts: Facts): Verdict {
  return judgeAddress(object, facts, "Check that ingressClassName names a class whose controller is running.");
}

/** Cloud load balancers take a while, so a missing address alone is worth a word only after this long. */
const ADDRESS_MS = 30_000;

function judgeAddress(object: KubeObject, facts: Facts, hint: string): Verdict {
  const [entry] = objectsAt(object, "status", "loadBalancer", "ingress");
  if (entry) return ready(textAt(entry, "ip") ?? textAt(entry, "hostname") ?? "ready");
  const event = lateWarnings(facts, object.metadata.uid).at(-1);
  const cause = {
    reason: "NoAddress",
    message: `no controller has given it an address${event ? `: ${event.message}` : ""}`,
    hint: `${hint} To go on without an address, set kdeploy.dev/skip-await: "true".`,
  };
  const overdueAt = facts.since + ADDRESS_MS;
  const trouble = { ...passing(cause, object.metadata.uid), quiet: !event && facts.now < overdueAt };
  return waiting("waiting for an address", { troubles: [trouble], recheckAt: slowAt(facts) });
}

export function judgeApiService(object: KubeObject): Verdict {
  const available = conditionOf(object, "Available");
  if (available?.status === "True") return ready("available");
  const cause = {
    reason: available?.reason || "Unavailable",
    message: `the API is not available: ${available?.message ?? "it has not been checked yet"}`,
    hint: "Check the Service that it names, that Service's pods, and caBundle.",
  };
  return waiting("waiting for its API to answer", { troubles: [{ ...passing(cause), quiet: true }] });
}

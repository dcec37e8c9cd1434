import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt } from "../../resource/path.js";
import { judgeAddress } from "../address.js";
import { REACT_MS } from "../certainty.js";
import { isProbed } from "../container.js";
import { type Facts, known } from "../facts.js";
import { createdAt, plural } from "../status.js";
import { checkTargetPorts } from "../target-ports.js";
import { noted, ready, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

/** A Service's selector as text; empty if it selects no pods. */
export function serviceSelector(service: KubeObject): string {
  const selector = at(service, "spec", "selector");
  if (!isObject(selector) || textAt(service, "spec", "type") === "ExternalName") return "";
  return Object.entries(selector)
    .map(([key, value]) => `${key}=${value}`)
    .join(",");
}

function judgeService(object: KubeObject, facts: Facts): Verdict {
  let verdict = judgeEndpoints(object, facts);
  if (verdict.state === "ready" && serviceSelector(object)) verdict = checkTargetPorts(object, verdict, facts);
  if (verdict.state !== "ready" || textAt(object, "spec", "type") !== "LoadBalancer") return verdict;
  const hint = "Check that the cluster has a load balancer controller, or use type NodePort or ClusterIP.";
  return { ...judgeAddress(object, facts, hint), warning: verdict.warning };
}

/** A container with no probe is a ready endpoint between its start and its crash, so a new Service awaits its workload. */
function mayBeAboutToCrash(service: KubeObject, facts: Facts): boolean {
  const created = facts.written && createdAt(service) >= facts.since - 5000;
  if (!created || facts.backendState() !== "coming") return false;
  return facts.backendTemplates().some((template) => !objectsAt(template, "spec", "containers").some(isProbed));
}

function judgeEndpoints(service: KubeObject, facts: Facts): Verdict {
  const selector = serviceSelector(service);
  if (!selector) return ready();
  const seen = facts.endpoints();
  if (seen === "loading") return waiting("waiting for an endpoint", { unsure: true });
  const endpoints = known(seen);
  if (endpoints?.ready && mayBeAboutToCrash(service, facts)) return waiting("waiting for an endpoint");
  if (endpoints?.ready) return ready(plural(endpoints.ready, "endpoint"));
  const backendState = facts.backendState();
  if (backendState === "idle") return noted("no endpoint yet: its workloads run no pod now");
  if (backendState === "ready" && seen === "forbidden") return ready();
  if (backendState !== "none") return waiting("waiting for an endpoint");

  if (seen === "forbidden") return ready();
  if (endpoints?.total) return noted("none of its pods is ready; they are not of this stack");
  const recheckAt = facts.since + REACT_MS;
  if (!endpoints && facts.written && facts.now < recheckAt) return waiting("waiting for an endpoint", { recheckAt });
  if (serviceSelector(facts.manifest ?? service) !== selector) {
    const writer = service.metadata.managedFields?.findLast(
      ({ manager, fieldsV1 }) => manager !== "kdeploy" && at(fieldsV1, "f:spec", "f:selector"),
    );
    return noted(`no endpoint: ${writer?.manager ?? "a controller"} has set its selector`);
  }
  const warning = {
    reason: "NoEndpoints",
    message: `its selector ${selector} matches no pod and no workload of the stack`,
    hint: "Compare it with the labels of the pod template. If an operator creates the pods later, all is well.",
  };
  return ready("its selector matches nothing", { warning });
}

export const serviceRule: Rule = { kinds: ["Service"], judge: judgeService };

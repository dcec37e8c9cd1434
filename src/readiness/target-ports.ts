import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { objectsAt, textAt } from "../resource/path.js";
import { declaredPorts } from "../resource/pods.js";
import { REACT_MS } from "./certainty.js";
import { type Facts, known } from "./facts.js";
import { type Verdict, waiting } from "./verdict.js";

const protocolOf = (port: JsonObject) => port.protocol ?? "TCP";

/**
 * Warns of a ready Service whose `targetPort` is a name that none of its pods has: it has endpoints, but no traffic
 * reaches them. A number proves nothing, since a container may listen on a port that it does not declare.
 */
export function checkTargetPorts(service: KubeObject, verdict: Verdict, facts: Facts): Verdict {
  const named = objectsAt(service, "spec", "ports").filter(({ targetPort }) => typeof targetPort === "string");
  if (named.length === 0) return verdict;
  const templates = facts.backendTemplates();
  const declared = templates.flatMap(declaredPorts);
  const undeclared = named.filter(
    (port) => !declared.some((each) => each.name === port.targetPort && protocolOf(each) === protocolOf(port)),
  );
  if (undeclared.length === 0) return verdict;

  // A webhook may add the port to the pods, so the slices decide: once they show this run's Service and pods.
  const endpoints = known(facts.endpoints());
  if (endpoints?.ready) {
    const recheckAt = facts.since + REACT_MS;
    if (facts.written && facts.now < recheckAt) return waiting("checking its target ports", { recheckAt });
    if (facts.backendState() === "coming") return waiting("checking its target ports");
  } else if (templates.length === 0) return verdict;
  const missing = undeclared.filter((port) => !endpoints?.ports?.includes(textAt(port, "name") ?? ""));
  if (missing.length === 0) return verdict;

  const names = [...new Set(declared.flatMap((port) => textAt(port, "name") ?? []))];
  const warning = {
    reason: "NoTargetPort",
    message: `its targetPort ${missing.map(({ targetPort }) => targetPort).join(", ")} names no port of its pods`,
    hint: `Give a container port that name and protocol, or use ${names.length > 0 ? `one of: ${names.join(", ")}` : "the port's number"}.`,
  };
  return { ...verdict, warning };
}

import type { KubeObject } from "../../resource/object.js";
import { conditionOf } from "../status.js";
import { ready, transient, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

function judgeApiService(object: KubeObject): Verdict {
  const available = conditionOf(object, "Available");
  if (available?.status === "True") return ready("available");
  const cause = {
    reason: available?.reason || "Unavailable",
    message: `the API is not available: ${available?.message ?? "it has not been checked yet"}`,
    hint: "Check the Service that it names, that Service's pods, and caBundle.",
  };
  return waiting("waiting for its API to answer", { issues: [{ ...transient(cause), quiet: true }] });
}

export const apiServiceRule: Rule = { kinds: ["APIService.apiregistration.k8s.io"], judge: judgeApiService };

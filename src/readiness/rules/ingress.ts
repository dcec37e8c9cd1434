import type { KubeObject } from "../../resource/object.js";
import { judgeAddress } from "../address.js";
import type { Facts } from "../facts.js";
import type { Verdict } from "../verdict.js";
import type { Rule } from "./rule.js";

function judgeIngress(object: KubeObject, facts: Facts): Verdict {
  return judgeAddress(object, facts, "Check that ingressClassName names a class whose controller is running.");
}

export const ingressRule: Rule = { kinds: ["Ingress.networking.k8s.io"], judge: judgeIngress };

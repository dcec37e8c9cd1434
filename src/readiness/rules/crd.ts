import { CRD } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { conditionOf, isConditionTrue } from "../status.js";
import { failed, ready, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

function judgeDefinition(object: KubeObject): Verdict {
  const names = conditionOf(object, "NamesAccepted");
  if (names?.status === "False") {
    const hint = "Another CRD of the group has one of its names. Change spec.names.";
    return failed({ reason: names.reason, message: `its names are refused: ${names.message}`, hint });
  }
  return isConditionTrue(object, "Established") ? ready("established") : waiting("waiting to be established");
}

export const crdRule: Rule = { kinds: [CRD], judge: judgeDefinition };

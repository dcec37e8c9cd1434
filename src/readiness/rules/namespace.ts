import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { ready, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

function judgeNamespace(object: KubeObject): Verdict {
  return textAt(object, "status", "phase") === "Active" ? ready("active") : waiting("not active");
}

export const namespaceRule: Rule = { kinds: ["Namespace"], judge: judgeNamespace };

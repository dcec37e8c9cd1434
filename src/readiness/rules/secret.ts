import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { ready, transient, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

function judgeSecret(object: KubeObject): Verdict {
  if (object.type !== "kubernetes.io/service-account-token" || textAt(object, "data", "token")) return ready();
  const account = object.metadata.annotations?.["kubernetes.io/service-account.name"];
  const cause = { reason: "NoToken", message: "it has no token", hint: `Check that ServiceAccount ${account} exists.` };
  return waiting("waiting for its token", { issues: [{ ...transient(cause), quiet: true }] });
}

export const secretRule: Rule = { kinds: ["Secret"], judge: judgeSecret };

import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { apiServiceRule } from "./api-service.js";
import { crdRule } from "./crd.js";
import { daemonSetRule } from "./daemonset.js";
import { deploymentRule } from "./deployment.js";
import { ingressRule } from "./ingress.js";
import { jobRule } from "./job.js";
import { namespaceRule } from "./namespace.js";
import { claimRule } from "./persistent-volume-claim.js";
import { podRule } from "./pod.js";
import { replicaSetRule } from "./replicaset.js";
import type { Rule } from "./rule.js";
import { secretRule } from "./secret.js";
import { serviceRule } from "./service.js";
import { statefulSetRule } from "./statefulset.js";

const RULES: Rule[] = [
  deploymentRule,
  statefulSetRule,
  daemonSetRule,
  replicaSetRule,
  jobRule,
  podRule,
  serviceRule,
  ingressRule,
  apiServiceRule,
  claimRule,
  namespaceRule,
  secretRule,
  crdRule,
];

const BY_KIND = new Map(RULES.flatMap((rule) => rule.kinds.map((kind) => [kind, rule])));

export const ruleFor = (object: KubeObject): Rule | undefined => BY_KIND.get(groupKind(object));

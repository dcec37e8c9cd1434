import { groupOf } from "../../../resource/identity.js";
import type { KubeObject } from "../../../resource/object.js";
import type { OperatorRule, Reading } from "../reading.js";
import { readAck } from "./ack.js";
import { readArgoCd, readPromoter } from "./argo-cd.js";
import { readArgoRollouts } from "./argo-rollouts.js";
import { readArgoWorkflows } from "./argo-workflows.js";
import { readCertManager } from "./cert-manager.js";
import { readCloudNativePg } from "./cloudnative-pg.js";
import { readCrossplane } from "./crossplane.js";
import { readEck } from "./eck.js";
import { readExternalSecrets } from "./external-secrets.js";
import { readFlagger } from "./flagger.js";
import { readGatewayApi, readParents } from "./gateway-api.js";
import { readKeda } from "./keda.js";
import { readOpenShift } from "./openshift.js";
import { readRabbitMq } from "./rabbitmq.js";
import { readStrimzi } from "./strimzi.js";

/**
 * The operators for which the general rule is not enough, by API group and its subgroups. Flux, Knative, Prometheus
 * and Sealed Secrets need no entry.
 */
const RULES: [group: string, rule: OperatorRule][] = [
  ["services.k8s.aws", readAck],
  ["promoter.argoproj.io", readPromoter],
  ["argoproj.io", readArgoCd],
  ["argoproj.io", readArgoRollouts],
  ["argoproj.io", readArgoWorkflows],
  ["cert-manager.io", readCertManager],
  ["postgresql.cnpg.io", readCloudNativePg],
  ["crossplane.io", readCrossplane],
  ["upbound.io", readCrossplane],
  ["k8s.elastic.co", readEck],
  ["external-secrets.io", readExternalSecrets],
  ["flagger.app", readFlagger],
  ["gateway.networking.k8s.io", readGatewayApi],
  ["gateway.networking.x-k8s.io", readGatewayApi],
  ["keda.sh", readKeda],
  ["openshift.io", readOpenShift],
  ["rabbitmq.com", readRabbitMq],
  ["kafka.strimzi.io", readStrimzi],
];

export function readByOperator(object: KubeObject): Reading | undefined {
  const group = `.${groupOf(object.apiVersion)}`;
  for (const [name, rule] of RULES) {
    const reading = group.endsWith(`.${name}`) ? rule(object) : undefined;
    if (reading) return reading;
  }
  // The routes and policies of any vendor report to their parents in the Gateway API's form.
  return readParents(object);
}

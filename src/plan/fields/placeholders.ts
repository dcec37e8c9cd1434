import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { formatPath, type Path, withValue } from "../../resource/path.js";

/** `""`, `[]` or `{}`. */
export const isEmpty = (value: unknown) =>
  value === "" || (typeof value === "object" && value !== null && Object.keys(value).length === 0);

/** A newline in base64, which charts ship because old servers refused an empty bundle. */
const BLANK_BUNDLE = "Cg==";
const CA_BUNDLE = /^(webhooks\[\d+\]\.clientConfig|spec\.conversion\.webhook\.clientConfig|spec)\.caBundle$/;
const CA_INJECTION = /^cert-manager\.io\/inject-|^service\.(alpha|beta)\.openshift\.io\/inject-cabundle$/;

/** Fields that are always somebody else's to fill in, whichever tool does it. */
const FILLED_BY_ANYBODY: [kind: RegExp, path: RegExp][] = [
  [/^Service$/, /^spec\.(clusterIPs?|healthCheckNodePort|ports\[\d+\]\.nodePort)$/],
  [/^PersistentVolumeClaim$/, /^spec\.volumeName$/],
  [/^Pod$/, /^spec\.nodeName$/],
];

/** Fields whose empty value a controller is meant to fill in. An edit by hand is drift, as anywhere else. */
const FILLED_BY_CONTROLLERS: [kind: RegExp, path: RegExp][] = [
  [/^Secret$/, /^data\b/],
  [/^ConfigMap$/, /^(data|binaryData)\b.*(\.crt|\.pem|bundle)("\])?$/i],
  [/^ServiceAccount$/, /^(secrets|imagePullSecrets)$/],
  [/WebhookConfiguration\.admissionregistration\.k8s\.io$/, /^webhooks\[\d+\]\.rules$/],
  [/^Endpoints$/, /^subsets$/],
  [/^EndpointSlice\.discovery\.k8s\.io$/, /^(endpoints|ports)$/],
  [/^Lease\.coordination\.k8s\.io$/, /^spec\.holderIdentity$/],
  [/^Service$/, /^spec\.(loadBalancerIP|externalIPs)$/],
];

const listed = (table: [RegExp, RegExp][], object: KubeObject, path: Path) =>
  table.some(([kind, field]) => kind.test(groupKind(object)) && field.test(formatPath(path)));

/** Whether a manifest's value only reserves a place for whoever fills it in, the API server included. */
export function isOpenPlaceholder(manifest: KubeObject, path: Path, value: unknown): boolean {
  if (CA_BUNDLE.test(formatPath(path))) return value === "" || value === BLANK_BUNDLE;
  return (isEmpty(value) || value === 0) && listed(FILLED_BY_ANYBODY, manifest, path);
}

/** Whether a manifest's value is meant to be overwritten by the controller that now holds the field. */
export function isPlaceholderFor(manager: string, manifest: KubeObject, path: Path, value: unknown): boolean {
  if (CA_BUNDLE.test(formatPath(path)))
    return Object.keys(manifest.metadata.annotations ?? {}).some((name) => CA_INJECTION.test(name));
  // Istio installs its webhook failing open, and istiod closes it once it serves.
  if (manager === "pilot-discovery" && path.at(-1) === "failurePolicy") return value === "Ignore";
  return isEmpty(value) && listed(FILLED_BY_CONTROLLERS, manifest, path);
}

/** The controller manager overwrites the rules of an aggregated ClusterRole, whatever they are. */
export function withoutAggregatedRules(manifest: KubeObject): KubeObject {
  const aggregated = groupKind(manifest) === "ClusterRole.rbac.authorization.k8s.io" && manifest.aggregationRule;
  return aggregated ? withValue(manifest, ["rules"], undefined) : manifest;
}

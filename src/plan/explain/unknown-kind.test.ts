import { expect, test } from "vitest";
import { unknownKindFinding } from "./unknown-kind.js";

const SERVED = ["v1 Service", "apps/v1 Deployment", "networking.k8s.io/v1 Ingress", "cert-manager.io/v1 Issuer"].map(
  (text) => {
    const [apiVersion = "", kind = ""] = text.split(" ");
    return { apiVersion, kind, plural: `${kind.toLowerCase()}s` };
  },
);

test.each([
  ["apps/v1", "Deploymnet", "Did you mean Deployment?"],
  ["v1", "deployment", "Did you mean Deployment, with apiVersion: apps/v1?"],
  ["v1", "Deployment", "Use apiVersion: apps/v1."],
  ["app/v1", "Deployment", "Use apiVersion: apps/v1."],
  ["extensions/v1beta1", "Ingress", "Use apiVersion: networking.k8s.io/v1."],
  ["cert-manager.io/v1alpha2", "Issuer", "Use apiVersion: cert-manager.io/v1."],
  ["certmanager.io/v1", "Issuer", "Use apiVersion: cert-manager.io/v1."],
  ["serving.knative.dev/v1", "Service", "Install the CustomResourceDefinition"],
  ["policy/v1beta1", "PodSecurityPolicy", "removed"],
  ["metrics.k8s.io/v1beta1", "PodMetrics", "describe apiservice v1beta1.metrics.k8s.io"],
])("%s %s: %s", (apiVersion, kind, hint) => {
  expect(unknownKindFinding({ apiVersion, kind }, SERVED, ["metrics.k8s.io/v1beta1"]).hint).toContain(hint);
});

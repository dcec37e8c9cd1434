import { expect, test } from "vitest";
import { matchesRef, parseKey, parseRef } from "./identity.js";

test.each([
  ["deploy/web", "apps/Deployment/shop/web", true],
  ["shop/deploy/web", "apps/Deployment/shop/web", true],
  ["deployments/web", "apps/Deployment/shop/web", true],
  ["deployments.apps/web", "apps/Deployment/shop/web", true],
  ["deployment.apps/web", "apps/Deployment/shop/web", true],
  ["svc/web", "/Service/shop/web", true],
  ["ingresses/web", "networking.k8s.io/Ingress/shop/web", true],
  ["networkpolicies/web", "networking.k8s.io/NetworkPolicy/shop/web", true],
  ["gateways/web", "gateway.networking.k8s.io/Gateway/shop/web", true],
  ["svc/web", "apps/Deployment/shop/web", false],
  ["deployments.batch/web", "apps/Deployment/shop/web", false],
  ["*s/web", "apps/Deployment/shop/web", false],
  ["constructor/web", "apps/Deployment/shop/web", false],
])("%s against %s: %s", (ref, key, matches) => {
  expect(matchesRef(parseRef(ref), parseKey(key))).toBe(matches);
});

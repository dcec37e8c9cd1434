import fc from "fast-check";
import { expect, test } from "vitest";
import { identityOf, keyOf } from "../resource/identity.js";
import { byPath, RENDERED_PATH } from "./file-names.js";

function node(apiVersion: string, kind: string, name: string, namespace?: string) {
  const manifest = { apiVersion, kind, metadata: { name, namespace }, spec: { template: {} } };
  return { manifest, id: identityOf(manifest), key: keyOf(identityOf(manifest)) };
}

test("names sort in an order that kubectl can apply", () => {
  const nodes = [
    node("admissionregistration.k8s.io/v1", "ValidatingWebhookConfiguration", "a"),
    node("example.com/v1", "Widget", "a", "shop"),
    node("apps/v1", "Deployment", "web", "shop"),
    node("v1", "Secret", "token", "shop"),
    node("v1", "ServiceAccount", "web", "shop"),
    node("v1", "Namespace", "shop"),
    node("apiextensions.k8s.io/v1", "CustomResourceDefinition", "widgets.example.com"),
  ];
  expect(byPath(nodes).map(([path]) => path)).toEqual([
    "0-crd/0-widgets.example.com.yaml",
    "1-manifest/0-namespace_shop.yaml",
    "1-manifest/1-serviceaccount_shop_web.yaml",
    "1-manifest/2-secret_shop_token.yaml",
    "1-manifest/3-deployment_shop_web.yaml",
    "1-manifest/4-widget.example.com_shop_a.yaml",
    "1-manifest/5-validatingwebhookconfiguration_a.yaml",
  ]);
});

test("any objects get distinct, short, lower-case paths within the folder", () => {
  const pieces = fc.constantFrom(
    "a",
    "A",
    "_",
    "-",
    ":",
    "..",
    "/",
    "\\",
    "\0",
    "é",
    "\ud800",
    "\ud801",
    "x".repeat(200),
  );
  const text = fc.array(pieces, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(""));
  const any = fc
    .tuple(
      fc.constantFrom("v1", "apps/v1", "example.com/v1", "../v1"),
      fc.constantFrom("Role", "ROLE", "../Role"),
      text,
      fc.option(text, { nil: undefined }),
    )
    .map((args) => node(...args));
  fc.assert(
    fc.property(fc.uniqueArray(any, { selector: ({ key }) => key, maxLength: 60, size: "max" }), (nodes) => {
      const paths = byPath(nodes).map(([path]) => path);
      expect(new Set(paths.map((path) => path.toUpperCase())).size).toBe(nodes.length);
      for (const path of paths) expect(RENDERED_PATH.test(path) && path.length < 200).toBe(true);
      expect(byPath(nodes.toReversed())).toEqual(byPath(nodes));
    }),
    { seed: 1, numRuns: 200 },
  );
});

import { expect, test } from "vitest";
import { MANAGER_ANNOTATION, patchIdentity } from "./patch.js";

function identity(name: string, manager?: string) {
  const metadata = {
    name: "dns",
    namespace: "shop",
    annotations: manager ? { [MANAGER_ANNOTATION]: manager } : undefined,
  };
  return patchIdentity({ apiVersion: "v1", kind: "ConfigMap", metadata }, name, "shop/prod");
}

test("each manager of an object has a key of its own, which is never the object's", () => {
  expect([identity("dns"), identity("team"), identity("dns", "team")]).toEqual([
    { key: "/ConfigMapPatch/shop/dns", patchManager: "kdeploy/shop/prod/dns" },
    { key: "/ConfigMapPatch/shop/dns:team", patchManager: "kdeploy/shop/prod/team" },
    { key: "/ConfigMapPatch/shop/dns@team", patchManager: "team" },
  ]);
});

test("long and unusual names give distinct managers that the server accepts", () => {
  const names = ["a b", "a\nb", "a_b", `${"x".repeat(200)}1`, `${"x".repeat(200)}2`];
  const managers = names.map((name) => identity(name).patchManager);
  expect(new Set(managers).size).toBe(names.length);
  for (const manager of managers) expect(manager).toMatch(/^[!-~]{1,128}$/);
});

test("a chosen manager is neither kdeploy's own nor too long", () => {
  for (const manager of ["kdeploy", "x".repeat(129)]) expect(() => identity("dns", manager)).toThrow("cannot be");
  expect(identity("dns", "kdeploy-team").patchManager).toBe("kdeploy-team");
});

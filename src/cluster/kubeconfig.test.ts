import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Credentials } from "./credentials.js";
import { loadTarget } from "./kubeconfig.js";

const dir = mkdtempSync(join(tmpdir(), "kdeploy-kubeconfig-"));
afterAll(() => rmSync(dir, { recursive: true }));

test("with no kubeconfig, a pod's own account is used", async () => {
  writeFileSync(join(dir, "token"), "abc\n");
  writeFileSync(join(dir, "namespace"), "shop");
  const target = loadTarget(
    {},
    { KUBECONFIG: join(dir, "none"), KUBERNETES_SERVICE_HOST: "::1", KUBERNETES_SERVICE_PORT: "6443" },
    dir,
  );
  expect([target.server.href, target.namespace]).toEqual(["https://[::1]:6443/", "shop"]);
  expect((await new Credentials(target).get()).authorization).toBe("Bearer abc");
});

test("a kubeconfig that does not parse is named by its line, and not quoted", () => {
  const kubeconfig = join(dir, "broken");
  writeFileSync(kubeconfig, "users:\n- user: {token: very-secret\n");
  expect(() => loadTarget({ kubeconfig })).toThrow(
    expect.objectContaining({
      message: expect.not.stringContaining("very-secret"),
      problems: [expect.objectContaining({ source: { file: kubeconfig, line: 3 } })],
    }),
  );
});

test.for([
  [undefined, {}, "shop"],
  [undefined, { POD_NAMESPACE: "ci" }, "ci"],
  ["default", { POD_NAMESPACE: "ci" }, "default"],
  [undefined, { POD_NAMESPACE: "ci", KUBERNETES_SERVICE_HOST: "" }, "default"],
])("in a pod, a context with the namespace %s and %j gives %s", ([namespace, env, expected]) => {
  writeFileSync(join(dir, "token"), "abc\n");
  writeFileSync(join(dir, "namespace"), "shop");
  const kubeconfigText = JSON.stringify({
    "current-context": "a",
    contexts: [{ name: "a", context: { cluster: "a", namespace } }],
    clusters: [{ name: "a", cluster: { server: "https://127.0.0.1:1" } }],
  });
  const pod = { KUBERNETES_SERVICE_HOST: "::1", KUBERNETES_SERVICE_PORT: "6443", ...env };
  expect(loadTarget({ kubeconfigText }, pod, dir)).toMatchObject({ namespace: expected });
});

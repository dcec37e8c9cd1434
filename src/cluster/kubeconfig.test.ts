import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { Credentials } from "./credentials.js";
import { loadTarget } from "./kubeconfig.js";
import { proxyFromEnvironment } from "./proxy.js";

const dir = mkdtempSync(join(tmpdir(), "kdeploy-kubeconfig-"));
afterAll(() => rmSync(dir, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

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
  ["https://api.example.com", "", true],
  ["https://api.example.com", "example.com", false],
  ["https://api.example.com", ".example.com", false],
  ["https://api.example.com", "ample.com", true],
  ["https://192.0.2.7:6443", "localhost, 192.0.2.0/24", false],
  ["https://198.51.100.7", "192.0.2.0/24", true],
  ["https://127.0.0.1:6443", "", false],
])("%s with NO_PROXY=%s goes through the proxy: %s", ([url, exempt, proxied]) => {
  for (const name of Object.keys(process.env)) if (/proxy$/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv("HTTPS_PROXY", "proxy.example.com:3128");
  vi.stubEnv("NO_PROXY", exempt);
  expect(proxyFromEnvironment(new URL(url))).toBe(proxied ? "http://proxy.example.com:3128" : undefined);
});

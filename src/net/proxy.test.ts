import { afterEach, expect, test, vi } from "vitest";
import { proxyFromEnvironment } from "./proxy.js";

afterEach(() => vi.unstubAllEnvs());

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
  expect(proxyFromEnvironment(new URL(url))?.url.origin).toBe(proxied ? "http://proxy.example.com:3128" : undefined);
});

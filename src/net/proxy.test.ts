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
  ["https://[::1]:6443", "", false],
  ["https://example.com", "example.com", false],
  ["https://example.com", ".example.com", true],
  ["https://example.com", "*.example.com", true],
  ["https://api.example.com", "*.EXAMPLE.com", false],
  ["https://api.example.com", "other, *", false],
  ["https://api.example.com", "example.com:443", false],
  ["https://api.example.com:6443", "example.com:443", true],
  ["https://192.0.2.7:6443", "192.0.2.7:6443", false],
  ["https://192.0.2.7", "2.7", true],
  ["https://[2001:db8::7]", "2001:db8::/32", false],
  ["https://[2001:db8::7]", "2001:db8:0::7", false],
  ["https://[2001:db8::7]:6443", "[2001:db8::7]:443", true],
])("%s with NO_PROXY=%s goes through the proxy: %s", ([url, exempt, proxied]) => {
  for (const name of Object.keys(process.env)) if (/proxy$/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv("HTTPS_PROXY", "proxy.example.com:3128");
  vi.stubEnv("NO_PROXY", exempt);
  expect(proxyFromEnvironment(new URL(url))?.url.origin).toBe(proxied ? "http://proxy.example.com:3128" : undefined);
});

test.for([
  [{ ALL_PROXY: "all:1", all_proxy: "all:1", npm_config_proxy: "npm:1", HTTP_PROXY: "plain:1" }, undefined],
  [{ HTTPS_PROXY: "upper:1", https_proxy: "lower:1" }, "upper"],
  [{ HTTPS_PROXY: "", https_proxy: "lower:1" }, "lower"],
  [{ HTTPS_PROXY: "upper:1", NO_PROXY: "other", no_proxy: "example.com" }, "upper"],
  [{ HTTPS_PROXY: "upper:1", NO_PROXY: "", no_proxy: "example.com" }, undefined],
])("%j chooses the proxy %s", ([env, host]) => {
  expect(proxyFromEnvironment(new URL("https://example.com"), env)?.url.hostname).toBe(host);
});

test("a proxy address that is not valid is named by its variable, without its password", () => {
  expect(() => proxyFromEnvironment(new URL("https://example.com"), { HTTPS_PROXY: "http://ada:hunter2@[" })).toThrow(
    /^HTTPS_PROXY is not a valid http, https or socks5 address$/,
  );
});

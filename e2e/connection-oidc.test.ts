// Refreshing an OpenID Connect token, and writing it back.
import { chmodSync, existsSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { readKubeconfig } from "./cluster/kubeconfig.js";
import { useCluster } from "./support/harness.js";
import { configMap, stackOf } from "./support/objects.js";
import { createCompanyPki, expiredJwt, startIdentityProvider } from "./support/proxy-surroundings.js";

const cluster = useCluster();

/** A project whose user is in the second of two merged kubeconfigs, with an expired token. */
async function loggedIn({ onTestFinished }, client = { secret: "the-client-secret", secretIn: "header" }) {
  const p = await cluster.project(stackOf(configMap("a")));
  const { token } = readKubeconfig(p.kubeconfig).user;
  const pki = await createCompanyPki(join(p.dir, "pki"));
  const provider = await startIdentityProvider(pki.identity, token, client);
  onTestFinished(provider.close);
  const text = (idToken, refreshToken) => `# Written by the login tool.
users:
  - name: test
    user:
      auth-provider:
        name: oidc
        config:
          client-id: cli # the same for everybody
          client-secret: "${client.secret}"
          id-token: ${idToken}
          idp-certificate-authority: pki/ca.crt
          idp-issuer-url: ${provider.url}/
          refresh-token: ${refreshToken}
`;
  const first = JSON.stringify({ ...JSON.parse(readFileSync(p.kubeconfig, "utf8")), users: [] });
  p.write({ first, login: text(expiredJwt(), provider.refreshToken) });
  const file = join(p.dir, "login");
  const options = { kubeconfig: ["first", "login"].join(delimiter) };
  return { p, provider, token, text, file, options, read: (name = "login") => readFileSync(join(p.dir, name), "utf8") };
}

test.concurrent("the new tokens are written back, the rest stays, and client-go can go on with them", async (context) => {
  const { p, provider, token, text, file, read } = await loggedIn(context);
  chmodSync(file, 0o640);
  symlinkSync(file, join(p.dir, "link"));
  const [first, { ino }] = [read("first"), statSync(file)];
  const options = { kubeconfig: ["first", "link"].join(delimiter) };
  await p.ok("up --yes", options);

  expect([read("first"), read()]).toEqual([first, text(token, "refresh-token-1")]);
  expect(statSync(file).mode & 0o777).toBe(0o640);
  expect(statSync(file).ino, "replaced in one step").not.toBe(ino);
  expect([lstatSync(join(p.dir, "link")).isSymbolicLink(), existsSync(join(p.dir, "link.lock"))]).toEqual([
    true,
    false,
  ]);
  await p.ok("preview", options);
  expect(provider.refreshes).toBe(1);
  await p.write({ login: read().replace(token, expiredJwt()) }).helm("list", options);
  expect(provider.refreshes).toBe(2);
});

test.concurrent.for(["the-client-secret", ""])(
  "a provider may want the client in the form (secret %j)",
  async (secret, context) => {
    const { p, provider, options } = await loggedIn(context, { secret, secretIn: "form" });
    await p.ok("preview", options);
    expect(provider.refreshes).toBe(1);
  },
);

test.concurrent("runs that start together spend the refresh token once", async (context) => {
  const { p, provider, options } = await loggedIn(context);
  await Promise.all([1, 2, 3].map(() => p.ok("preview", options)));
  expect(provider.refreshes).toBe(1);
});

test.concurrent("while kubectl's lock is held, the refresh token is not spent", async (context) => {
  const { p, provider, file, options, read } = await loggedIn(context);
  const before = read();
  const { code, stderr } = await p.write({ "login.lock": "" }).kdeploy("preview", options);
  expect([code, provider.refreshes, read()]).toEqual([1, 0, before]);
  expect(stderr).toContain(`delete ${file}.lock`);
  rmSync(`${file}.lock`);
  await p.ok("preview", options);
});

test.concurrent("a refusal gives the provider's reason, without the token", async (context) => {
  const { p, provider, options } = await loggedIn(context);
  provider.refreshToken = "another";
  const { stderr } = await p.kdeploy("preview", options);
  expect(stderr).toMatch(/cannot refresh.*invalid_grant: \(secret\) is spent[\s\S]*Log in again/);
});

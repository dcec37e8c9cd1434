// The same kubeconfig and environment must give kdeploy the server, user, namespace, trust and proxy of kubectl.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { base64, readKubeconfig } from "./cluster/kubeconfig.js";
import { KDEPLOY, useCluster } from "./support/harness.js";
import { configMap, stackOf } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";
import {
  COMPANY_HOST,
  canIsolate,
  createCompanyPki,
  expiredJwt,
  isolated,
  startIdentityProvider,
  startTunnel,
} from "./support/proxy-surroundings.js";

const cluster = useCluster();
let pki: Awaited<ReturnType<typeof createCompanyPki>>;
beforeAll(async () => {
  pki = await createCompanyPki(join((await cluster.project()).dir, "pki"));
});

/** A kubeconfig and an environment for a set-up to change, and the servers that they can name. */
async function surroundings(onFinished, host) {
  const p = await cluster.project(stackOf(configMap("a")));
  // Other tests have a stack `app`, of which a run with no namespace would make a second copy.
  p.write({ "kdeploy.yaml": `name: ${p.namespace}\nfiles: [app.json]\n` });
  const { token } = readKubeconfig(p.kubeconfig).user;
  const seen = { request: undefined, proxies: new Set() };
  const front = await startProxy(p.kubeconfig, {
    identity: pki.identity,
    host,
    fault({ method, path, headers }) {
      if (method !== "PATCH" && !(headers["user-agent"]?.startsWith("Helm") && path.endsWith("/secrets"))) return;
      const namespace = path.split("/")[4];
      seen.request = {
        server: (headers[":authority"] ?? headers.host).replace(/:\d+$/, ""),
        user: headers.authorization === `Bearer ${token}` ? "own" : "other",
        as: [headers["impersonate-user"], headers["impersonate-group"]].filter(Boolean).join(" in "),
        namespace: namespace === p.namespace ? "own" : namespace,
      };
    },
  });
  const provider = await startIdentityProvider(pki.identity, token, { secret: "client-secret" });
  const ports = () => [front.url, provider.url].map((url) => new URL(url).port);
  const tunnel = (name, identity?) =>
    startTunnel(ports, (login) => seen.proxies.add(login ? `${name} as ${atob(login.slice(6))}` : name), identity);
  const [a, b, secure] = await Promise.all([tunnel("a"), tunnel("b"), tunnel("secure", pki.identity)]);
  onFinished(() => Promise.all([front, provider, a, b, secure].map((server) => server.close())));
  const port = new URL(front.url).port;
  const s = {
    ...{ p, token, seen, provider, port, a: a.url, b: b.url, secure: secure.url },
    cluster: { server: front.url.replace("127.0.0.1", COMPANY_HOST), "certificate-authority-data": base64(pki.root) },
    user: { token },
    context: { cluster: "c", user: "u", namespace: p.namespace },
    env: {},
    text: (config) => JSON.stringify(config),
    trust(pem) {
      s.cluster["certificate-authority-data"] = pem && base64(pem);
    },
    inPod(namespace) {
      p.write({ "account/token": token, "account/namespace": namespace, "account/ca.crt": pki.root });
      Object.assign(s.env, { KUBERNETES_SERVICE_HOST: "127.0.0.1", KUBERNETES_SERVICE_PORT: port });
    },
    oidc(config) {
      const login = { "client-id": "cli", "client-secret": "client-secret", "refresh-token": provider.refreshToken };
      const issuer = { "idp-issuer-url": provider.url, "idp-certificate-authority-data": base64(pki.root) };
      s.user = { "auth-provider": { name: "oidc", config: { ...login, ...issuer, ...config } } };
    },
  };
  return s;
}

const USUAL = { server: COMPANY_HOST, user: "own", as: "", namespace: "own", proxies: [] };
const REFUSED = "refused";
const REASON = /certificate|invalid_grant|invalid_client/;
const withoutNamespace = (s) => delete s.context.namespace;
const env = (variables) => (s) => Object.assign(s.env, variables(s));
const pod = (s) => s.inPod("kube-public");

/** The name, what differs from USUAL, and the changes that make the set-up. */
const SET_UPS = [
  ["no namespace", { namespace: "default" }, withoutNamespace, env(() => ({ POD_NAMESPACE: "kube-public" }))],
  ["no namespace, in a pod", { namespace: "kube-public" }, withoutNamespace, pod],
  ["POD_NAMESPACE", {}, withoutNamespace, pod, env((s) => ({ POD_NAMESPACE: s.p.namespace }))],
  ["the namespace default, in a pod", { namespace: "default" }, pod, (s) => (s.context.namespace = "default")],
  ["an empty kubeconfig, in a pod", { server: "127.0.0.1", namespace: "kube-public" }, pod, (s) => (s.text = () => "")],
  ["only a namespace, in a pod", { server: "127.0.0.1" }, pod, (s) => (s.context = { namespace: s.p.namespace })],

  ["an intermediate authority", {}, (s) => s.trust(pki.intermediate)],
  ["a pinned server certificate", {}, (s) => s.trust(pki.leaf)],
  ["no authority", REFUSED, (s) => s.trust()],
  ["SSL_CERT_FILE", {}, (s) => s.trust(), env(() => ({ SSL_CERT_FILE: pki.rootFile }))],
  ["SSL_CERT_DIR", {}, (s) => s.trust(), env(() => ({ SSL_CERT_DIR: join(pki.rootFile, "..") }))],
  [
    "another authority, and SSL_CERT_FILE",
    REFUSED,
    (s) => s.trust(cluster.ca),
    env(() => ({ SSL_CERT_FILE: pki.rootFile })),
  ],
  [
    "YAML 1.1 booleans and merge keys",
    {},
    (s) => s.trust(),
    (s) =>
      (s.text = (config) =>
        JSON.stringify(config)
          .replace('"server":', '<<: {insecure-skip-tls-verify: yes}, "server":')
          .replace(/^/, "---\n")
          .replaceAll('":', '": ')),
  ],
  ["an IPv6 address", { server: "[::1]" }],

  ["ALL_PROXY", {}, env((s) => ({ ALL_PROXY: s.a, all_proxy: s.a, HTTP_PROXY: s.a }))],
  ["both cases of HTTPS_PROXY", { proxies: ["a"] }, env((s) => ({ HTTPS_PROXY: s.a, https_proxy: s.b }))],
  [
    "a proxy's login",
    { proxies: ["a as ada:p@ss"] },
    env((s) => ({ https_proxy: s.a.replace("http://", "ada:p%40ss@") })),
  ],
  ["a domain in NO_PROXY", {}, env((s) => ({ HTTPS_PROXY: s.a, NO_PROXY: "x, company.test", no_proxy: "x" }))],
  ["both cases of NO_PROXY", { proxies: ["a"] }, env((s) => ({ HTTPS_PROXY: s.a, NO_PROXY: "x", no_proxy: "*" }))],
  ["another port in NO_PROXY", { proxies: ["a"] }, env((s) => ({ HTTPS_PROXY: s.a, NO_PROXY: "company.test:1" }))],
  [
    "proxy-url",
    { proxies: ["b"] },
    (s) => (s.cluster["proxy-url"] = s.b),
    env((s) => ({ HTTPS_PROXY: s.a, NO_PROXY: "*" })),
  ],
  ["a proxy that speaks TLS", { proxies: ["secure"] }, (s) => (s.cluster["proxy-url"] = s.secure)],

  ["a token beside a missing tokenFile", {}, (s) => (s.user.tokenFile = "missing")],
  [
    "a tokenFile beside a token",
    {},
    (s) => s.p.write({ token: s.token }),
    (s) => (s.user = { token: "x", tokenFile: "token" }),
  ],
  [
    "impersonation of a name that is not ASCII",
    { as: `${Buffer.from("zoë").toString("latin1")} in system:masters` },
    (s) => Object.assign(s.user, { as: "zoë", "as-groups": ["system:masters"] }),
  ],
  ["an expired ID token", {}, (s) => s.oidc({ "id-token": expiredJwt() })],
  ["a refresh token alone", {}, (s) => s.oidc({})],
  ["a spent refresh token", REFUSED, (s) => s.oidc({ "refresh-token": "spent" })],
  ["an identity provider that is not trusted", REFUSED, (s) => s.oidc({ "idp-certificate-authority-data": undefined })],
  [
    "an identity provider behind a proxy",
    { proxies: ["a"] },
    (s) => s.oidc({ "idp-issuer-url": s.provider.url.replace("127.0.0.1", COMPANY_HOST) }),
    env((s) => ({ HTTPS_PROXY: s.a, NO_PROXY: `${COMPANY_HOST}:${s.port}` })),
  ],
];

describe.skipIf(!canIsolate())("as kubectl", () => {
  test.concurrent.for(SET_UPS)("%s", async ([name, differences, ...changes], { onTestFinished }) => {
    const s = await surroundings(onTestFinished, name.includes("IPv6") ? "::1" : undefined);
    async function outcomeOf(command) {
      for (const change of changes) change(s);
      const config = {
        "current-context": "x",
        contexts: [{ name: "x", context: s.context }],
        clusters: [{ name: "c", cluster: s.cluster }],
        users: [{ name: "u", user: s.user }],
      };
      Object.assign(s.seen, { request: undefined, proxies: new Set() });
      const options = { kubeconfig: join(s.p.dir, "config"), env: s.env, input: "" };
      s.p.write({ config: s.text(config) });
      const { code, output } = await s.p.spawn("unshare", isolated(s.p.dir, command), options).done;
      return { output, outcome: code === 0 ? { ...s.seen.request, proxies: [...s.seen.proxies] } : REFUSED };
    }
    const expected = differences === REFUSED ? REFUSED : { ...USUAL, ...differences };
    // The test cluster's kubectl is built without client-go's OpenID Connect provider. Its Helm has that provider.
    const oracle = await outcomeOf(
      /ID token|refresh token|identity provider/.test(name)
        ? [cluster.helm, "list"]
        : [cluster.kubectl, ..."apply --server-side --dry-run=server --validate=false -f app.json".split(" ")],
    );
    expect(oracle.outcome, `client-go: ${oracle.output}`).toEqual(expected);
    if (differences === REFUSED) expect(oracle.output).toMatch(REASON);
    const kdeploy = await outcomeOf([process.execPath, KDEPLOY, "preview"]);
    expect(kdeploy.outcome, `kdeploy: ${kdeploy.output}`).toEqual(expected);
    if (differences === REFUSED) expect(kdeploy.output).toMatch(REASON);
  });
});

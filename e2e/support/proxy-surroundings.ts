// What surrounds a client in a company: certificate authorities, HTTP proxies, an identity provider, a pod.
// Every server listens on loopback, and dials only loopback.
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer as createHttpServer, type Server } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { type AddressInfo, connect, type Socket } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { createAuthority, issueCertificate, type KeyPair, newKey } from "../cluster/certificates.js";
import { relay } from "./relay.js";

/** Not loopback by its name, so the proxy variables apply. Only the hosts file of `isolated` knows it. */
export const COMPANY_HOST = "api.company.test";

/** A root, an intermediate, and a server that presents its certificate with the intermediate's. */
export async function createCompanyPki(folder: string) {
  const below = join(folder, "intermediate");
  mkdirSync(below, { recursive: true });
  const root = await createAuthority(folder);
  writeFileSync(join(below, "ca.key"), newKey());
  const openssl = (args: string) => execFileSync("openssl", args.split(" "), { cwd: below, stdio: "pipe" });
  openssl("req -new -config ../ca.cnf -key ca.key -subj /CN=intermediate -out csr");
  openssl(
    "x509 -req -days 9 -set_serial 2 -in csr -CA ../ca.crt -CAkey ../ca.key -extfile ../ca.cnf -extensions ca -out ca.crt",
  );
  const intermediate = readFileSync(join(below, "ca.crt"), "utf8");
  const { cert: leaf, key } = await issueCertificate(below, ["127.0.0.1", "::1", COMPANY_HOST]);
  return { root, rootFile: join(folder, "ca.crt"), intermediate, leaf, identity: { cert: leaf + intermediate, key } };
}

export async function serve(server: Server, scheme: string) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => void server.close().closeAllConnections();
  return { url: `${scheme}://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

/** An HTTP proxy that leads to these loopback ports alone, whatever host is asked for. */
export function startTunnel(ports: () => string[], used: (login?: string) => void, identity?: KeyPair) {
  const server = identity ? createHttpsServer(identity) : createHttpServer();
  server.on("connect", ({ url = "", headers }, client: Socket) => {
    const port = url.split(":").at(-1) ?? "";
    if (!ports().includes(port)) return void client.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    used(headers["proxy-authorization"]);
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    relay(client, connect(Number(port), "127.0.0.1"), 0);
  });
  return serve(server, identity ? "https" : "http");
}

export const expiredJwt = () =>
  [{ alg: "RS256" }, { exp: 1 }, "signature"]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");

/** An OpenID provider for the client `cli`. Each refresh token works once. `idToken` is one that the cluster accepts. */
export async function startIdentityProvider(
  identity: KeyPair,
  idToken: string,
  { secret = "", secretIn = "header" } = {},
) {
  const provider = { refreshToken: "refresh-token-0", refreshes: 0 };
  const server = createHttpsServer(identity, async (request, response) => {
    const answer = (status: number, body: object) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
    const issuer = `https://${request.headers.host}`;
    if (request.method === "GET") return answer(200, { issuer, token_endpoint: `${issuer}/token` });
    const form = new URLSearchParams(await text(request));
    const login =
      secretIn === "header"
        ? atob(request.headers.authorization?.slice("Basic ".length) ?? "")
        : `${form.get("client_id")}:${form.get("client_secret") ?? ""}`;
    if (login !== `cli:${secret}`) return answer(401, { error: "invalid_client" });
    if (form.get("refresh_token") !== provider.refreshToken)
      return answer(400, { error: "invalid_grant", error_description: `${form.get("refresh_token")} is spent` });
    provider.refreshToken = `refresh-token-${++provider.refreshes}`;
    answer(200, { access_token: "a", token_type: "Bearer", id_token: idToken, refresh_token: provider.refreshToken });
  });
  return Object.assign(provider, await serve(server, "https"));
}

const UNSHARE = ["--user", "--map-root-user", "--mount"];

/** Whether `isolated` works here: it needs Linux, with user namespaces. */
export const canIsolate = () =>
  spawnSync("unshare", [...UNSHARE, "mount", "-t", "tmpfs", "none", "/var/run"]).status === 0;

/**
 * The arguments with which `unshare` runs a command in a mount namespace of its own. There COMPANY_HOST is 127.0.0.1,
 * and the files of `folder`/account are those of a pod's ServiceAccount.
 */
export function isolated(folder: string, command: string[]): string[] {
  mkdirSync(join(folder, "account"), { recursive: true });
  writeFileSync(join(folder, "hosts"), `127.0.0.1 localhost ${COMPANY_HOST}\n`);
  const script = `mount --bind "$0/hosts" /etc/hosts
    mount -t tmpfs none /var/run
    mkdir -p /var/run/secrets/kubernetes.io
    ln -s "$0/account" /var/run/secrets/kubernetes.io/serviceaccount
    exec "$@"`;
  return [...UNSHARE, "sh", "-ec", script, folder, ...command];
}

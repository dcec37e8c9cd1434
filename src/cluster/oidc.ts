// The refresh of an OpenID Connect token. Import this module lazily: its libraries are large.
import * as openid from "openid-client";
import { messageOf } from "../resource/errors.js";
import { textAt } from "../resource/path.js";

export interface Provider {
  issuer: string;
  clientId: string;
  clientSecret?: string;
  /** Absent: the system's trust store. */
  authority?: Buffer;
  trace?(line: string): void;
}

export interface Tokens {
  idToken?: string;
  refreshToken?: string;
}

const MAX_REDIRECTS = 10;

async function send({ authority, trace }: Provider, url: string, request: Partial<openid.CustomFetchOptions> = {}) {
  const { fetchThroughProxy } = await import("../net/http-request.js");
  const { method = "GET", headers, body, signal = AbortSignal.timeout(30_000) } = request;
  const began = performance.now();
  const response = await fetchThroughProxy(url, { method, headers, body: body?.toString(), authority, signal });
  const { origin, pathname } = new URL(url);
  trace?.(`${method} ${origin}${pathname} ${response.status} in ${Math.round(performance.now() - began)} ms`);
  return response;
}

/** Like kubectl, and unlike the library's discovery, this follows redirects and needs only the token endpoint. */
export async function discoverProvider(provider: Provider): Promise<openid.ServerMetadata> {
  let url = new URL(`${provider.issuer.replace(/\/$/, "")}/.well-known/openid-configuration`);
  for (let redirects = 0; ; redirects++) {
    const response = await send(provider, url.href);
    const location = response.headers.get("location");
    if (response.ok) {
      const endpoint = textAt(await response.json().catch(() => undefined), "token_endpoint");
      if (!endpoint) throw new Error(`${url.href} names no token_endpoint`);
      return { issuer: provider.issuer, token_endpoint: endpoint };
    }
    const next = location ? new URL(location, url) : undefined;
    if (!next || redirects === MAX_REDIRECTS || (next.protocol !== "https:" && next.protocol !== url.protocol))
      throw new Error(`${url.href} answered ${response.status}`);
    url = next;
  }
}

/** Providers differ in where they want the client's secret. Like kubectl, try the header and then the form. */
function clientAuthentications({ clientId, clientSecret = "" }: Provider): openid.ClientAuth[] {
  // The library's Basic also escapes "-", "_" and ".", which providers that do not decode it refuse.
  const login = btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`);
  return [
    (_server, _client, _body, headers) => headers.set("authorization", `Basic ${login}`),
    clientSecret ? openid.ClientSecretPost(clientSecret) : openid.None(),
  ];
}

export async function refresh(
  provider: Provider,
  server: openid.ServerMetadata,
  refreshToken: string,
): Promise<Tokens> {
  const refusals: string[] = [];
  for (const authentication of clientAuthentications(provider)) {
    const configuration = new openid.Configuration(server, provider.clientId, undefined, authentication);
    if (provider.issuer.startsWith("http:")) openid.allowInsecureRequests(configuration);
    let answer: { status: number; body: unknown } | undefined;
    configuration[openid.customFetch] = async (url, request) => {
      const response = await send(provider, url, request);
      answer = {
        status: response.status,
        body: await response
          .clone()
          .json()
          .catch(() => undefined),
      };
      return response;
    };
    // The library also judges the ID token, which is the API server's job. By then the refresh token may be spent,
    // so whatever the provider granted is kept.
    await openid.refreshTokenGrant(configuration, refreshToken).catch((error) => {
      if (!answer) throw new Error(messageOf(error.cause ?? error));
    });
    const field = (name: string) => textAt(answer?.body, name);
    if (answer?.status === 200) return { idToken: field("id_token"), refreshToken: field("refresh_token") };
    refusals.push([field("error") ?? `HTTP ${answer?.status}`, field("error_description")].filter(Boolean).join(": "));
  }
  const refusal = refusals.find((text) => text.startsWith("invalid_grant")) ?? refusals.at(-1);
  throw new Error(`the provider answered ${refusal}`);
}

import { KdeployError, messageOf } from "../resource/errors.js";
import { isObject } from "../resource/json.js";
import { textAt } from "../resource/path.js";
import { readMaterial, type Target } from "./kubeconfig.js";
import type { Reporting } from "./options.js";

export interface Credential {
  authorization?: string;
  cert?: string | Buffer;
  key?: string | Buffer;
  /** When to ask again, in milliseconds since the epoch. */
  expires?: number;
}

const REREAD_MS = 60_000;

async function obtain(target: Target, reporting: Reporting): Promise<Credential> {
  const { user } = target;
  const { fields } = user;
  const certificate = { cert: readMaterial(user, "client-certificate"), key: readMaterial(user, "client-key") };
  const bearer = (token: string, expires?: number) => ({
    ...certificate,
    authorization: `Bearer ${token.trim()}`,
    expires,
  });
  if (fields.tokenFile) return bearer(String(readMaterial(user, "tokenFile")), Date.now() + REREAD_MS);
  if (fields.token) return bearer(String(fields.token));
  if (fields.username) {
    return {
      ...certificate,
      authorization: `Basic ${Buffer.from(`${fields.username}:${fields.password}`).toString("base64")}`,
    };
  }
  if (isObject(fields.exec) && !certificate.cert)
    return (await import("./exec-plugin.js")).runExecPlugin(target, reporting);
  const provider = fields["auth-provider"];
  if (!isObject(provider)) return certificate;
  if (provider.name !== "oidc") {
    throw new KdeployError({
      message: `the kubeconfig's auth-provider "${textAt(provider, "name")}" was removed from Kubernetes`,
      hint: "Have your cloud's CLI write the kubeconfig again; it will use an exec plugin.",
    });
  }
  const { OpenIDConnectAuth } = await import("@kubernetes/client-node/dist/oidc_auth.js");
  const options: { headers: Record<string, string> } = { headers: {} };
  try {
    await new OpenIDConnectAuth().applyAuthentication({ name: target.context, authProvider: provider }, options);
  } catch (error) {
    throw new KdeployError(`cannot refresh the OpenID Connect token: ${messageOf(error)}`);
  }
  return { ...certificate, authorization: options.headers.Authorization, expires: Date.now() + REREAD_MS };
}

/** The current credential. However many requests find it expired or refused, it is obtained again only once. */
export class Credentials {
  readonly #target: Target;
  readonly #reporting: Reporting;
  #current: Credential | undefined;
  #pending: Promise<Credential> | undefined;

  constructor(target: Target, reporting: Reporting = {}) {
    this.#reporting = reporting;
    this.#target = target;
  }

  async get(): Promise<Credential> {
    if (this.#current && Date.now() < (this.#current.expires ?? Number.POSITIVE_INFINITY)) return this.#current;
    this.#pending ??= obtain(this.#target, this.#reporting)
      .then((credential) => {
        this.#current = credential;
        return credential;
      })
      .finally(() => {
        this.#pending = undefined;
      });
    return this.#pending;
  }

  refused(credential: Credential): void {
    if (this.#current === credential) this.#current = undefined;
  }
}

import { KdeployError } from "../resource/errors.js";
import { isObject } from "../resource/json.js";
import { textAt } from "../resource/path.js";
import type { ApiError } from "./api-error.js";
import { readMaterial, type Target } from "./kubeconfig.js";
import type { Credential } from "./message.js";
import type { ClientOptions } from "./options.js";

const REREAD_MS = 60_000;
/** While a login fails or gives credentials that are refused, it is started no more often than this. */
const RELOGIN_MS = 5000;
const PROMPT_RELOGINS = 2;

/** The field of the kubeconfig's user that kubectl would authenticate with. */
export function loginMethod({ user: { fields } }: Target): string {
  const hasCertificate = fields["client-certificate"] || fields["client-certificate-data"];
  const field = ["tokenFile", "token", "username", "auth-provider"].find((name) => fields[name]);
  return field ?? (hasCertificate ? "client-certificate" : isObject(fields.exec) ? "exec" : "none");
}

function readTokenFile({ user }: Target): string {
  try {
    return String(readMaterial(user, "tokenFile")).trim() || String(user.fields.token ?? "");
  } catch (error) {
    if (user.fields.token) return String(user.fields.token);
    throw error;
  }
}

async function obtain(target: Target, options: ClientOptions, refused: Credential | undefined): Promise<Credential> {
  const { user } = target;
  const { fields } = user;
  const cert = readMaterial(user, "client-certificate");
  const certificate = { cert, key: cert && readMaterial(user, "client-key") };
  const bearer = (token: string, expires?: number) => ({
    ...certificate,
    authorization: `Bearer ${token.trim()}`,
    expires,
  });
  switch (loginMethod(target)) {
    case "tokenFile":
      return bearer(readTokenFile(target), Date.now() + REREAD_MS);
    case "token":
      return bearer(String(fields.token));
    case "username": {
      const login = Buffer.from(`${fields.username}:${fields.password ?? ""}`).toString("base64");
      return { ...certificate, authorization: `Basic ${login}` };
    }
    case "exec":
      return (await import("./exec-plugin.js")).runExecPlugin(target, options);
    case "auth-provider": {
      const name = textAt(fields, "auth-provider", "name");
      if (name !== "oidc") {
        throw new KdeployError({
          message: `the kubeconfig's auth-provider "${name}" was removed from Kubernetes`,
          hint: "Have your cloud's CLI write the kubeconfig again; it will use an exec plugin.",
        });
      }
      const { idToken } = await import("./id-token.js");
      const { token, expires } = await idToken(target, options, refused?.authorization?.slice("Bearer ".length));
      return bearer(token, expires);
    }
    default:
      return certificate;
  }
}

/** The current credential. However many requests find it expired or refused, it is obtained again only once. */
export class Credentials {
  readonly #target: Target;
  readonly #options: ClientOptions;
  #current: Credential | undefined;
  #refused: Credential | undefined;
  #pending: Promise<Credential> | undefined;
  #obtainedAt = 0;
  #refusalsInARow = 0;

  constructor(target: Target, options: ClientOptions = {}) {
    this.#target = target;
    this.#options = options;
  }

  /** Whether obtaining the credential again can give a new one. */
  get renewable(): boolean {
    return ["tokenFile", "exec", "auth-provider"].includes(loginMethod(this.#target));
  }

  async get(): Promise<Credential> {
    // As with kubectl, no credentials go over plain HTTP.
    if (this.#target.server.protocol === "http:") return {};
    if (this.#current && Date.now() < (this.#current.expires ?? Number.POSITIVE_INFINITY)) return this.#current;
    const forget = () => {
      this.#pending = undefined;
    };
    this.#pending ??= obtain(this.#target, this.#options, this.#refused).then(
      (credential) => {
        [this.#current, this.#obtainedAt] = [credential, Date.now()];
        forget();
        return credential;
      },
      (error) => {
        setTimeout(forget, RELOGIN_MS).unref();
        throw error;
      },
    );
    return this.#pending;
  }

  accepted(): void {
    this.#refusalsInARow = 0;
  }

  /** Takes note of an error answer. After a 401, the credential is obtained again. */
  refused(credential: Credential, { code }: ApiError): void {
    if (code !== 401 || this.#current !== credential) return;
    if (++this.#refusalsInARow <= PROMPT_RELOGINS || Date.now() - this.#obtainedAt > RELOGIN_MS)
      [this.#current, this.#refused] = [undefined, credential];
  }
}

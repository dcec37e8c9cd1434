// The ID token of a kubeconfig's `auth-provider: oidc`, refreshed and written back when it has expired.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isKdeployError, KdeployError, messageOf } from "../resource/errors.js";
import { isObject, type JsonObject } from "../resource/json.js";
import { at, textAt } from "../resource/path.js";
import { type Entry, readMaterial, type Target } from "./kubeconfig.js";
import { readProviderConfig, withKubeconfigLock, writeProviderConfig } from "./kubeconfig-update.js";
import type { Provider } from "./oidc.js";
import type { ClientOptions } from "./options.js";

/** As in kubectl, a token this close to its expiry is refreshed. */
const MARGIN_MS = 10_000;
const LOG_IN = "Log in again, so that the kubeconfig gets new tokens.";

/** Tokens that could not be written back, by the refresh token that the kubeconfig still has. */
const unsaved = new Map<unknown, JsonObject>();

/** Undefined if the token does not say. */
function expiryOf(token: string): number | undefined {
  try {
    return Number(JSON.parse(Buffer.from(token.split(".")[1] ?? "", "base64url").toString()).exp) * 1000 || undefined;
  } catch {
    return undefined;
  }
}

function providerOf(config: JsonObject, user: Entry, { cwd = ".", trace }: ClientOptions): Provider {
  const required = (field: string) => {
    if (!config[field]) throw new Error(`the kubeconfig's auth-provider has no ${field}`);
    return String(config[field]);
  };
  // kubectl takes this one path from the working directory, and not from the kubeconfig's folder.
  const file = textAt(config, "idp-certificate-authority");
  const dir = file && existsSync(resolve(cwd, file)) ? cwd : user.dir;
  return {
    issuer: required("idp-issuer-url"),
    clientId: required("client-id"),
    clientSecret: textAt(config, "client-secret"),
    authority: readMaterial({ fields: config, dir }, "idp-certificate-authority"),
    trace,
  };
}

/** `refused` is a token that the server has turned down, though it may not have expired. */
export async function idToken({ user }: Target, options: ClientOptions, refused?: string) {
  let config: JsonObject = {};
  let stored: unknown;
  /** Another process may have refreshed the token, and so spent the refresh token that was read before. */
  const read = () => {
    const found = readProviderConfig(user) ?? at(user.fields, "auth-provider", "config");
    stored = at(found, "refresh-token");
    config = { ...(isObject(found) && found), ...unsaved.get(stored) };
    const token = textAt(config, "id-token");
    if (!token) return undefined;
    const expiry = expiryOf(token);
    const expires = expiry && expiry - (stored ? MARGIN_MS : 0);
    return (expires && expires <= Date.now()) || (stored && token === refused) ? undefined : { token, expires };
  };

  const current = read();
  if (current) return current;
  if (!stored) {
    const state = config["id-token"] ? "has expired" : "is missing";
    throw new KdeployError({
      message: `the kubeconfig's id-token ${state}, and it has no refresh-token`,
      hint: LOG_IN,
    });
  }
  try {
    const { discoverProvider, refresh } = await import("./oidc.js");
    const provider = providerOf(config, user, options);
    const server = await discoverProvider(provider);
    return await withKubeconfigLock(user.path, async (lockError) => {
      const meanwhile = read();
      if (meanwhile) return meanwhile;
      const spent = String(config["refresh-token"]);
      const { idToken: token, refreshToken } = await refresh(provider, server, spent);
      const tokens = { ...(token && { "id-token": token }), "refresh-token": refreshToken || spent };
      unsaved.set(stored, tokens);
      try {
        if (lockError) throw lockError;
        if (await writeProviderConfig(user, tokens)) unsaved.delete(stored);
      } catch (error) {
        const message = `cannot write the refreshed token back to ${user.path}: ${messageOf(error)}`;
        options.warn?.({ message, hint: "You may have to log in again after this run." });
      }
      if (!token) throw new Error('the provider gave no ID token, as happens after a login without the scope "openid"');
      // Not at once, or a clock that runs ahead would refresh the token for every request.
      const expiry = expiryOf(token);
      return { token, expires: expiry && Math.max(expiry - MARGIN_MS, Date.now() + 1000) };
    });
  } catch (error) {
    if (isKdeployError(error)) throw error;
    // A provider may quote what it was sent.
    const reason = ["refresh-token", "client-secret"].reduce(
      (text, field) => (config[field] ? text.replaceAll(String(config[field]), "(secret)") : text),
      messageOf(error),
    );
    const hint = /certificate/.test(reason) ? "Check the auth-provider's idp-certificate-authority." : LOG_IN;
    throw new KdeployError({ message: `cannot refresh the OpenID Connect token: ${reason}`, hint });
  }
}

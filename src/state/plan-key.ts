// The keys with which a saved plan vouches for secret values. The stack's `planKey` is an X25519 private key.
import { createPrivateKey, createPublicKey, diffieHellman, type KeyObject, randomBytes } from "node:crypto";

/** What precedes the 32 bytes of an X25519 key in PKCS #8. */
const PKCS8_PREFIX = Buffer.from("302e020100300506032b656e04220420", "hex");

export const newPlanKey = (): string => randomBytes(32).toString("base64url");

function privateKeyOf(key: string): KeyObject {
  const der = Buffer.concat([PKCS8_PREFIX, Buffer.from(key, "base64url")]);
  return createPrivateKey({ key: der, format: "der", type: "pkcs8" });
}

export const publicKeyOf = (key: string): string =>
  String(createPublicKey(privateKeyOf(key)).export({ format: "jwk" }).x);

/** The same for the two owners of two key pairs, and known to nobody else. */
export function sharedKey(ownKey: string, othersPublicKey: string): Buffer {
  const publicKey = createPublicKey({ key: { kty: "OKP", crv: "X25519", x: othersPublicKey }, format: "jwk" });
  return diffieHellman({ privateKey: privateKeyOf(ownKey), publicKey });
}

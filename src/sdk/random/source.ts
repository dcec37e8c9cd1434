// The bytes that a random value is made from.
import { createHmac, randomBytes } from "node:crypto";

export interface Source {
  /** So many bytes, as text. */
  bytes(count: number, encoding: "hex" | "base64url"): string;
  /** A whole number below `limit`, each as likely as the others. */
  below(limit: number): number;
}

/**
 * HMAC-SHA256 in counter mode. With the stack's secret `seed`, a saved plan and its `up` make the same value.
 * Without one, the key comes from the operating system.
 */
export function sourceFor(seed: string | undefined, label: string): Source {
  const key = seed ?? randomBytes(32);
  let pool = Buffer.alloc(0);
  let counter = 0;

  function bytes(count: number): Buffer {
    while (pool.length < count)
      pool = Buffer.concat([pool, createHmac("sha256", key).update(`${counter++}\n${label}`).digest()]);
    const taken = pool.subarray(0, count);
    pool = pool.subarray(count);
    return taken;
  }

  function below(limit: number): number {
    const fair = 2 ** 32 - (2 ** 32 % limit);
    for (;;) {
      const drawn = bytes(4).readUInt32BE();
      if (drawn < fair) return drawn % limit;
    }
  }

  return { bytes: (count, encoding) => bytes(count).toString(encoding), below };
}

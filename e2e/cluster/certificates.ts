// A throwaway certificate authority, kept in a folder as ca.crt and ca.key.
import { execFile } from "node:child_process";
import { generateKeyPairSync, randomBytes } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isIP } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";

export interface KeyPair {
  cert: string;
  key: string;
}

const REQUEST = "[req]\ndistinguished_name=name\n[name]\n";

function openssl(cwd: string, args: string[]) {
  return promisify(execFile)("openssl", args, { cwd });
}

export function newKey(): string {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "prime256v1" });
  return privateKey.export({ type: "sec1", format: "pem" }).toString();
}

/** Creates the authority in `folder` and returns its certificate. */
export async function createAuthority(folder: string): Promise<string> {
  writeFileSync(join(folder, "ca.key"), newKey());
  writeFileSync(
    join(folder, "ca.cnf"),
    `${REQUEST}[ca]\nbasicConstraints=critical,CA:TRUE\nkeyUsage=critical,keyCertSign\nsubjectKeyIdentifier=hash\n`,
  );
  const args = "req -x509 -new -sha256 -days 365 -config ca.cnf -extensions ca -key ca.key -out ca.crt";
  await openssl(folder, [...args.split(" "), "-subj", "/CN=kdeploy test authority"]);
  return readFileSync(join(folder, "ca.crt"), "utf8");
}

/** Signs a certificate that serves `hosts`, and that names a client as `subject`. */
export async function issueCertificate(folder: string, hosts: string[], subject = "/CN=server"): Promise<KeyPair> {
  const scratch = mkdtempSync(join(folder, "request-"));
  try {
    const key = newKey();
    const names = hosts.map((host) => `${isIP(host) ? "IP" : "DNS"}:${host}`).join(",");
    const extensions = `[leaf]\nextendedKeyUsage=serverAuth,clientAuth\n${names && `subjectAltName=${names}`}\n`;
    writeFileSync(join(scratch, "key"), key);
    writeFileSync(join(scratch, "cnf"), REQUEST + extensions);
    await openssl(scratch, [..."req -new -config cnf -key key -out csr -subj".split(" "), subject]);
    const sign = "x509 -req -sha256 -days 365 -in csr -CA ../ca.crt -CAkey ../ca.key -extfile cnf -extensions leaf";
    const { stdout } = await openssl(scratch, [
      ...sign.split(" "),
      "-set_serial",
      `0x${randomBytes(8).toString("hex")}`,
    ]);
    return { cert: stdout, key };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

// Which certificate authorities a connection trusts, by Go's rules.
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import tls, { type SecureContextOptions } from "node:tls";

/** Where Linux distributions and the BSDs keep their bundle. The first that exists is the system's. */
const BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/pki/tls/cacert.pem",
  "/etc/pki/ca-trust/extracted/pem/tls-ca-bundle.pem",
  "/etc/ssl/cert.pem",
];
const FOLDERS = ["/etc/ssl/certs", "/etc/pki/tls/certs"];

/** A store that is missing or unreadable adds nothing. */
function orNothing(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function certificatesIn(file: string): string[] {
  return orNothing(
    () => readFileSync(file, "latin1").match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [],
  );
}

/** The system's store, SSL_CERT_FILE and SSL_CERT_DIR, beside Node's own list and NODE_EXTRA_CA_CERTS. */
export function systemAuthorities(env = process.env): string[] {
  // From Node 22.15. It is the only way into the stores of macOS and Windows.
  const { getCACertificates } = tls as { getCACertificates?(store: "system"): string[] };
  const bundles = env.SSL_CERT_FILE ? [env.SSL_CERT_FILE] : BUNDLES;
  const folders = env.SSL_CERT_DIR ? env.SSL_CERT_DIR.split(delimiter) : FOLDERS;
  const all = [
    ...tls.rootCertificates,
    ...orNothing(() => getCACertificates?.("system") ?? []),
    ...(bundles.map(certificatesIn).find((found) => found.length > 0) ?? []),
    ...folders.flatMap((dir) => orNothing(() => readdirSync(dir).flatMap((name) => certificatesIn(join(dir, name))))),
    ...(env.NODE_EXTRA_CA_CERTS ? certificatesIn(env.NODE_EXTRA_CA_CERTS) : []),
  ];
  // Most are in several of these places, and OpenSSL is slow to parse them.
  return [...new Map(all.map((pem) => [pem.replace(/\s/g, ""), pem])).values()];
}

/** Trusts `authority` alone, or else the system's store. An authority may be an intermediate, or the server's own certificate. */
export function trusting(authority?: SecureContextOptions["ca"]): SecureContextOptions {
  return { ca: authority ?? systemAuthorities(), allowPartialTrustChain: true };
}

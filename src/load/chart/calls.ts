// The calls of a chart's random functions and of its clock: what they gave, and how kdeploy answers them.
import { createCipheriv, createPrivateKey, randomInt, X509Certificate } from "node:crypto";
import { deepEqual } from "../../resource/json.js";
import { textAt, textsAt } from "../../resource/path.js";
import { digestOf } from "./objects.js";

export interface Call {
  name: string;
  args: unknown[];
  result?: unknown;
  /** A random result has gone into its arguments. */
  isDerived?: boolean;
}

/** The result for the call at this place in a rendering's order. Undefined lets Helm make one up. */
export type Answerer = (call: Call, index: number) => unknown;

const makesCertificate = ({ name }: Call) => /^gen(CA|.*Cert)/.test(name);
const makesHash = ({ name }: Call) => name === "bcrypt" || name === "htpasswd";

/** What a result has before and after its text. Charts trim a certificate, and replace the version of a hash. */
export function wholeOf(call: Call): [string, string] {
  const user = call.name === "htpasswd" ? `${call.args[0]}:` : "";
  return makesHash(call) ? [`${user}$2a$`, ""] : ["", call.name.startsWith("gen") ? "\n" : ""];
}

const resultOf = (call: Call, text: string) => wholeOf(call).join(text);

/** The same result in every run. Where the arguments go into a result, they go into its stand-in. */
export function standIn(call: Call): unknown {
  const { name, args } = call;
  const [first, second] = args;
  if (name === "now") return "1987-06-05T04:03:02.001Z";
  if (name === "uuidv4") return "77777777-7777-4777-8777-777777777777";
  if (name === "randInt") return Math.max(Number(first), Number(second) - 1);
  if (name === "randBytes") return Buffer.alloc(Number(first), "q").toString("base64");
  if (name.startsWith("rand")) return (name === "randNumeric" ? "7" : "q").repeat(Number(first));
  const digest = digestOf(name, args);
  if (makesCertificate(call)) return { Cert: `cert${digest}\n`, Key: `key${digest}\n` };
  return resultOf(call, digest);
}

/** Real results, which differ from the stand-ins. */
export const fresh: Answerer = ({ name, args: [min, max] }) => {
  if (name === "now") return new Date().toISOString();
  return name === "randInt" && Number(max) - Number(min) > 1 ? randomInt(Number(min), Number(max) - 1) : undefined;
};

/** A shorter text may be in a value by chance. */
export const MIN_LENGTH = 6;

/** The texts of a result by which it is found in a value: a certificate and its key, a hash, or a random string. */
export function textsOf(call: Call): string[] {
  const { name, result } = call;
  if (makesCertificate(call)) return ["Cert", "Key"].map((field) => (textAt(result, field) ?? "").trim());
  if (typeof result !== "string" || name === "now" || result.length < MIN_LENGTH) return [];
  const [before, after] = wholeOf(call);
  return [result.slice(before.length, result.length - after.length)];
}

/** Whether a text is a password or a key, and no certificate, hash or ciphertext, which can be made again. */
export const isIrreplaceable = (text: string, calls: Call[]) =>
  !calls.some(
    (call) => (makesCertificate(call) || makesHash(call) || call.name === "encryptAES") && textsOf(call).includes(text),
  );

const signerOf = ({ name, args }: Call) => (name.startsWith("genSigned") ? textAt(args[4], "Cert")?.trim() : undefined);

/** Whether the call could have made this certificate. `signer`: the certificate of its CA, where that matters. */
function isCertificateFor({ name, args }: Call, pem: string, signer: string | undefined): boolean {
  const isCa = name.startsWith("genCA");
  const [ips, hosts] = isCa ? [[], []] : [textsAt(args, 1), textsAt(args, 2)];
  try {
    const certificate = new X509Certificate(pem);
    const names = certificate.subjectAltName?.split(", ") ?? [];
    const days = (Date.parse(certificate.validTo) - Date.parse(certificate.validFrom)) / 86_400_000;
    return (
      (certificate.toLegacyObject().subject.CN ?? "") === args[0] &&
      Math.round(days) === Number(args[isCa ? 1 : 3]) &&
      names.length === ips.length + hosts.length &&
      hosts.every((host) => names.includes(`DNS:${host}`)) &&
      ips.every((ip) => certificate.checkIP(ip)) &&
      (!name.endsWith("WithKey") || certificate.checkPrivateKey(createPrivateKey(String(args.at(-1))))) &&
      (!signer || certificate.verify(new X509Certificate(signer).publicKey))
    );
  } catch {
    // What is deployed in its place is no certificate.
    return false;
  }
}

/** Sprig fills the key with zeros, and puts the random vector first. */
function isEncryptionOf({ args: [key, plain] }: Call, text: string): boolean {
  const bytes = Buffer.from(text, "base64");
  const cipher = createCipheriv(
    "aes-256-cbc",
    Buffer.concat([Buffer.from(String(key))], 32),
    Buffer.concat([bytes], 16),
  );
  return Buffer.concat([cipher.update(String(plain)), cipher.final()]).equals(bytes.subarray(16));
}

/**
 * Answers a second rendering with what is deployed. `calls` are those of the first rendering. `deployed` has each of
 * their texts that shows in an object, with the deployed text in its place if there is one. So has each hole that is
 * derived from a result.
 */
export function keeping(calls: Call[], deployed: Map<string, string | undefined>): Answerer {
  const isShown = (call: Call) => textsOf(call).some((text) => deployed.has(text));
  /** A text that shows nowhere, such as the key of a CA, is filled in from the first rendering. */
  const formerTexts = (call: Call) => textsOf(call).map((text) => (deployed.has(text) ? deployed.get(text) : text));
  const keyless = calls.filter((call) => makesCertificate(call) && !deployed.get(textsOf(call)[1] ?? ""));
  // A CA whose key is not deployed cannot sign again. So it is new if one of its certificates is, and then all are.
  const mustSign = (ca: Call) =>
    calls.some((call) => {
      const [own = "", [former]] = [textsOf(ca)[0], formerTexts(call)];
      return signerOf(call) === own && isShown(call) && !isCertificateFor(call, former ?? "", deployed.get(own));
    });
  const renewed = new Set(keyless.filter(mustSign));
  const cannotSign = new Set(keyless.flatMap((ca) => (renewed.has(ca) ? [] : formerTexts(ca).slice(0, 1))));
  const unshown = new Set(calls.flatMap((call) => (isShown(call) ? [] : textsOf(call))));

  return async (call, index) => {
    const first = calls[index];
    if (first?.name !== call.name || renewed.has(first)) return fresh(call, index);
    const signer = signerOf(call);
    if (!isShown(first))
      return deepEqual(first.args, call.args) || (signer && cannotSign.has(signer)) ? first.result : undefined;
    if (makesHash(call)) return hashFor(call, first, deployed);
    const [text, key] = formerTexts(first);
    if (text === undefined) return undefined;
    if (makesCertificate(call)) {
      const holds = isCertificateFor(call, text, signer && unshown.has(signer) ? undefined : signer);
      return key !== undefined && holds ? { Cert: `${text}\n`, Key: `${key}\n` } : undefined;
    }
    if (call.name === "encryptAES") return isEncryptionOf(call, text) ? text : undefined;
    // A key's first line names its algorithm, and a given text that is shuffled keeps its characters.
    const kindOf = (one = "") => (call.name === "genPrivateKey" ? one.split("\n")[0] : [...one].sort().join());
    const hasKind = call.name === "genPrivateKey" || (call.name === "shuffle" && !first.isDerived);
    const isOtherKind = hasKind && kindOf(text) !== kindOf(textsOf(first)[0]);
    return isOtherKind ? undefined : resultOf(call, text);
  };
}

/** A password may be derived from a random result that cannot be read back. Then only its deployed text is right. */
async function hashFor(call: Call, first: Call, deployed: Map<string, string | undefined>): Promise<string> {
  const { compare, hash } = await import("bcryptjs");
  const [former, given] = [deployed.get(textsOf(first)[0] ?? ""), String(call.args.at(-1))];
  const password = deployed.get(given) ?? given;
  const isUnknown = first.isDerived && given === first.args.at(-1) && !deployed.has(given);
  if (former && (isUnknown || (await compare(password, `$2a$${former}`).catch(() => false))))
    return resultOf(call, former);
  return resultOf(call, (await hash(password, 10)).slice(4));
}

import { inspect } from "node:util";

/** A piece of a secret value that a program would parse out of it, and may then log alone. */
export interface SecretPart {
  text: string;
  /** Its name or its place says that it is a password, a token or a key. */
  credential: boolean;
}

const CREDENTIAL_NAME =
  /(pass(word|wd|phrase)?|pwd|secret|token|(api|access|account|private|secret)[-_.]?key|auth|sig|credentials?|(^|[-_.])(pw|key|salt))$/i;

/** A qualifier may follow these, as in `DB_PASSWORD_PROD` and `SECRET_KEY_BASE`. */
const QUALIFIED = /pass(word|wd|phrase)|(api|secret|private)[-_.]?key|(^|[-_.])token[-_.]/i;
/** These say something about a credential, as in `PASSWORD_FILE`. */
const ABOUT =
  /(file|path|dir|name|ref|ur[il]|endpoint|id|header|user|type|mode|method|policy|enabled|required|length|size|ttl|expir\w*|timeout|lifetime|seconds|days|age|algorithm|encryption|authentication|issuer|audience)s?$/i;

/** These switch something on or off, whatever their name says. */
export const isKeyword = (text: string) => /^(true|false|null|none)$/i.test(text);

export const namesCredential = (name: string) =>
  CREDENTIAL_NAME.test(name.replace(/[-_.]?\d+$/, "")) || (QUALIFIED.test(name) && !ABOUT.test(name));

/** `scheme://user:password@`, `scheme://token@`, and the `user:password@tcp(` of Go's MySQL driver. */
const USER_INFO = /:\/\/(?:[^\s:/@]*:([^\s/]+)|([^\s:/@]+))@|^[^\s:/@]+:(\S+)@(?:tcp|unix)\(/gm;
/** A line of a .env, properties, INI, TOML or YAML file. */
const LINE = /^[ \t]*(?:export |- )?["']?([\w.-]{1,100})["']?[ \t]*(?:=|:[ \t])(.+)$/gm;
/** A pair in a query, a connection string or a command line. */
const PAIR = /(?:^|[\s;&?,])([\w.-]{1,100})=("[^"\n]*"|'[^'\n]*'|[^\s;&]+)/g;
/** A URL in a JSON value in a line is as deep as real secrets go. */
const MAX_DEPTH = 3;

function urlDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function unquoted(value: string): string {
  const text = value.trim();
  return /^(["'])(.*)\1[,;]?(\s+#.*)?$/.exec(text)?.[2] ?? text.replace(/\s#.*/, "").trim();
}

function jsonStrings(text: string): [string, string][] | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  const found: [string, string][] = [];
  try {
    JSON.parse(text, (name, value) => {
      if (typeof value === "string" || typeof value === "number") found.push([name, String(value)]);
      return value;
    });
  } catch {
    return undefined;
  }
  return found;
}

/** The named values in a text, each with its name. */
function fieldsOf(text: string): [string, string][] {
  const fields = jsonStrings(text);
  if (fields) {
    // A registry login keeps `user:password` in base64.
    const logins = fields.flatMap(([name, value]) =>
      name === "auth" ? (/^[ -9;-~]*:([ -~]+)$/.exec(Buffer.from(value, "base64").toString())?.[1] ?? []) : [],
    );
    return [...fields, ...logins.map((password): [string, string] => ["password", password])];
  }
  return [
    ...[...text.matchAll(USER_INFO)].map(([, password, user, dsn]): [string, string] =>
      user ? ["user", user] : ["password", password ?? dsn ?? ""],
    ),
    ...[...text.matchAll(LINE), ...text.matchAll(PAIR)].map(([, name = "", value = ""]): [string, string] => [
      name,
      unquoted(value),
    ]),
  ];
}

export function secretParts(text: string, depth = 1): SecretPart[] {
  return fieldsOf(text).flatMap(([name, value]) => [
    ...[...new Set([value, urlDecoded(value)])].map((text) => ({ text, credential: namesCredential(name) })),
    ...(depth < MAX_DEPTH ? secretParts(value, depth + 1) : []),
  ]);
}

/** A text as the URL encoders of JavaScript, Go, Python and Java write it. */
function urlEncodedForms(text: string): string[] {
  // The round trip replaces a lone surrogate, which the encoder would throw on.
  const loose = encodeURIComponent(Buffer.from(text).toString());
  const strict = loose.replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  const forms = [loose, strict, strict.replaceAll("%2F", "/"), strict.replaceAll("%2A", "*").replaceAll("~", "%7E")];
  return forms.flatMap((form) => [form, form.replaceAll("%20", "+")]);
}

/** What a text becomes within a longer one in base64, as in a header for basic auth. Its place decides which. */
function base64Fragments(text: string): string[] {
  const bytes = Buffer.from(text);
  if (bytes.length < 8 || bytes.length > 256) return [];
  return [0, 1, 2].map((start) => bytes.toString("base64", start, bytes.length - ((bytes.length - start) % 3)));
}

/** The ways in which a program may print a text. */
export function printedForms(text: string): string[] {
  const quoted = /^[\w+/=.-]*$/.test(text)
    ? []
    : [JSON.stringify(text), inspect(text, { compact: true, maxStringLength: null })];
  return [
    text.trim(),
    ...quoted.map((form) => form.slice(1, -1)),
    Buffer.from(text).toString("base64"),
    ...base64Fragments(text),
    ...(text.length <= 4096 ? urlEncodedForms(text) : []),
  ];
}

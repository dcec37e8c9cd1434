import { KdeployError } from "../resource/errors.js";

/** The registry and repository. A colon before the last slash is a registry's port, and starts no tag. */
export function imageName(reference: string): string {
  return reference.replace(/@.*/s, "").replace(/:[^/]*$/, "");
}

const HOST = String.raw`(?:[a-zA-Z\d][a-zA-Z\d.-]*|\[[\da-fA-F:]+\])(?::\d+)?`;
const PART = String.raw`[a-z\d](?:[a-z\d._-]*[a-z\d])?`;
const REFERENCE = new RegExp(
  String.raw`^(?:${HOST}/)?${PART}(?:/${PART})*(?::\w[\w.-]{0,127})?(?:@[a-z][a-z\d+._-]*:[\da-fA-F]{32,})?$`,
);

export function checkReference(reference: string): void {
  if (REFERENCE.test(reference)) return;
  throw new KdeployError({
    message: `"${reference}" is not an image reference`,
    hint: /^$|[:@]$/.test(reference)
      ? "Its end is missing. Is a variable empty?"
      : "Write NAME:TAG or NAME@sha256:DIGEST, with the name in lower case.",
  });
}

/** A name may be any placeholder that the manifests use, but has no tag. */
export function checkImageName(name: string): void {
  if (name && imageName(name) === name) return;
  throw new KdeployError({
    message: `"${name}" cannot name an image`,
    hint: `Give the name without a tag or a digest${name ? `: ${imageName(name)}` : ""}.`,
  });
}

/** Reads each `--image REF` or `--image NAME=REF`. */
export function parseImageFlags(flags: string[] = []): { name: string; ref: string; flag: string }[] {
  const byName = new Map<string, { name: string; ref: string; flag: string }>();
  for (const flag of flags) {
    const split = flag.indexOf("=");
    const ref = flag.slice(split + 1);
    const name = split < 0 ? imageName(ref) : flag.slice(0, split);
    checkReference(ref);
    checkImageName(name);
    const earlier = byName.get(name)?.ref ?? ref;
    if (earlier !== ref)
      throw new KdeployError({ message: `--image sets ${name} to both ${earlier} and ${ref}`, hint: "Remove one." });
    byName.set(name, { name, ref, flag });
  }
  return [...byName.values()];
}

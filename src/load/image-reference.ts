import { KdeployError } from "../resource/errors.js";
import { imageName, repositoryOf } from "../resource/images.js";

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

/** What `--images-from` has found. Containers whose own image is one of `except` are left as they are. */
export interface Promotion {
  from: string;
  images: { name: string; ref: string; except?: string[] }[];
}

const isRelease = (flag: string) => flag.endsWith("-") && !flag.includes("=") && imageName(flag) === flag;

/** The name in each `--image NAME-`. */
export const releasedImages = (flags: string[] = []): string[] =>
  flags.filter(isRelease).map((flag) => flag.slice(0, -1));

/** Reads each `--image REF` or `--image NAME=REF`. */
export function parseImageFlags(flags: string[] = []): { name: string; ref: string; flag: string }[] {
  const byName = new Map<string, { name: string; ref: string; flag: string }>();
  for (const flag of flags.filter((one) => !isRelease(one))) {
    const split = flag.indexOf("=");
    const ref = flag.slice(split + 1);
    const name = split < 0 ? imageName(ref) : flag.slice(0, split);
    checkReference(ref);
    checkImageName(name);
    const earlier = byName.get(repositoryOf(name))?.ref ?? ref;
    if (earlier !== ref)
      throw new KdeployError({ message: `--image sets ${name} to both ${earlier} and ${ref}`, hint: "Remove one." });
    byName.set(repositoryOf(name), { name, ref, flag });
  }
  return [...byName.values()];
}

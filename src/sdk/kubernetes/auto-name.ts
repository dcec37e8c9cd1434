import { createHash } from "node:crypto";

const SUFFIX_LENGTH = 8;
/** Their controllers, or Helm, append to the name, and the result must still fit a label. */
const SHORTER: Record<string, number> = { CronJob: 52, StatefulSet: 52, Release: 53 };

/** A DNS label that starts with a letter, which every kind accepts, and is the same on every run. */
export function autoName(name: string, kind: string, stack: string, place: string): string {
  const suffix = createHash("sha256").update(`${stack}\n${place}`).digest("hex").slice(0, SUFFIX_LENGTH);
  const words = name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-/, "");
  const stem = /^[a-z]/.test(words) ? words : `${kind.toLowerCase()}-${words}`;
  const room = (SHORTER[kind] ?? 63) - SUFFIX_LENGTH - 1;
  return `${stem.slice(0, room).replace(/-$/, "")}-${suffix}`;
}

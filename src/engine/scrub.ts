// The one place where secret values are removed from text on its way out of the engine. Diffs, manifests and outputs
// are masked by path where they are made; this covers what servers, logs and programs say.
import type { Change } from "../plan/plan.js";
import { isObject } from "../resource/json.js";
import type { Secrets } from "../resource/secrets.js";

/** Fields that may quote the cluster, a log or the input. */
const QUOTING = new Set(["message", "reason", "events", "log", "lines", "text", "cause", "excerpt"]);
/** Fields in kdeploy's own words. They name objects and commands, which a short secret such as `postgres` would blank. */
const OWN_WORDS = new Set(["hint", "notes", "unchecked", "dataLoss", "downtime", "outage"]);
const LONG_SECRET = 12;
/** Fields that hold the user's data, in which a key such as `message` is not a message. */
const DATA = new Set(["manifest", "outputs"]);

/** A live value that no manifest has marked may still be a copy of a credential. */
function withoutCopies(change: Change, { credentials }: Secrets): Change {
  const name = /([\w.-]+)(\]\.value|"\])$/.exec(change.path)?.[1] ?? change.path.replace(/.*\./, "");
  const sides = (["before", "after"] as const).filter((side) => side in change);
  return { ...change, ...Object.fromEntries(sides.map((side) => [side, credentials.maskCopies(change[side], name)])) };
}

/** A copy of an event, a plan, a result, a revision's summary or a list of problems, with its texts scrubbed. */
export function scrubbed<T>(report: T, secrets: Secrets, field = ""): T {
  if (typeof report === "string") {
    if (QUOTING.has(field)) return secrets.scrub(report) as T;
    return OWN_WORDS.has(field) ? (secrets.scrub(report, LONG_SECRET) as T) : report;
  }
  if (DATA.has(field)) return report;
  if (field === "changes" && Array.isArray(report)) return report.map((one) => withoutCopies(one, secrets)) as T;
  if (Array.isArray(report)) return report.map((item) => scrubbed(item, secrets, field)) as T;
  if (!isObject(report)) return report;
  const copy: Record<string, unknown> = {};
  for (const key in report) copy[key] = scrubbed(report[key], secrets, key);
  return copy as T;
}

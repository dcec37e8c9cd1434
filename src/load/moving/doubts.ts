// Whether what was found by its name may be another Pulumi stack's. Nothing on an object says so. But a stack that is
// moved unchanged finds all of its objects, finds them as its program has them, and is the one to use them.
import type { Problem } from "../../resource/errors.js";
import { identityOf, keyFor, refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { normalize } from "../../resource/normalize.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { formatPath, leavesOf } from "../../resource/path.js";
import { isByPulumi } from "../../resource/pulumi.js";
import { parseQuantity } from "../../resource/quantity.js";

import type { Resource } from "../../resource/resource.js";
import { counterpart } from "../chart/deployed.js";
import { type Claim, isFree, type Pair, type Survey } from "./survey.js";

const RBAC = "rbac.authorization.k8s.io/v1";
const USERS = [
  ...["Deployment", "StatefulSet", "DaemonSet"].map((kind) => ({ apiVersion: "apps/v1", kind })),
  { apiVersion: "batch/v1", kind: "CronJob" },
  { apiVersion: RBAC, kind: "RoleBinding" },
];
const CLUSTER_WIDE_USERS = [{ apiVersion: RBAC, kind: "ClusterRoleBinding" }];

const named = (object: KubeObject) => refOf(identityOf(object));
const mentions = (object: KubeObject, name: string) => leavesOf(object).some(([, value]) => value === name);

/** The fields that a manifest sets, and the live object has otherwise. */
export function differingFields(
  { manifest, options }: Pick<Resource, "manifest" | "options">,
  live: KubeObject,
): string[] {
  const sent = normalize(manifest).manifest;
  const isIgnored = (field: string) =>
    ["apiVersion", "status", ...(options?.ignoreChanges ?? [])].some((one) => field.startsWith(one));
  return leavesOf(sent).flatMap(([path, value]) => {
    const other = counterpart(sent, path, live);
    const isSame =
      String(value) === String(other) || (parseQuantity(value) > 0 && parseQuantity(value) === parseQuantity(other));
    return isSame || value === UNKNOWN || (!value && !other) || isIgnored(formatPath(path)) ? [] : formatPath(path);
  });
}

/** An object of Pulumi's that uses this one and is not in the program, unless one of the program's uses it too. */
async function otherUser(survey: Survey, live: KubeObject, pairs: Pair[]): Promise<KubeObject | undefined> {
  const { name, namespace = live.kind === "Namespace" ? name : "" } = live.metadata;
  if (pairs.some((one) => one.live && one.live !== live && mentions(one.live, name))) return undefined;
  const own = new Set(survey.items.map(({ key }) => key));
  const lists = (namespace ? USERS : CLUSTER_WIDE_USERS).map((type) => survey.known.reads.list(type, namespace, false));
  return (await Promise.all(lists))
    .flatMap((list) => list ?? [])
    .find((one) => isByPulumi(one) && isFree(one) && !own.has(keyFor(one)) && mentions(one, name));
}

async function doubtAbout(survey: Survey, { subject, isLoose }: Claim, claims: Claim[]): Promise<string | undefined> {
  const pairs = await survey.pairs();
  const pair = pairs.find(({ key }) => key === subject);
  const live = pair?.live;
  if (live && survey.isForgotten(live)) return undefined;
  const user = live && (await otherUser(survey, live, pairs));
  if (user) return `${named(user)} uses it, and is not in this program`;

  const release = pair ? undefined : (await survey.releases()).find((one) => one.release.id === subject);
  const fields = live
    ? differingFields(pair, live)
    : release && !deepEqual(release.values, release.live)
      ? ["values"]
      : [];
  const differs = fields[0] && `it differs from the program in ${fields[0]}`;
  if (fields.some((field) => field.startsWith("spec.selector")))
    return "it has another selector than the program gives it";
  const lasting = await survey.lasting();
  const absent = lasting.find((one) => !one.live && !one.isUnreadable);
  const lacks =
    absent &&
    `the program's ${absent.autoNamed ? `${absent.manifest.kind} at line ${absent.source.line}` : named(absent.manifest)} does not exist`;

  const namespace = pair ? pair.manifest.metadata.namespace : subject.split("/")[0];
  const other = survey.known.others.find((one) => !namespace || (one.namespace ?? namespace) === namespace);
  if (other || isLoose || !survey.isFirst) {
    const isClaimed = (name: string) =>
      claims.some((one) => one.subject === keyFor({ apiVersion: "v1", kind: "Namespace", metadata: { name } }));
    const isAnchored = pairs.some((one) => one.live?.metadata.namespace && !isClaimed(one.live.metadata.namespace));
    const shared = other && !namespace && !isAnchored && `the stack ${other.name} would give it such a name too`;
    return differs || lacks || shared || undefined;
  }
  const isAlone =
    !namespace &&
    !pairs.some((one) => one.live?.metadata.namespace) &&
    lasting.some(({ manifest }) => manifest.metadata.namespace);
  if (lacks && isAlone) return lacks;
  const isAlike = pairs.some((one) => one.live && differingFields(one, one.live).length === 0);
  // A Secret may hold a salted hash, which differs each time that the program runs.
  return differs && !isAlike && (lacks || live?.kind !== "Secret")
    ? `${differs}, and ${lacks || "no other object is as the program has it"}`
    : undefined;
}

export async function doubtsAbout(survey: Survey): Promise<Problem[]> {
  const claims = survey.known.findings.flatMap(({ claim }) => claim ?? []);
  const problems = claims.map(async (claim): Promise<Problem[]> => {
    const why = await doubtAbout(survey, claim, claims);
    const { source, title, id } = claim;
    const hint = `If it is this stack's, add { import: "${id}" }. If not, give the resource another name.`;
    return why
      ? [{ source, message: `Pulumi has deployed ${id} for a ${title}, which may be another stack's: ${why}`, hint }]
      : [];
  });
  return (await Promise.all(problems)).flat();
}

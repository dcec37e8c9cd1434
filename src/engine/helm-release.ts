// Keeps Helm's record of each release in step with the state, so that Helm and its dashboards see what is deployed.
// A record that cannot be written does not fail the run, and the next run tries again.
import { ApiError } from "../cluster/api-error.js";
import { deleteHelmRecord, helmRecords, supersedeHelmRecord, writeHelmRecord } from "../cluster/helm-records.js";
import { withIgnoredValues } from "../plan/body.js";
import type { Owner } from "../plan/ownership.js";
import { sameManifest } from "../plan/unchanged.js";
import type { Problem } from "../resource/errors.js";
import { type HelmRevision, othersRevision, releaseId } from "../resource/helm-record.js";
import { deepEqual, stringifyJson } from "../resource/json.js";
import { hasUnknown } from "../resource/object.js";
import { at, mapAt, textAt } from "../resource/path.js";
import {
  helmReleasesIn,
  type Release,
  type ReleaseRecord,
  recordsIn,
  secretsIn,
  valuesKey,
} from "../resource/release.js";
import type { StoredValue } from "../resource/resource.js";
import { dumpYaml } from "../resource/yaml-dump.js";
import type { Entry } from "../state/document.js";
import type { PlanContext } from "./preview/context.js";
import type { Planned, Proposal } from "./preview/proposal.js";
import { partOf } from "./preview/release-parts.js";
import { membershipOf, type Session, type StackView } from "./session.js";

/** As Helm's `--history-max`. */
const HISTORY = 10;
/** Where a quota limits Secrets, the stack's own need the room. */
const HISTORY_UNDER_QUOTA = 2;

type Stored = Record<string, StoredValue> | undefined;

export async function readHelmRevisions(
  { cluster }: StackView,
  ...stored: Stored[]
): Promise<PlanContext["helmRevisions"]> {
  const records = [...new Map(stored.flatMap(helmReleasesIn))];
  const read = records.map(async ([key, record]) => [key, await helmRecords(cluster).revisions(record)] as const);
  return new Map(await Promise.all(read));
}

/** Helm, if it has made a revision of this release since the stack deployed it. */
export function helmAsOwner(context: PlanContext, release: string | undefined): Owner | undefined {
  const { document, helmRevisions, request } = context;
  const [key = "", record] =
    [...recordsIn(release ? document.stored : {})].find(([, one]) => releaseId(one) === release) ?? [];
  const last = othersRevision(helmRevisions.get(key), membershipOf(context).name, record);
  if (!last || last.stack || request.takeOver) return undefined;
  return {
    description: `Helm release ${last.name} in namespace ${last.namespace}, since revision ${last.version}`,
    managers: [],
  };
}

/** Gives a warning if the server refuses. */
async function attempt(record: ReleaseRecord, what: string, work: () => Promise<unknown>): Promise<Problem[]> {
  try {
    await work();
    return [];
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const why =
      error.code === 413 || /too long/i.test(error.message) ? "it is larger than a Secret may be" : error.message;
    return [notRecorded(record, what, why)];
  }
}

const notRecorded = ({ name }: ReleaseRecord, what: string, why: string): Problem => ({
  message: `Helm's record of the release ${name} is not ${what}: ${why}`,
  hint: "kdeploy does not need the record, but `helm` will not show this run.",
});

/** Deletes the records of the releases that have left the stack. `stored`: what the state is about to hold. */
export async function deleteHelmRecords(
  session: Session,
  { document, helmRevisions, moved }: Proposal,
  stored: Stored,
) {
  const deleting = [...recordsIn(document.stored)].map(([key, record]) => {
    const revisions = helmRevisions.get(key) ?? [];
    if (stored?.[key] || moved?.has(key) || othersRevision(revisions, membershipOf(session).name, record)) return [];
    return attempt(record, "deleted", async () => {
      for (const revision of revisions) await deleteHelmRecord(session.cluster, revision);
    });
  });
  return (await Promise.all(deleting)).flat();
}

/** How a run has ended. */
export interface Outcome {
  stored: Stored;
  objects: Record<string, Entry>;
  /** Whether the object with this key has failed, or was not seen to succeed. */
  hasFailed(key: string): boolean;
}

/** One release of a run. */
interface Subject {
  key: string;
  record: ReleaseRecord;
  /** As the input has it. Undefined in a rollback. */
  release?: Release;
  members: Planned[];
  revisions: HelmRevision[];
  /** The revision that the run deploys: the release's own, or the one that a rollback restores. */
  source?: HelmRevision;
}

/** The release as Helm stores it. */
async function contentOf(session: Session, proposal: Proposal, outcome: Outcome, subject: Subject, status: string) {
  const { key, record, release, members, revisions, source } = subject;
  const { name, namespace, latest: version } = record;
  const read = (one?: HelmRevision) => one && helmRecords(session.cluster).read(one);
  const [first, known] = await Promise.all([read(revisions[0]), release?.helm ?? read(source)]);
  // The revision that a rollback restores may be older than any record.
  const base = known ?? {
    chart: { metadata: { apiVersion: "v2", name, version: "0.0.0", ...record.chart } },
    config: at(outcome.stored?.[valuesKey(key)], "value", "values"),
  };
  const documents = members.map(({ object, live }) => {
    const entry = outcome.objects[object.key];
    const manifest = (hasUnknown(object.manifest) && entry?.manifest) || object.manifest;
    const deployed = live ? withIgnoredValues(manifest, live, object.options) : manifest;
    return `---\n# Source: ${(entry?.source ?? object.source).file}\n${dumpYaml(deployed)}`;
  });
  const now = new Date(session.cluster.client.now()).toISOString();
  const change = record.event === "install" ? "Install" : "Upgrade";
  const did = proposal.scope.restores ? `Rollback to ${source?.version ?? "an earlier revision"}` : change;
  const info = {
    ...mapAt(base, "info"),
    first_deployed: textAt(first, "info", "first_deployed") ?? now,
    last_deployed: now,
    status,
    description:
      (status !== "failed" && release?.settings?.description) ||
      `${did}${status === "failed" ? " failed" : ""} (kdeploy stack ${session.address.stack})`,
  };
  // Without `apply_method` Helm 4 applies on the client side, and so meets no conflict with kdeploy's fields.
  return { ...base, name, namespace, version, info, manifest: documents.join(""), apply_method: undefined };
}

/** The oldest revisions, beyond the limit. After a failure, the last good one stays. */
async function surplusOf(
  { list }: Proposal,
  earlier: HelmRevision[],
  { namespace, status }: HelmRevision,
  asked?: number,
) {
  const isLimited = /"(count\/)?secrets"/.test(stringifyJson((await list("ResourceQuota", namespace)) ?? []));
  const lastGood = status === "failed" && earlier.findLast((one) => one.status === "deployed");
  const excess = earlier.length + 1 - (asked === 0 ? Infinity : (asked ?? (isLimited ? HISTORY_UNDER_QUOTA : HISTORY)));
  return earlier.filter((one) => one !== lastGood).slice(0, Math.max(0, excess));
}

async function writeRecord(session: Session, proposal: Proposal, outcome: Outcome, key: string, record: ReleaseRecord) {
  const { cluster } = session;
  const { document, desired, objects, planned, helmRevisions } = proposal;
  const { name, namespace, latest: version } = record;
  const stack = membershipOf(session).name;
  const release = objects.map((object) => partOf(object)?.release).find((one) => one?.key === key);
  const own = objects.filter(({ options }) => options.helmRelease === releaseId(record));
  const members = own.flatMap((object) => planned.get(object.key) ?? []);
  // --target has left a part out, or a rollback has restored a release that is still to be installed.
  if (members.length < own.length || (record.status === "pending" && !release?.event)) return [];

  const revisions = helmRevisions.get(key);
  const isNew = release?.event !== undefined || version !== recordsIn(document.stored).get(key)?.latest;
  const other = othersRevision(revisions, stack, record);
  if (!revisions || other) {
    const why = other ? `stack ${other.stack} has another release of this name` : "this account may not list Secrets";
    return isNew ? [notRecorded(record, "written", why)] : [];
  }
  const present = revisions.find((one) => one.version === version);
  const source = revisions.find((one) => one.version === recordsIn(desired.stored).get(key)?.latest);
  const works = record.status === "deployed" && !own.some((object) => outcome.hasFailed(object.key));
  const status = works || (!isNew && present?.status === "deployed") ? "deployed" : "failed";
  const digest = (release?.helm ? secretsIn(outcome.stored, key)?.digest : source?.digest) ?? "";
  const revision: HelmRevision = { name, namespace, version, status, stack, digest };
  // A program's transformation changes an object without a new revision.
  const isEdited = ({ object, step }: Planned) =>
    step.action !== "same" && !sameManifest(document.objects[object.key], object.manifest);
  const isCurrent = !isNew && !release?.helm && deepEqual(present, revision) && !members.some(isEdited);
  const earlier = revisions.filter((one) => one !== present);
  const superseded = earlier.filter((one) => status === "deployed" && one.status === status);
  if (isCurrent && superseded.length === 0) return [];

  return attempt(record, "written", async () => {
    const subject = { key, record, release, members, revisions, source };
    const content = isCurrent ? undefined : await contentOf(session, proposal, outcome, subject, status);
    const surplus = await surplusOf(proposal, earlier, revision, release?.settings?.maxHistory);
    for (const one of surplus) await deleteHelmRecord(cluster, one);
    if (content) await writeHelmRecord(cluster, revision, content, present !== undefined);
    for (const one of superseded.filter((kept) => !surplus.includes(kept))) await supersedeHelmRecord(cluster, one);
  });
}

/** Writes the records of the input's releases, where they are missing or behind. Gives the warnings. */
export async function writeHelmRecords(session: Session, proposal: Proposal, outcome: Outcome): Promise<Problem[]> {
  const records = [...recordsIn(outcome.stored)].filter(
    ([key]) => key in proposal.stored && proposal.helmRevisions.has(key),
  );
  return (
    await Promise.all(records.map(([key, record]) => writeRecord(session, proposal, outcome, key, record)))
  ).flat();
}

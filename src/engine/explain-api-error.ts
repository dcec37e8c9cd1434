import type { ApiError } from "../cluster/api-error.js";
import type { ClusterView } from "../cluster/cluster.js";
import type { Discovery } from "../cluster/discovery.js";
import { type Finding, problemOf } from "../plan/explain/finding.js";
import { checkSchema } from "../plan/explain/schema.js";
import { causeFinding, plainFinding, typedPatchFindings } from "../plan/explain/server-text.js";
import { unknownKindFinding } from "../plan/explain/unknown-kind.js";
import type { Problem } from "../resource/errors.js";
import { groupOf } from "../resource/identity.js";
import { isObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, type Path } from "../resource/path.js";
import type { ResolvedResource } from "../resource/resource.js";
import { secretsOf } from "../resource/secret-marks.js";
import type { Secrets } from "../resource/secrets.js";

/** The server could not read the manifest as its kind. It then names one mistake at most, and often no field. */
const UNREADABLE = /failed to (create typed patch|convert new) object|cannot be handled as a|strict decoding error/;

/** Why a dry run or an apply was refused: where in the source, and what to write instead. */
export async function explainApiError(
  cluster: ClusterView,
  object: ResolvedResource,
  error: ApiError,
  secrets: Secrets,
): Promise<Problem[]> {
  secrets.addFrom(object.manifest);
  const findings = await findingsOf(cluster, object, error, secrets);
  return findings.map((finding) => {
    const { source, ...problem } = problemOf(object, finding);
    const line = source?.excerpt ?? "";
    // The hint for quotes repeats the line.
    if (source && (secrets.scrub(line) !== line || isSecret(object, finding.path)))
      return {
        ...problem,
        source: { ...source, excerpt: undefined },
        hint: finding.needsQuotes ? "Put the value in quotes." : problem.hint,
      };
    return { ...problem, source };
  });
}

async function findingsOf(
  cluster: ClusterView,
  object: ResolvedResource,
  error: ApiError,
  secrets: Secrets,
): Promise<Finding[]> {
  const { manifest } = object;
  const message = secrets.scrub(error.message);
  if (UNREADABLE.test(error.message)) {
    const bySchema = await checkAgainstServer(cluster, manifest);
    const findings = bySchema.length > 0 ? bySchema : typedPatchFindings(manifest, message);
    if (findings.length > 0) return findings;
  }
  const causes = error.causes.filter((cause) => cause.field && !cause.message.includes("rules were not checked"));
  if (error.code !== 422 || causes.length === 0) return [plainFinding(message)];
  return causes.map((cause) =>
    causeFinding(manifest, { ...cause, message: secrets.scrub(cause.message) }, (path) => isSecret(object, path)),
  );
}

function isSecret({ manifest }: ResolvedResource, path: Path): boolean {
  return secretsOf(manifest).some((secret) => secret.every((step, index) => step === path[index]));
}

/** Finds nothing if the group's OpenAPI document cannot be read. */
async function checkAgainstServer(cluster: ClusterView, manifest: KubeObject): Promise<Finding[]> {
  const { apiVersion, kind } = manifest;
  const definitions = await cluster.schemas(apiVersion);
  const root = Object.values(isObject(definitions) ? definitions : {}).find((schema) =>
    objectsAt(schema, "x-kubernetes-group-version-kind").some(
      (of) => of.kind === kind && of.group === groupOf(apiVersion),
    ),
  );
  return checkSchema(manifest, root, { definitions });
}

export function explainUnknownKind(object: ResolvedResource, discovery: Discovery): Problem {
  return problemOf(object, unknownKindFinding(object.manifest, discovery.kinds, discovery.broken));
}

/** Checks a custom resource against a CRD that the cluster does not have yet, or not in this form. */
export function checkAgainstCrd(object: ResolvedResource, crd: KubeObject): Problem[] {
  const { apiVersion, kind } = object.manifest;
  const group = groupOf(apiVersion);
  const served = objectsAt(crd, "spec", "versions").filter((version) => version.served);
  const version = served.find(({ name }) => `${group}/${name}` === apiVersion);
  if (!version) {
    const message = `the CustomResourceDefinition in this input does not serve ${kind} as ${apiVersion}`;
    const hint = served[0] && `Use apiVersion: ${served.map(({ name }) => `${group}/${name}`).join(" or ")}.`;
    return [problemOf(object, { path: ["apiVersion"], message, hint })];
  }
  if (at(crd, "spec", "preserveUnknownFields")) return [];
  const findings = checkSchema(object.manifest, at(version, "schema", "openAPIV3Schema"), { enforced: true });
  return findings.map((finding) => problemOf(object, finding));
}

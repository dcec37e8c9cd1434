import type { ApiError } from "../../cluster/api-error.js";
import { refOf } from "../../resource/identity.js";
import type { ResolvedResource } from "../../resource/resource.js";

/** Kinds that admission consults, each with the sign that a refusal came from one of them. */
const CONSULTED: Record<string, (message: string, other: ResolvedResource, object: ResolvedResource) => boolean> = {
  Namespace: (message, other, object) =>
    other.id.name === object.id.namespace && /PodSecurity|ValidatingAdmissionPolicy/.test(message),
  LimitRange: (message, other, object) =>
    other.id.namespace === object.id.namespace &&
    /(maximum|minimum) \S+ usage|must specify|limit to request/.test(message),
  ResourceQuota: (message, other) => message.includes(`quota: ${other.id.name}`),
  ValidatingAdmissionPolicy: (message, other) => message.includes(`ValidatingAdmissionPolicy '${other.id.name}'`),
  ValidatingAdmissionPolicyBinding: (message, other) => message.includes(`binding '${other.id.name}'`),
};

/**
 * Why a refused dry run says nothing of what the apply will do, or undefined if the refusal stands.
 * `changes` says whether this run changes another of its objects, and must not be asked of one that waits for this.
 */
export async function dryRunSkipReason(
  error: ApiError,
  object: ResolvedResource,
  others: Iterable<ResolvedResource>,
  changes: (other: ResolvedResource) => Promise<boolean>,
): Promise<string | undefined> {
  const { message } = error;
  if (error.forbidden) return "this account may not make a dry run";
  if (error.webhookDown) return `${/webhook "[^"]*"/.exec(message)?.[0] ?? "a webhook"} cannot be reached yet`;
  if (/does not support dry run/.test(message)) return "a webhook does not support dry runs";
  if (error.code !== 403 && error.code !== 404 && !/ValidatingAdmissionPolicy/.test(message)) return undefined;
  for (const other of others) {
    if (other.key === object.key) continue;
    const { kind, name, namespace } = other.id;
    const missed =
      (!namespace || namespace === object.id.namespace) &&
      message.toLowerCase().includes(kind.toLowerCase()) &&
      [`"${name}" not found`, `with name ${name} was found`].some((text) => message.includes(text));
    const consulted = Object.hasOwn(CONSULTED, kind) && CONSULTED[kind]?.(message, other, object);
    if ((missed || consulted) && (await changes(other)))
      return `it depends on ${refOf(other.id)}, which this run changes first`;
  }
  return undefined;
}

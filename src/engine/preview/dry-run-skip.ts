import type { ApiError } from "../../cluster/api-error.js";
import { refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt } from "../../resource/path.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { objectsChangedFirst } from "../peers.js";
import type { PlanContext } from "./context.js";

type Sign = (message: string, other: KubeObject, namespace: string | undefined) => boolean;

const namesWebhook: Sign = (message, other) =>
  objectsAt(other, "webhooks").some(({ name }) => message.includes(`webhook "${name}"`));

/** Kinds that admission consults, each with the sign that a refusal in a namespace came from one of them. */
const CONSULTED = new Map<string, Sign>(
  Object.entries({
    Namespace: (message, { metadata }, namespace) =>
      metadata.name === namespace && /PodSecurity|ValidatingAdmissionPolicy/.test(message),
    LimitRange: (message, { metadata }, namespace) =>
      metadata.namespace === namespace && /(maximum|minimum) \S+ usage|must specify|limit to request/.test(message),
    ResourceQuota: (message, { metadata }, namespace) =>
      metadata.namespace === namespace && /quota: ([^\s,:]+)/.exec(message)?.[1] === metadata.name,
    ValidatingAdmissionPolicy: (message, { metadata }) =>
      message.includes(`ValidatingAdmissionPolicy '${metadata.name}'`),
    ValidatingAdmissionPolicyBinding: (message, { metadata }) => message.includes(`binding '${metadata.name}'`),
    ValidatingWebhookConfiguration: namesWebhook,
    MutatingWebhookConfiguration: namesWebhook,
  } satisfies Record<string, Sign>),
);

/** Whether the refusal of `refused` that `message` reports came from `other`. */
export const isConsulted = (message: string, other: KubeObject, refused: KubeObject): boolean =>
  CONSULTED.get(other.kind)?.(message, other, refused.metadata.namespace) === true;

/**
 * Why a refused dry run says nothing of what the apply will do, or undefined if the refusal stands.
 * `changes` says whether this run changes another of its objects, and must not be asked of one that waits for this.
 */
export async function dryRunSkipReason(
  error: ApiError,
  object: ResolvedResource,
  { objects, peers }: Pick<PlanContext, "objects" | "peers">,
  changes: (other: ResolvedResource) => Promise<boolean>,
): Promise<string | undefined> {
  const { message } = error;
  if (error.forbidden) return "this account may not make a dry run";
  if (error.webhookDown) return `${/webhook "[^"]*"/.exec(message)?.[0] ?? "a webhook"} cannot be reached yet`;
  if (/does not support dry run/.test(message)) return "a webhook does not support dry runs";
  if (error.code !== 403 && error.code !== 404 && !/ValidatingAdmissionPolicy/.test(message)) return undefined;
  for (const other of [...objects, ...objectsChangedFirst(peers)]) {
    if (other.key === object.key) continue;
    const { kind, name, namespace } = other.id;
    const missed =
      (!namespace || namespace === object.id.namespace) &&
      message.toLowerCase().includes(kind.toLowerCase()) &&
      [`"${name}" not found`, `with name ${name} was found`].some((text) => message.includes(text));
    // A backend's own configuration changes with each release, and its verdicts seldom do.
    const consulted = !kind.endsWith("WebhookConfiguration") && isConsulted(message, other.manifest, object.manifest);
    if ((missed || consulted) && (peers?.changedFirst.has(other.key) || (await changes(other))))
      return `it depends on ${refOf(other.id)}, which this run changes first`;
  }
  return undefined;
}

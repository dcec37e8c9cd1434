// The destructive steps that put a guess in the place of a live secret. `plan/overwrites.ts` compares the values.
import { ignoring } from "../../cluster/api-error.js";
import { SECRETS } from "../../cluster/core-kinds.js";
import { blankedField, type Overwrite, randomOverwrite } from "../../plan/overwrites.js";
import type { GeneratedValue } from "../../resource/generated.js";
import type { KubeObject } from "../../resource/object.js";
import { configUses } from "../../resource/pods.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { PlanContext } from "./context.js";
import type { Decision, Destructive } from "./proposal.js";

export function overwritten(write: Overwrite, generated: GeneratedValue[], adopted: boolean): Destructive | undefined {
  const random = randomOverwrite(write, generated, adopted);
  if (random) {
    return {
      dataLoss: `a new value of ${random.title} overwrites the live ${random.field}`,
      remedy: `To keep the live value, give it as the import option of ${random.title}, or give that resource's former name in aliases.`,
    };
  }
  const blanked = blankedField(write);
  if (!blanked) return undefined;
  return {
    dataLoss: `an empty value overwrites the secret in ${blanked}`,
    remedy: "Check the variable that supplies it. To keep the live value, name the field in ignoreChanges.",
  };
}

const secretsUsedBy = (workload: KubeObject) =>
  configUses(workload).flatMap(({ kind, name }) => (kind === "Secret" ? name : []));

/** A Secret with a hashed or an automatic name is not overwritten. Its pods move from the live Secret to a new one. */
export async function overwrittenByNewSecret(
  { cluster, document, generated }: PlanContext,
  decisions: Decision[],
  { id, manifest }: ResolvedResource,
): Promise<Destructive | undefined> {
  for (const { object, live: workload, writes } of decisions) {
    const used = workload && writes && object.id.namespace === id.namespace ? secretsUsedBy(object.manifest) : [];
    if (!workload || !used.includes(id.name)) continue;
    // Within a stack, a new value in a new Secret is how a password is rotated.
    const suspects = document.objects[object.key]?.uid === workload.metadata.uid ? [] : generated;
    for (const name of secretsUsedBy(workload).filter((one) => !used.includes(one))) {
      const live = await cluster.get(SECRETS, { namespace: id.namespace, name }).catch(ignoring(403));
      const found = live && overwritten({ manifest, live, next: manifest }, suspects, true);
      if (found) return found;
    }
  }
  return undefined;
}
